import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';
import { withConnection } from '../../src/database/connection.js';

/** A database of the caller's own on the run's Postgres: migrated, or without any table if `empty`. */
export async function createTestDatabase({ empty = false } = {}) {
  const postgres = inject('postgres');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const administer = (sql: string) => withConnection(postgres.url, (client) => client.query(sql));
  await administer(`CREATE DATABASE ${name} TEMPLATE ${empty ? 'template0' : postgres.template}`);
  const url = new URL(`/${name}?sslmode=disable`, postgres.url).href;
  return {
    url,
    query: async (sql: string, values?: unknown[]) =>
      (await withConnection(url, (client) => client.query(sql, values))).rows,
    drop: async () => void (await administer(`DROP DATABASE ${name} WITH (FORCE)`)),
  };
}
