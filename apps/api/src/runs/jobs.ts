// A worker's side of a run.
import { listReplications, type ReplicationResult } from '@overtakt/engine';
import type { Platform } from '../platform.js';
import { causeOfFailure, otherEngine } from '../queue/failures.js';
import type { JobHandler } from '../queue/job.js';
import { resultOf } from '../results/service.js';
import { publish, topics } from '../store/events.js';
import { endRun } from './ending.js';
import { cacheKeyOf, hasEnded, jobsOf, scenarioOfRun, UNFINISHED } from './plan.js';

/** Adds a batch to its run, unless it is there or the run has ended. The last batch ends the run. */
export function storeBatch(platform: Platform, runId: string, first: number, results: ReplicationResult[]) {
  return platform.db.$transaction(async (tx) => {
    const [run] = await tx.$queryRaw<{ done: number; total: number }[]>`
      SELECT done, total FROM run WHERE id = ${runId} AND state IN ('QUEUED', 'RUNNING') FOR NO KEY UPDATE`;
    if (!run) return { wasLast: false };
    const done = run.done + results.length;
    const data = { runId, first, runDone: done, results: JSON.stringify(results) };
    if ((await tx.runBatch.createMany({ data, skipDuplicates: true })).count === 0) return { wasLast: false };

    await tx.run.updateMany({ where: { id: runId }, data: { done } });
    const wasLast = done === run.total;
    if (wasLast) await endRun(platform, tx, runId, { state: 'DONE' });
    else await publish(tx, topics.progress(runId), { paced: true });
    return { wasLast };
  });
}

export const runJobs: JobHandler = {
  async work(platform, { ownerId: id, part }, signal) {
    const { db, load, pool } = platform;
    const run = await load.run.find(id);
    if (!run || hasEnded(run)) return 0;
    const mismatch = otherEngine(run.engineVersion);
    if (mismatch) return this.fail(platform, id, mismatch).then(() => 0);
    if (run.state === 'QUEUED') {
      await db.run.updateMany({
        where: { id, state: 'QUEUED' },
        data: { state: 'RUNNING', startedAt: new Date() },
      });
      await publish(db, topics.progress(id), { paced: true });
    }

    const scenario = await scenarioOfRun(platform, run);
    const first = Number(part);
    const keys = listReplications(scenario).slice(first, first + run.batchSize);
    let results;
    try {
      results = await pool.replicate(scenario, keys, { signal, cacheKey: cacheKeyOf(run) });
    } catch (error) {
      signal.throwIfAborted();
      // A replication is a pure function: another try would fail in the same way.
      await this.fail(platform, id, causeOfFailure(platform, error));
      return 0;
    }
    const { wasLast } = await storeBatch(platform, id, first, results);
    // Summarised now, so that no list has to wait for it later.
    if (wasLast) await resultOf(platform, await load.run.get(id));
    return results.length;
  },

  fail: (platform, id, failure) =>
    platform.db.$transaction((tx) => endRun(platform, tx, id, { state: 'FAILED', failure })),

  async missingJobs({ db }) {
    const include = { batches: { select: { first: true } } };
    const runs = await db.run.findMany({ where: { state: { in: UNFINISHED } }, include });
    return runs.flatMap((run) => {
      const done = new Set(run.batches.map(({ first }) => String(first)));
      return jobsOf(run).filter(({ part }) => !done.has(part));
    });
  },
};
