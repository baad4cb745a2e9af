import { listReplications, type ReplicationResult, type RunResult } from '@overtakt/engine';
import type { Run } from '../generated/prisma/client.js';
import type { Platform } from '../platform.js';
import { hasEnded, scenarioOfRun } from '../runs/plan.js';
import { Memo } from '../store/memo.js';
import { badCursor, pageSize, type Page, type PageRequest } from '../store/paging.js';
import { offThread } from '../threads/threads.js';

/** Up to this many replications, a running result is always up to date. */
const EXACT_UP_TO = 1_000;
const GROWTH = 1.25;

// By run and number of replications. Its size is in characters.
const results = new Memo<{ result: RunResult; size: number }>(32_000_000, ({ size }) => size);

/** A large run is summarised each time it has grown by a quarter, which bounds the work at five final summaries. */
function summarisedUpTo(run: Run): number {
  if (hasEnded(run) || run.done <= EXACT_UP_TO) return run.done;
  const steps = Math.floor(Math.log(run.done / EXACT_UP_TO) / Math.log(GROWTH));
  return Math.floor(EXACT_UP_TO * GROWTH ** steps);
}

async function summarise(platform: Platform, run: Run, upTo: number): Promise<string> {
  const batches = await platform.db.runBatch.findMany({
    where: { runId: run.id, runDone: { lte: upTo } },
    orderBy: { first: 'asc' },
  });
  const texts = batches.map((batch) => batch.results);
  return offThread('summarise', await scenarioOfRun(platform, run), texts);
}

async function finalSummary(platform: Platform, run: Run): Promise<string> {
  const stored = await platform.load.runResult.find(run.id);
  if (stored) return stored.content;
  const content = await summarise(platform, run, run.done);
  await platform.db.runResult.createMany({ data: { runId: run.id, content }, skipDuplicates: true });
  return content;
}

/** The result of the replications that were done when `run` was read; null if none was. It is shared: do not change it. */
export async function resultOf(platform: Platform, run: Run): Promise<RunResult | null> {
  if (run.done === 0) return null;
  const upTo = summarisedUpTo(run);
  const { result } = await results.get(`${run.id}/${hasEnded(run) ? 'final' : upTo}`, async () => {
    const text = await (hasEnded(run) ? finalSummary(platform, run) : summarise(platform, run, upTo));
    return { result: JSON.parse(text) as RunResult, size: text.length };
  });
  return result;
}

export interface ReplicationFilter extends PageRequest {
  design?: string | null;
  errorLevel?: number | null;
}

/** In the order in which the run lists them. A cursor is a place in that order. */
export async function listReplicationResults(
  platform: Platform,
  run: Run,
  filter: ReplicationFilter,
): Promise<Page<ReplicationResult>> {
  const size = pageSize(filter);
  if (filter.after && !/^\d+$/.test(filter.after)) throw badCursor();
  const batchOf = (place: number) => place - (place % run.batchSize);
  const { db } = platform;
  const through = { where: { id: run.id } };

  const { batches } = await db.run.findUniqueOrThrow({
    ...through,
    select: { batches: { select: { first: true } } },
  });
  const done = new Set(batches.map(({ first }) => first));
  const places = listReplications(await scenarioOfRun(platform, run)).flatMap(
    ({ design, errorLevel }, place) => {
      const wanted = design === (filter.design ?? design) && errorLevel === (filter.errorLevel ?? errorLevel);
      return wanted && done.has(batchOf(place)) ? [place] : [];
    },
  );
  const rest = filter.after ? places.filter((place) => place > Number(filter.after)) : places;
  const shown = rest.slice(0, size);

  const where = { first: { in: [...new Set(shown.map(batchOf))] } };
  const needed = await db.run.findUniqueOrThrow({ ...through, select: { batches: { where } } });
  const parsed = new Map(
    needed.batches.map((batch) => [batch.first, JSON.parse(batch.results) as ReplicationResult[]]),
  );
  return {
    nodes: shown.flatMap((place) => parsed.get(batchOf(place))?.[place % run.batchSize] ?? []),
    nextCursor: rest.length > size ? String(shown.at(-1)) : null,
    totalCount: () => places.length,
  };
}
