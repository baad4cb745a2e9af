import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { withConnection } from '../../src/database/connection.js';
import { findPostmaster } from '../../src/database/embedded/cluster.js';
import { openEmbeddedPostgres } from '../../src/database/embedded/index.js';

// Nobody else may enter `parent`, and a shell would trip over the name. The tests share the cluster, in order.
const parent = mkdtempSync(join(tmpdir(), 'overtakt-'));
const folder = join(parent, `plant's "$data" é`);
afterAll(() => rmSync(parent, { recursive: true, force: true }));

const query = async (url, sql) => (await withConnection(url, (client) => client.query(sql))).rows;

async function open() {
  const database = await openEmbeddedPostgres(folder);
  onTestFinished(database.close);
  return database;
}

test('users who start together share one Postgres, which the last to leave stops', async () => {
  const [first, second] = await Promise.all([open(), open()]);
  expect(second.url).toBe(first.url);
  await query(first.url, `CREATE TABLE note AS SELECT lower('TÜR') AS text`);
  await first.close();
  expect(await query(second.url, 'TABLE note')).toEqual([{ text: 'tür' }]);
  await second.close();
  expect(findPostmaster(folder)).toBeUndefined();
  expect(statSync(parent).mode & 0o777).toBe(0o700);
});

test('listens on loopback alone, and wants its password', async () => {
  const { url } = await open();
  expect(await query(url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  const guess = Object.assign(new URL(url), { password: 'overtakt' }).href;
  await expect(query(guess, 'SELECT 1')).rejects.toThrow(/password authentication failed/);
});

test('comes back at the same address, with its data, after kill -9', async () => {
  const { url } = await open();
  const { pid } = findPostmaster(folder)!;
  process.kill(pid, 'SIGKILL');
  await expect.poll(() => findPostmaster(folder)).toSatisfy((now) => now?.ready && now.pid !== pid);
  expect(await query(url, 'TABLE note')).toHaveLength(1);
});

test.runIf(process.platform === 'linux')(
  'starts although the id in an old lock now belongs to another process',
  async () => {
    writeFileSync(join(folder, 'postgres/postmaster.pid'), `${process.pid}\n`);
    expect(await query((await open()).url, 'TABLE note')).toHaveLength(1);
  },
);

test('moves to another port when its own has been taken', async () => {
  const port = readFileSync(join(folder, 'postgres.port'), 'utf8');
  const squatter = createServer();
  await new Promise((resolve) => squatter.listen(Number(port), '127.0.0.1', resolve));
  onTestFinished(() => void squatter.close());
  const { url } = await open();
  expect(new URL(url).port).not.toBe(port);
  expect(await query(url, 'TABLE note')).toHaveLength(1);
});

test('refuses a data folder that is a file', async () => {
  await expect(openEmbeddedPostgres(join(folder, 'postgres.port'))).rejects.toThrow(
    /postgres\.port: it is a file/,
  );
});
