import { randomInt } from 'node:crypto';
import { LIMITS } from '@overtakt/engine';
import type { Context } from '../access/context.js';
import { about, recordActivity } from '../activity/service.js';
import type { Prisma, Run, RunState } from '../generated/prisma/client.js';
import { live } from '../graphql/live.js';
import { requiredText, wholeNumber } from '../input.js';
import { badInput } from '../refusal.js';
import { versionToRun } from '../scenarios/versions.js';
import { lock } from '../store/database.js';
import { topics } from '../store/events.js';
import { pageByTime, searching, type PageRequest } from '../store/paging.js';
import { endRun } from './ending.js';
import { admit, batchSizeOf, checkWork, hasEnded, jobsOf } from './plan.js';

export interface RunRequest {
  scenarioId: string;
  version?: number | null;
  seed?: number | null;
  replications?: number | null;
  key?: string | null;
}

/** The run and its batches are written in one transaction, so neither is ever there without the other. */
export async function startRun(context: Context, request: RunRequest): Promise<Run> {
  const { db, queue } = context;
  const { row, origin, scenario } = await versionToRun(context, request);
  const { experiment, designs } = scenario;

  const { MIN_SAFE_INTEGER, MAX_SAFE_INTEGER } = Number;
  const seed = wholeNumber('The seed', request.seed ?? experiment.seed, MIN_SAFE_INTEGER, MAX_SAFE_INTEGER);
  const asked = request.replications ?? experiment.replications;
  const replications = wholeNumber('"replications"', asked, 1, LIMITS.replications);
  const cells = designs.length * experiment.errorLevels.length;
  const total = cells * replications;
  checkWork(scenario, total);
  const batchSize = batchSizeOf(scenario, total, cells);
  const { teamId, startedById } = origin;
  const key = request.key ? requiredText('"key"', request.key) : null;

  return db.$transaction(async (tx) => {
    if (key) {
      await lock(tx, `runs of ${startedById}`);
      const earlier = await tx.run.findUnique({ where: { startedById_key: { startedById, key } } });
      if (earlier && earlier.scenarioId !== row.id) throw badInput('This key has started another scenario.');
      if (earlier) return earlier;
    }
    await admit(tx, teamId);
    const run = await tx.run.create({ data: { ...origin, seed, replications, key, total, batchSize } });
    await queue.add(tx, jobsOf(run));
    const summary = `started a run of ${row.name}`;
    await recordActivity(tx, {
      ...about(row),
      kind: 'RUN_STARTED',
      actorId: startedById,
      runId: run.id,
      summary,
    });
    return run;
  });
}

export async function repeatRun(context: Context, id: string, newSample: boolean): Promise<Run> {
  const { scenarioId, versionId, seed, replications } = await context.access.run('edit', id);
  const { number } = await context.load.version.get(versionId);
  return startRun(context, {
    scenarioId,
    version: number,
    replications,
    seed: newSample ? otherSeed(seed) : seed,
  });
}

/** Short enough to read out. */
function otherSeed(old: number): number {
  const seed = randomInt(1, 1_000_000);
  return seed === old ? otherSeed(old) : seed;
}

/** A run that has ended stays as it is. */
export async function cancelRun(context: Context, id: string): Promise<Run> {
  const { db, load, access } = context;
  await access.run('edit', id);
  await db.$transaction((tx) =>
    endRun(context, tx, id, { state: 'CANCELLED', actorId: access.signedIn().id }),
  );
  return load.run.get(id);
}

export interface RunFilter extends PageRequest {
  teamId?: string;
  scenarioId?: string;
  states?: RunState[];
}

export async function listRuns({ db, access }: Context, filter: RunFilter) {
  const conditions: Prisma.RunWhereInput[] = [
    { scenario: access.visibleScenarios(filter.teamId) },
    filter.scenarioId ? { scenarioId: filter.scenarioId } : {},
    filter.states ? { state: { in: filter.states } } : {},
    searching<Prisma.RunWhereInput>(filter, (text) => [
      { scenario: { OR: [{ name: text }, { team: { name: text } }] } },
      { startedBy: { name: text } },
    ]),
  ];
  const { after, query, toPage } = pageByTime(filter, 'createdAt');
  const rows = await db.run.findMany({ where: { AND: [...conditions, after] }, ...query });
  return toPage(rows, () => db.run.count({ where: { AND: conditions } }));
}

/** The team that owns its scenario. The run's own `teamId` is the team whose turn it takes. */
export async function teamOfRun({ load }: Context, run: Run) {
  return load.team.get((await load.scenario.get(run.scenarioId)).teamId);
}

/** At the pace so far; null until there is one, and for a run that will not finish. */
export function secondsLeft({ state, done, total, startedAt }: Run): number | null {
  if (state === 'DONE') return 0;
  if (state !== 'RUNNING' || done === 0 || !startedAt) return null;
  return (Math.max(0, Date.now() - startedAt.getTime()) / 1000) * ((total - done) / done);
}

/** The run as it is now, then after each change, up to its end. */
export function followRun(context: Context, id: string) {
  let previous: Run | undefined;
  return live<Run>(context, {
    topics: [topics.progress(id), topics.ended(id)],
    authorise: (access) => access.run('view', id),
    async read() {
      const run = await context.load.run.get(id);
      const changed = run.done !== previous?.done || run.state !== previous.state;
      previous = run;
      return { events: changed ? [run] : [], last: hasEnded(run) };
    },
  });
}
