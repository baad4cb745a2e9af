import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';
import { withConnection } from '../../src/database/connection.js';

/**
 * A migrated database of the caller's own on the run's Postgres. An `empty` one is what a plant's administrator
 * would hand over: no tables, and an owner without special rights. `options` are those of CREATE DATABASE.
 */
export async function createTestDatabase({ empty = false, options = '' } = {}) {
  const postgres = inject('postgres');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const administer = (sql: string) => withConnection(postgres.url, (client) => client.query(sql));
  const address = new URL(`/${name}?sslmode=disable`, postgres.url);
  if (empty) {
    await administer(`CREATE USER ${name} PASSWORD '${address.password}'`);
    address.username = name;
  }
  await administer(
    `CREATE DATABASE ${name} TEMPLATE ${empty ? `template0 OWNER ${name}` : postgres.template} ${options}`,
  );
  const url = address.href;
  return {
    name,
    url,
    query: async (sql: string, values?: unknown[]) =>
      (await withConnection(url, (client) => client.query(sql, values))).rows,
    drop: async () => void (await administer(`DROP DATABASE ${name} WITH (FORCE)`)),
  };
}
