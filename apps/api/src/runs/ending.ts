import { about, recordActivity } from '../activity/service.js';
import { storable } from '../input.js';
import type { Platform } from '../platform.js';
import type { Transaction } from '../store/database.js';
import { publish, topics } from '../store/events.js';
import { UNFINISHED } from './plan.js';

type Ending =
  { state: 'DONE' } | { state: 'FAILED'; failure: string } | { state: 'CANCELLED'; actorId: string };

const SUMMARIES = {
  DONE: (name: string) => `A run of ${name} is done`,
  FAILED: (name: string) => `A run of ${name} failed`,
  CANCELLED: (name: string) => `cancelled a run of ${name}`,
};

/** Ends a run, unless it has ended. Its waiting batches are dropped, and workers that hold one hear of it. */
export async function endRun(
  { queue }: Platform,
  tx: Transaction,
  id: string,
  ending: Ending,
): Promise<void> {
  const { state } = ending;
  const { count } = await tx.run.updateMany({
    where: { id, state: { in: UNFINISHED } },
    data: { state, failure: state === 'FAILED' ? storable(ending.failure) : null, finishedAt: new Date() },
  });
  if (count === 0) return;
  const scenario = await tx.scenario.findFirstOrThrow({ where: { runs: { some: { id } } } });
  await recordActivity(tx, {
    ...about(scenario),
    kind: `RUN_${state}`,
    runId: id,
    actorId: state === 'CANCELLED' ? ending.actorId : null,
    summary: SUMMARIES[state](scenario.name),
  });
  await queue.removeWaiting(tx, id);
  await publish(tx, topics.ended(id));
}
