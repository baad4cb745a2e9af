import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { messageOf } from '../../causes.js';
import { badInput } from '../../refusal.js';
import { SetupFault } from '../../server/setup-fault.js';
import { inTransaction, withConnection } from '../connection.js';
import { appliedMigrations, listTables } from '../migrations.js';
import { BACKUP_FORMAT, footerLine, type Header, rowLine } from './format.js';

/** Few, because a row can be a scenario of many megabytes. */
const ROWS_PER_FETCH = 20;

/** Writes the database as it is at one instant, while a server may go on using it. Returns the number of rows. */
export async function writeBackup(databaseUrl: string, file: string): Promise<number> {
  const draft = `${file}.${process.pid}.partial`;
  let rows = 0;

  async function* lines(client: pg.Client): AsyncGenerator<string> {
    const tables = await listTables(client);
    if (tables.length === 0) throw badInput('There is nothing to back up: the database has no tables.');
    const migrations = await appliedMigrations(client);
    const header: Header = {
      overtaktBackup: BACKUP_FORMAT,
      createdAt: new Date().toISOString(),
      migrations,
      tables,
    };
    yield `${JSON.stringify(header)}\n`;
    for (const table of tables) {
      for await (const json of rowsOf(client, table)) {
        rows++;
        yield `${rowLine(table, json)}\n`;
      }
    }
    yield `${footerLine(rows)}\n`;
  }

  try {
    await withConnection(databaseUrl, (client) =>
      inTransaction(
        client,
        () => pipeline(lines(client), createGzip(), createWriteStream(draft, { mode: 0o600, flush: true })),
        'ISOLATION LEVEL REPEATABLE READ READ ONLY',
      ),
    );
    await rename(draft, file);
    return rows;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    if (error instanceof Error && 'syscall' in error) {
      throw new SetupFault(`Cannot write ${file}: ${messageOf(error).replace(/,.*/s, '')}.`);
    }
    throw error;
  }
}

async function* rowsOf(client: pg.Client, table: string): AsyncGenerator<string> {
  await client.query(
    `DECLARE backup CURSOR FOR SELECT to_jsonb(t.*)::text AS json FROM ${client.escapeIdentifier(table)} t`,
  );
  for (;;) {
    const { rows } = await client.query<{ json: string }>(`FETCH ${ROWS_PER_FETCH} FROM backup`);
    if (rows.length === 0) break;
    for (const { json } of rows) yield json;
  }
  await client.query('CLOSE backup');
}
