// A worker's side of a study.
import type { ReplicationRequest, Scenario } from '@overtakt/engine';
import { takeSamples } from '@overtakt/search';
import { LRUCache } from 'lru-cache';
import type { Platform } from '../platform.js';
import { causeOfFailure, otherEngine } from '../queue/failures.js';
import type { JobHandler } from '../queue/job.js';
import { hasEnded, UNFINISHED } from '../runs/plan.js';
import { scenarioOfVersion } from '../scenarios/content.js';
import { publish, topics } from '../store/events.js';
import type { StudyRow } from '../store/loaders.js';
import { offThread } from '../threads/threads.js';
import { batchJob, endStudy, PLANNING, planningJob, storeSamples, storeStep, unchanged } from './rounds.js';

const LEAST_REST_MS = 500;
/** A worker rests this many times as long as a view took, so that large studies spend little on being watched. */
const REST_FACTOR = 10;

/** For each study, when this process may next work out its view. */
const restingUntil = new LRUCache<string, number>({ max: 100 });

const fail = (platform: Platform, id: string, failure: string) =>
  platform.db.$transaction((tx) => endStudy(platform, tx, id, { state: 'FAILED', failure }));

/** For pure work, which another try would fail in the same way: a failure ends the study. */
async function orFail<Value>(platform: Platform, id: string, signal: AbortSignal, work: Promise<Value>) {
  try {
    return await work;
  } catch (error) {
    signal.throwIfAborted();
    await fail(platform, id, causeOfFailure(platform, error));
    return undefined;
  }
}

async function currentStep(platform: Platform, study: StudyRow, scenario: Scenario, signal: AbortSignal) {
  const where = { studyId: study.id, samples: { not: null } };
  const batches = await platform.db.studyBatch.findMany({ where, select: { samples: true } });
  const samples = batches.flatMap((batch) => batch.samples ?? []);
  return orFail(platform, study.id, signal, offThread('stepStudy', study.id, scenario, study.spec, samples));
}

/** Brings the stored result up to date in the middle of a round. */
async function refreshView(platform: Platform, study: StudyRow, scenario: Scenario, signal: AbortSignal) {
  const start = Date.now();
  if (start < (restingUntil.get(study.id) ?? 0)) return;
  restingUntil.set(study.id, Infinity);
  try {
    const step = await currentStep(platform, study, scenario, signal);
    // Only planning stores a final result, together with the state that says so.
    if (!step || step.requests.length === 0) return;
    await platform.db.study.updateMany({ where: unchanged(study), data: { result: step.result } });
    await publish(platform.db, topics.progress(study.id), { paced: true });
  } finally {
    restingUntil.set(study.id, Date.now() + Math.max(LEAST_REST_MS, REST_FACTOR * (Date.now() - start)));
  }
}

async function simulate(
  platform: Platform,
  study: StudyRow,
  scenario: Scenario,
  index: number,
  signal: AbortSignal,
) {
  const { db, pool } = platform;
  const batch = await db.studyBatch.findFirst({
    where: { studyId: study.id, round: study.round, index, samples: null },
  });
  if (!batch) return 0;
  const sampling = takeSamples(JSON.parse(batch.requests) as ReplicationRequest[], (requests) =>
    pool.replicate(scenario, requests, { signal, cacheKey: study.versionId }),
  );
  const samples = await orFail(platform, study.id, signal, sampling);
  if (samples && (await storeSamples(platform, study, index, samples))) {
    await refreshView(platform, study, scenario, signal);
  }
  return samples?.length ?? 0;
}

export const studyJobs: JobHandler = {
  async work(platform, { ownerId: id, part }, signal) {
    const study = await platform.load.study.find(id);
    const [round, task] = part.split('/');
    if (!study || hasEnded(study) || Number(round) !== study.round) return 0;
    const mismatch = otherEngine(study.engineVersion);
    if (mismatch) return fail(platform, id, mismatch).then(() => 0);

    const scenario = await scenarioOfVersion(platform, study.versionId);
    if (task !== PLANNING) return simulate(platform, study, scenario, Number(task), signal);
    const step = await currentStep(platform, study, scenario, signal);
    if (step) await storeStep(platform, study, scenario, step);
    return 0;
  },

  fail,

  async missingJobs({ db }) {
    const batches = { where: { samples: null }, select: { round: true, index: true } };
    const studies = await db.study.findMany({
      where: { state: { in: UNFINISHED } },
      select: { id: true, teamId: true, round: true, batches },
    });
    return studies.flatMap((study) =>
      study.batches.length === 0
        ? planningJob(study)
        : study.batches.map(({ round, index }) => batchJob({ ...study, round }, index)),
    );
  },
};
