import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { messageOf } from '../causes.js';
import { installedPath } from '../server/install-folder.js';
import { SetupFault } from '../server/setup-fault.js';
import { inTransaction, withConnection } from './connection.js';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

const MIGRATIONS_TABLE = '_prisma_migrations';

export function readMigrations(folder = installedPath('prisma/migrations')): Migration[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => {
      const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

/**
 * Brings a database up to date and returns the names of the migrations that it lacked. They are recorded as
 * Prisma's own `migrate` records them, without needing its native engine.
 */
export function applyMigrations(url: string, migrations = readMigrations()): Promise<string[]> {
  return withConnection(url, async (client) => {
    const pending = await lockPendingMigrations(client, migrations);
    for (const migration of pending) await inTransaction(client, () => applyMigration(client, migration));
    return pending.map(({ name }) => name);
  });
}

/** Keeps other processes from migrating until `client` disconnects, and lists what is left to apply. */
export async function lockPendingMigrations(
  client: pg.Client,
  migrations: Migration[],
): Promise<Migration[]> {
  await client.query(`SELECT pg_advisory_lock(hashtext('overtakt migrations'))`);
  if ((await listTables(client)).length === 0) await checkEncoding(client);
  await client
    .query(
      `CREATE TABLE IF NOT EXISTS ${MIGRATIONS_TABLE} (
        id varchar(36) PRIMARY KEY,
        checksum varchar(64) NOT NULL,
        finished_at timestamptz,
        migration_name varchar(255) NOT NULL,
        logs text,
        rolled_back_at timestamptz,
        started_at timestamptz NOT NULL DEFAULT now(),
        applied_steps_count integer NOT NULL DEFAULT 0
      )`,
    )
    .catch((error: unknown) => {
      throw new SetupFault(`Cannot create tables in the database: ${messageOf(error)}.`, { cause: error });
    });
  const applied = await appliedMigrations(client);
  checkKnown('database', applied, migrations);
  return migrations.filter(({ name }) => !applied.some((done) => done.name === name));
}

/** Any other encoding fails later, on the first name that it has no letter for. */
async function checkEncoding(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const encoding = rows[0]?.server_encoding;
  if (encoding === 'UTF8') return;
  throw new SetupFault(`The database's encoding is ${encoding}. Create one with ENCODING 'UTF8'.`);
}

export async function appliedMigrations(client: pg.Client): Promise<Omit<Migration, 'sql'>[]> {
  const { rows } = await client.query<Omit<Migration, 'sql'>>(
    `SELECT migration_name AS name, checksum FROM ${MIGRATIONS_TABLE}
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows;
}

export function checkKnown(
  subject: 'database' | 'backup',
  applied: Omit<Migration, 'sql'>[],
  known: Migration[],
): void {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours) {
      throw new SetupFault(
        `The ${subject} is from a newer version of Overtakt (migration ${JSON.stringify(name)}). Upgrade Overtakt.`,
      );
    }
    if (ours.checksum !== checksum) {
      throw new SetupFault(
        `The ${subject} is from another build of Overtakt: its migration ${name} differs from ours.`,
      );
    }
  }
}

export async function applyMigration(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query(sql).catch((error: unknown) => {
    throw new SetupFault(`The migration ${name} failed and was undone: ${messageOf(error)}.`, {
      cause: error,
    });
  });
  await client.query(
    `INSERT INTO ${MIGRATIONS_TABLE} (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), checksum, name],
  );
}

/** The tables that the migrations have made. The queue keeps its own in another schema. */
export async function listTables(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema() AND tablename <> $1 ORDER BY 1',
    [MIGRATIONS_TABLE],
  );
  return rows.map(({ name }) => name);
}
