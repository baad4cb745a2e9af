// What Postgres and Prisma do not give for free.
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { applyMigrations } from '../../src/database/migrations.js';
import { connectPrisma } from '../../src/store/database.js';
import { createLoaders, versionKey } from '../../src/store/loaders.js';
import { useApi, type Client } from '../support/api.js';
import { createTestDatabase } from '../support/database.js';
import { smallLine } from '../support/lines.js';

/** A plant's own Postgres, whose administrator has other defaults than ours. */
async function createDatabase() {
  const database = await createTestDatabase({ empty: true });
  await database.query(`
    ALTER DATABASE ${database.name} SET TimeZone = 'Asia/Tokyo';
    ALTER DATABASE ${database.name} SET DateStyle = 'German';
    ALTER DATABASE ${database.name} SET extra_float_digits = 0;
    ALTER DATABASE ${database.name} SET default_transaction_isolation = 'repeatable read';
    CREATE SCHEMA AUTHORIZATION CURRENT_USER`);
  await applyMigrations(database.url);
  return database;
}

const api = useApi({ createDatabase });
let planner: Client;

beforeAll(async () => {
  planner = await api.person();
});

function connect() {
  const db = connectPrisma(api.database.url);
  onTestFinished(() => db.$disconnect());
  return db;
}

test('an instant is the same one to Postgres, whatever its time zone', async () => {
  const id = await planner.createScenario();
  const { createdAt } = await planner.ask(`{ scenario(id: "${id}") { createdAt } }`);
  const [{ stored }] = await api.database.query(
    'SELECT (extract(epoch FROM "createdAt") * 1000)::bigint AS stored FROM public.scenario WHERE id = $1',
    [id],
  );
  expect(Number(stored)).toBe(Date.parse(createdAt));
});

test('the largest seed keeps every digit', async () => {
  const id = await planner.finishedRun(await planner.createScenario(), 'seed: 9007199254740991');
  expect(await planner.ask(`{ run(id: "${id}") { seed result { seed } } }`)).toEqual({
    seed: 2 ** 53 - 1,
    result: { seed: 2 ** 53 - 1 },
  });
});

test('a transaction that has waited for a lock sees what its holder wrote', async () => {
  const start = `mutation { startRun(scenarioId: "${await planner.createScenario()}", key: "once") { id } }`;
  const runs = await Promise.all(Array.from({ length: 6 }, () => planner.ask(start)));
  expect(new Set(runs.map(({ id }) => id)).size).toBe(1);
});

test('Postgres itself ends a transaction whose process has fallen silent', async () => {
  expect(await connect().$queryRaw`SHOW idle_in_transaction_session_timeout`).toEqual([
    { idle_in_transaction_session_timeout: '30s' },
  ]);
});

test('more look-ups at once than a statement has parameters', async () => {
  const id = await planner.createScenario();
  const { numberedVersion } = createLoaders(connect());
  // Each takes two, and Prisma allows 32,766.
  const versions = await Promise.all(
    Array.from({ length: 16_384 }, (_, index) => numberedVersion.find(versionKey(id, index + 1))),
  );
  expect(versions.filter(Boolean)).toMatchObject([{ number: 1 }]);
});

test.each([
  ['a NUL', '\0'],
  ['half of a surrogate pair', '\uD83D'],
])('%s stays in a scenario, and is replaced in plain text', async (_, odd) => {
  const [text, stored] = [`a${odd}b`, 'a\uFFFDb'];
  const file = smallLine({ name: text });
  file.designs[1].id = text;
  const id = await planner.createScenario(file);
  expect(
    await planner.ask(
      `query ($text: String) { scenarios(search: $text, first: 1) { nodes { id name latestVersion { content } } } }`,
      { text },
    ),
  ).toEqual({ nodes: [{ id, name: stored, latestVersion: { content: file } }] });
  expect(await planner.ask('query ($text: ID!) { scenario(id: $text) { id } }', { text })).toBeNull();
  expect(
    await planner.ask(`mutation ($text: String!) { addComment(scenarioId: "${id}", text: $text) { text } }`, {
      text,
    }),
  ).toEqual({ text: stored });
  await planner.finishedRun(id);
});
