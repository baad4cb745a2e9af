// How a run is cut into batches, and how much work the server takes on.
import { effortPerReplication, tasksPerReplication, type Scenario } from '@overtakt/engine';
import type { Run, RunState } from '../generated/prisma/client.js';
import { API_LIMITS } from '../limits.js';
import type { Platform } from '../platform.js';
import type { Job } from '../queue/job.js';
import { checkLimit, Refusal } from '../refusal.js';
import { scenarioOfVersion } from '../scenarios/content.js';
import { lock, type Transaction } from '../store/database.js';

/** A few seconds of a thread when no schedule is reused: the longest that another team waits for its turn. */
const TASKS_PER_BATCH = 40_000_000;
const MAX_BATCH_SIZE = 250;
/** Even a small run shows progress, and has something for each worker. */
const MIN_BATCHES = 8;

export const UNFINISHED: RunState[] = ['QUEUED', 'RUNNING'];

export const hasEnded = ({ state }: { state: RunState }) => !UNFINISHED.includes(state);

// The pool serialises a scenario once for each object, so the batches of a run should all get the same one.
const lastSamples = new WeakMap<Scenario, Scenario>();

/** The run's version, with its seed and replications. It is shared: do not change it. */
export async function scenarioOfRun(platform: Pick<Platform, 'load'>, run: Run): Promise<Scenario> {
  const { seed, replications } = run;
  const version = await scenarioOfVersion(platform, run.versionId);
  const sample = [version, lastSamples.get(version)].find(
    (known) => known?.experiment.seed === seed && known.experiment.replications === replications,
  ) ?? { ...version, experiment: { ...version.experiment, seed, replications } };
  if (sample !== version) lastSamples.set(version, sample);
  return sample;
}

/** Names the scenario of a run for the threads that have compiled it. */
export const cacheKeyOf = (run: Run) => `${run.versionId}/${run.seed}/${run.replications}`;

/** Refuses more work than the server takes on at once. */
export function checkWork(scenario: Scenario, total: number): void {
  const tasks = tasksPerReplication(scenario);
  checkLimit('replications over all designs and levels', total, API_LIMITS.replicationsPerRun);
  checkLimit('tasks in one replication (cars × tasks)', tasks, API_LIMITS.tasksPerReplication);
  checkLimit('tasks in one run (cars × tasks × replications)', tasks * total, API_LIMITS.tasksPerRun);
}

/** `cells` replications in a row share their cars and errors, so they are kept together where they fit. */
export function batchSizeOf(scenario: Scenario, total: number, cells: number): number {
  const fitting = TASKS_PER_BATCH / effortPerReplication(scenario);
  const size = Math.max(1, Math.floor(Math.min(fitting, MAX_BATCH_SIZE, total / MIN_BATCHES)));
  return size > cells ? size - (size % cells) : size;
}

/** A batch's part is the place of its first replication. */
export function jobsOf({ id, teamId, total, batchSize }: Run): Job[] {
  return Array.from({ length: Math.ceil(total / batchSize) }, (_, turn) => ({
    kind: 'run',
    ownerId: id,
    part: String(turn * batchSize),
    teamId,
    turn,
  }));
}

/** Refuses one more run or study if the team has its fill. No other is admitted until the transaction ends. */
export async function admit(tx: Transaction, teamId: string): Promise<void> {
  await lock(tx, `queue of ${teamId}`);
  const where = { teamId, state: { in: UNFINISHED } };
  const unfinished = (await tx.run.count({ where })) + (await tx.study.count({ where }));
  if (unfinished < API_LIMITS.queuedRunsPerTeam) return;
  throw new Refusal(
    'LIMIT_EXCEEDED',
    `Your team has ${unfinished} runs queued or running, which is the limit. Wait for one, or cancel one.`,
  );
}
