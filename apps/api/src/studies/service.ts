import type { Scenario } from '@overtakt/engine';
import { checkStudy, countCombinations, describeStudy, FIRST_STAGE, type StudySpec } from '@overtakt/search';
import type { Context } from '../access/context.js';
import type { Prisma } from '../generated/prisma/client.js';
import { live } from '../graphql/live.js';
import { badInput } from '../refusal.js';
import { admit, checkWork, hasEnded } from '../runs/plan.js';
import { invalid } from '../scenarios/content.js';
import { versionToRun } from '../scenarios/versions.js';
import { topics } from '../store/events.js';
import { withoutResult, type StudyRow } from '../store/loaders.js';
import { pageByTime, searching, type PageRequest } from '../store/paging.js';
import { endStudy, planningJob } from './rounds.js';

export interface StudyRequest {
  scenarioId: string;
  version?: number | null;
  spec: unknown;
}

/** What counts against the limits of a run. A search drops most designs after its first stage. */
function replicationsOf({ designs, experiment }: Scenario, spec: StudySpec): number {
  if (spec.kind === 'until-sure')
    return designs.length * experiment.errorLevels.length * spec.maxReplications;
  return countCombinations(spec.axes) * (spec.kind === 'sweep' ? spec.replications : FIRST_STAGE);
}

/** Only checks the study and queues it: a worker plans its first round, like every other. */
export async function startStudy(context: Context, request: StudyRequest): Promise<StudyRow> {
  const { db, queue } = context;
  const { origin, scenario } = await versionToRun(context, request);
  const checked = checkStudy(scenario, request.spec);
  if (!checked.ok) throw badInput(invalid(checked.faults).message);
  const { spec } = checked;
  checkWork(scenario, replicationsOf(scenario, spec));

  const data = {
    ...origin,
    kind: spec.kind,
    title: describeStudy(spec),
    spec: JSON.stringify(spec),
    total: 0,
  };
  return db.$transaction(async (tx) => {
    await admit(tx, data.teamId);
    const study = await tx.study.create({ data, omit: withoutResult });
    await queue.add(tx, [planningJob(study)]);
    return study;
  });
}

export async function cancelStudy(context: Context, id: string): Promise<StudyRow> {
  await context.access.study('edit', id);
  await context.db.$transaction((tx) => endStudy(context, tx, id, { state: 'CANCELLED' }));
  return context.load.study.get(id);
}

export async function listStudies({ db, access }: Context, scenarioId: string, request: PageRequest) {
  await access.scenario('view', scenarioId);
  const conditions: Prisma.StudyWhereInput[] = [
    { scenarioId },
    searching<Prisma.StudyWhereInput>(request, (text) => [{ title: text }, { startedBy: { name: text } }]),
  ];
  const { after, query, toPage } = pageByTime(request, 'createdAt');
  const rows = await db.study.findMany({
    where: { AND: [...conditions, after] },
    omit: withoutResult,
    ...query,
  });
  return toPage(rows, () => db.study.count({ where: { AND: conditions } }));
}

export async function resultOfStudy({ db }: Context, id: string): Promise<unknown> {
  const { result } = await db.study.findUniqueOrThrow({ where: { id }, select: { result: true } });
  return result && JSON.parse(result);
}

/** The study as it is now, then after each change, up to its end. */
export function followStudy(context: Context, id: string) {
  return live<StudyRow>(context, {
    topics: [topics.progress(id), topics.ended(id)],
    authorise: (access) => access.study('view', id),
    async read() {
      const study = await context.load.study.get(id);
      return { events: [study], last: hasEnded(study) };
    },
  });
}
