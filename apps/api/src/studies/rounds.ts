// A study goes in rounds. One job plans a round from the samples so far, its batches are simulated like those of a
// run, and the last of them queues the next planning. Each step is one transaction that takes effect only once.
import type { ReplicationRequest, Scenario } from '@overtakt/engine';
import type { Sample } from '@overtakt/search';
import { storable } from '../input.js';
import type { Platform } from '../platform.js';
import type { Job } from '../queue/job.js';
import { batchSizeOf, UNFINISHED } from '../runs/plan.js';
import type { Transaction } from '../store/database.js';
import { publish, topics } from '../store/events.js';
import type { StudyRow } from '../store/loaders.js';
import type { StoredStep } from './step.js';

type Owner = Pick<StudyRow, 'id' | 'teamId' | 'round'>;
type Ending =
  { state: 'DONE'; answer: string } | { state: 'FAILED'; failure: string } | { state: 'CANCELLED' };

export const PLANNING = 'plan';

/** Plans the round after the study's current one. A part is the round, then this word or a batch's index. */
export function planningJob({ id, teamId, round }: Owner): Job {
  return { kind: 'study', ownerId: id, part: `${round}/${PLANNING}`, teamId, turn: 0 };
}

export function batchJob({ id, teamId, round }: Owner, index: number): Job {
  return { kind: 'study', ownerId: id, part: `${round}/${index}`, teamId, turn: index };
}

/** Matches the study for as long as it is unfinished and in the same round. */
export const unchanged = ({ id, round }: Owner) => ({ id, round, state: { in: UNFINISHED } });

/** Ends a study, unless it has ended. Its result stays; its samples and waiting jobs go. */
export async function endStudy(
  { queue }: Platform,
  tx: Transaction,
  id: string,
  ending: Ending,
): Promise<void> {
  const failure = ending.state === 'FAILED' ? storable(ending.failure) : null;
  const { count } = await tx.study.updateMany({
    where: { id, state: { in: UNFINISHED } },
    data: { ...ending, failure, finishedAt: new Date() },
  });
  if (count === 0) return;
  await tx.studyBatch.deleteMany({ where: { studyId: id } });
  await queue.removeWaiting(tx, id);
  await publish(tx, topics.ended(id));
}

function cut(scenario: Scenario, requests: ReplicationRequest[]): ReplicationRequest[][] {
  const size = batchSizeOf(scenario, requests.length, 1);
  return Array.from({ length: Math.ceil(requests.length / size) }, (_, index) =>
    requests.slice(index * size, (index + 1) * size),
  );
}

/** Starts the next round, or ends the study if the step asks for nothing. */
export function storeStep(platform: Platform, study: StudyRow, scenario: Scenario, step: StoredStep) {
  const { requests, progress, result, answer } = step;
  const next = { ...study, round: study.round + 1 };
  const batches = cut(scenario, requests).map((batch, index) => ({
    studyId: study.id,
    round: next.round,
    index,
    requests: JSON.stringify(batch),
  }));
  return platform.db.$transaction(async (tx) => {
    const { count } = await tx.study.updateMany({
      where: unchanged(study),
      data: {
        ...progress,
        result,
        round: next.round,
        state: 'RUNNING',
        startedAt: study.startedAt ?? new Date(),
      },
    });
    if (count === 0) return;
    if (batches.length === 0) return endStudy(platform, tx, study.id, { state: 'DONE', answer });
    await tx.studyBatch.createMany({ data: batches });
    await platform.queue.add(
      tx,
      batches.map(({ index }) => batchJob(next, index)),
    );
    await publish(tx, topics.progress(study.id), { paced: true });
  });
}

/** Adds a batch's samples, unless they are there or the study has moved on. Says whether the round goes on. */
export function storeSamples({ db, queue }: Platform, study: StudyRow, index: number, samples: Sample[]) {
  return db.$transaction(async (tx) => {
    // The row's lock lets exactly one batch see that it was the last.
    await tx.$executeRaw`SELECT 1 FROM study WHERE id = ${study.id} FOR NO KEY UPDATE`;
    const lacking = { studyId: study.id, round: study.round, samples: null };
    const data = { samples: JSON.stringify(samples) };
    if ((await tx.studyBatch.updateMany({ where: { ...lacking, index }, data })).count === 0) {
      return false;
    }
    await tx.study.updateMany({ where: { id: study.id }, data: { done: { increment: samples.length } } });
    await publish(tx, topics.progress(study.id), { paced: true });
    if (await tx.studyBatch.findFirst({ where: lacking, select: { index: true } })) return true;
    await queue.add(tx, [planningJob(study)]);
    return false;
  });
}
