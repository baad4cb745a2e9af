import DataLoader from 'dataloader';
import type { Member, Prisma, Token } from '../generated/prisma/client.js';
import { notFound } from '../refusal.js';
import type { Database } from './database.js';

export const withShares = { shares: { orderBy: { createdAt: 'asc' } } } as const;
export const withoutResult = { result: true } as const;
export const withoutContent = { content: true } as const;

export type ScenarioRow = Prisma.ScenarioGetPayload<{ include: typeof withShares }>;
export type StudyRow = Prisma.StudyGetPayload<{ omit: typeof withoutResult }>;
export type VersionRow = Prisma.ScenarioVersionGetPayload<{ omit: typeof withoutContent }>;

/** Prisma refuses a statement of more than 32,766 parameters, which would fail everyone's look-ups in it. */
const KEYS_PER_QUERY = 1_000;

/**
 * Gathers the look-ups of one turn of the event loop into one query, those of all sockets together.
 * It remembers nothing, so nothing goes stale.
 */
function loader<Row>(what: string, keyOf: (row: Row) => string, fetch: (keys: string[]) => Promise<Row[]>) {
  const batch = new DataLoader<string, Row | null>(
    async (keys) => {
      const rows = await fetch([...new Set(keys)].filter((key) => !key.includes('\0')));
      const byKey = new Map(rows.map((row) => [keyOf(row), row]));
      return keys.map((key) => byKey.get(key) ?? null);
    },
    { cache: false, maxBatchSize: KEYS_PER_QUERY, batchScheduleFn: (dispatch) => setImmediate(dispatch) },
  );
  return {
    find: async (key: string | null) => (key === null ? null : batch.load(key)),
    async get(key: string): Promise<Row> {
      const row = await batch.load(key);
      if (!row) throw notFound(what);
      return row;
    },
  };
}

const byId = <Row extends { id: string }>(
  what: string,
  fetch: (where: { id: { in: string[] } }) => Promise<Row[]>,
) =>
  loader<Row>(
    what,
    (row) => row.id,
    (ids) => fetch({ id: { in: ids } }),
  );

export const versionKey = (scenarioId: string, number: number) => `${number}/${scenarioId}`;

/** Rows by key, whoever asks. Access is decided before or after, in `Access`. */
export function createLoaders(db: Database) {
  const latestRun = (onlyDone: boolean) =>
    loader(
      'run',
      (row: { id: string; scenarioId: string }) => row.scenarioId,
      (ids) => db.$queryRaw`
        SELECT latest.* FROM unnest(${ids}::text[]) AS wanted, LATERAL (
          SELECT id, "scenarioId" FROM run WHERE "scenarioId" = wanted AND (state = 'DONE' OR NOT ${onlyDone})
          ORDER BY "createdAt" DESC, id DESC LIMIT 1
        ) AS latest`,
    );
  return {
    user: byId('user', (where) => db.user.findMany({ where })),
    /** By the hash of its secret. */
    token: loader(
      'token',
      (row: Token) => row.hash,
      (hashes) => db.token.findMany({ where: { hash: { in: hashes } } }),
    ),
    /** By user id, oldest first. */
    memberships: loader(
      'user',
      (row: { userId: string; teams: Member[] }) => row.userId,
      async (ids) => {
        const all = await db.member.findMany({ where: { userId: { in: ids } }, orderBy: { id: 'asc' } });
        return ids.map((userId) => ({ userId, teams: all.filter((member) => member.userId === userId) }));
      },
    ),
    team: byId('team', (where) => db.team.findMany({ where })),
    run: byId('run', (where) => db.run.findMany({ where })),
    study: byId('study', (where) => db.study.findMany({ where, omit: withoutResult })),
    scenario: byId('scenario', (where) => db.scenario.findMany({ where, include: withShares })),
    version: byId('version', (where) => db.scenarioVersion.findMany({ where, omit: withoutContent })),
    versionContent: byId('version', (where) =>
      db.scenarioVersion.findMany({ where, select: { id: true, content: true } }),
    ),
    /** By `versionKey`. */
    numberedVersion: loader<VersionRow>(
      'version',
      (row) => versionKey(row.scenarioId, row.number),
      (keys) => {
        const OR = keys.map((key) => ({
          number: parseInt(key),
          scenarioId: key.slice(key.indexOf('/') + 1),
        }));
        return db.scenarioVersion.findMany({ where: { OR }, omit: withoutContent });
      },
    ),
    runResult: loader(
      'result',
      (row: { runId: string; content: string }) => row.runId,
      (ids) => db.runResult.findMany({ where: { runId: { in: ids } } }),
    ),
    latestRun: latestRun(false),
    latestDoneRun: latestRun(true),
  };
}

export type Loaders = ReturnType<typeof createLoaders>;
