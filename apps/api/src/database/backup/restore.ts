import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type pg from 'pg';
import { codeOf, messageOf } from '../../causes.js';
import { badInput } from '../../refusal.js';
import { inTransaction, withConnection } from '../connection.js';
import {
  applyMigration,
  checkKnown,
  listTables,
  lockPendingMigrations,
  readMigrations,
} from '../migrations.js';
import { BACKUP_FORMAT, footerLine, type Header, headerSchema, tableOfLine } from './format.js';

const CHARACTERS_PER_INSERT = 1_000_000;

/** A server fills this table as it starts, so it does not count as holding anyone's work. */
const SETTINGS_TABLE = 'setting';

/**
 * Fills an empty database from a backup, whole or not at all, and returns the number of rows. An older backup is
 * loaded into the tables of its day and then migrated, just as its database would have been.
 */
export function restoreBackup(
  databaseUrl: string,
  file: string,
  migrations = readMigrations(),
): Promise<number> {
  return withConnection(databaseUrl, async (client) => {
    const pending = await lockPendingMigrations(client, migrations);
    const lines = linesOf(file);
    try {
      const header = parseHeader(file, (await lines.next()).value);
      checkKnown('backup', header.migrations, migrations);
      const later = migrations.filter(({ name }) => !header.migrations.some((had) => had.name === name));
      if (later.some((migration) => !pending.includes(migration))) {
        throw badInput(
          `${file} is older than this database. Restore it into a new one, before starting a server there.`,
        );
      }
      return await inTransaction(client, async () => {
        for (const migration of pending)
          if (!later.includes(migration)) await applyMigration(client, migration);
        await clear(client, file, header);
        const rows = await withoutForeignKeys(client, () => load(client, file, header, lines));
        for (const migration of later) await applyMigration(client, migration);
        await client.query('ANALYZE');
        return rows;
      });
    } catch (error) {
      // Postgres's classes of bad data and of broken constraints.
      if (/^2[23]/.test(codeOf(error) ?? '')) throw damaged(file, messageOf(error));
      throw error;
    } finally {
      await lines.return(undefined);
    }
  });
}

const notABackup = (file: string) => badInput(`${file} is not a backup made by "overtakt backup".`);
const damaged = (file: string, cause: string) =>
  badInput(`${file} is damaged (${cause}). Nothing was restored.`);

async function* linesOf(file: string): AsyncGenerator<string, undefined> {
  const input = pipeline(createReadStream(file), createGunzip(), () => undefined);
  try {
    yield* createInterface({ input, crlfDelay: Infinity });
  } catch (error) {
    if (!codeOf(error)?.startsWith('Z_')) throw badInput(`Cannot read ${file}: ${messageOf(error)}.`);
    throw messageOf(error).includes('header check') ? notABackup(file) : damaged(file, messageOf(error));
  } finally {
    input.destroy();
  }
}

function parseHeader(file: string, line = ''): Header {
  let header: Header;
  try {
    header = headerSchema.parse(JSON.parse(line));
  } catch {
    throw notABackup(file);
  }
  if (header.overtaktBackup > BACKUP_FORMAT) throw badInput(`${file} is from a newer version of Overtakt.`);
  return header;
}

async function clear(client: pg.Client, file: string, { tables }: Header): Promise<void> {
  const existing = await listTables(client);
  for (const table of tables) {
    if (!existing.includes(table))
      throw damaged(file, `its table ${JSON.stringify(table)} is not Overtakt's`);
    const name = client.escapeIdentifier(table);
    await client.query(`LOCK TABLE ${name}`);
    const { rowCount } = await client.query(
      table === SETTINGS_TABLE ? `DELETE FROM ${name}` : `SELECT FROM ${name} LIMIT 1`,
    );
    if (rowCount && table !== SETTINGS_TABLE) {
      throw badInput(
        'This server already holds data, and was left as it is. Restore into a new data folder or database.',
      );
    }
  }
}

/** Scenarios and their versions refer to each other, so no order of rows would do. Adding a key back checks it. */
async function withoutForeignKeys<T>(client: pg.Client, work: () => Promise<T>): Promise<T> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`,
  );
  for (const key of keys) await client.query(key.drop);
  const result = await work();
  for (const key of keys) await client.query(key.add);
  return result;
}

async function load(
  client: pg.Client,
  file: string,
  { tables }: Header,
  lines: AsyncIterable<string>,
): Promise<number> {
  let batch = { table: '', lines: [] as string[], characters: 0 };
  let rows = 0;
  let ended = false;
  for await (const line of lines) {
    const table = tableOfLine(line) ?? '';
    if (table !== batch.table || batch.characters > CHARACTERS_PER_INSERT) {
      if (batch.lines.length > 0) await insert(client, batch.table, batch.lines);
      batch = { table, lines: [], characters: 0 };
    }
    if (!ended && tables.includes(table)) {
      batch.lines.push(line);
      batch.characters += line.length;
      rows++;
    } else if (!ended && line === footerLine(rows)) ended = true;
    else throw damaged(file, `line ${rows + 2} is not what was written`);
  }
  if (!ended) throw damaged(file, 'it ends early');
  return rows;
}

async function insert(client: pg.Client, table: string, lines: string[]): Promise<void> {
  const name = client.escapeIdentifier(table);
  await client.query(
    `INSERT INTO ${name} SELECT r.* FROM json_array_elements($1) AS line, json_populate_record(NULL::${name}, line -> 1) AS r`,
    [`[${lines.join(',')}]`],
  );
}
