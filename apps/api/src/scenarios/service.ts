import type { Context } from '../access/context.js';
import { about, recordActivity } from '../activity/service.js';
import type { Prisma } from '../generated/prisma/client.js';
import { withShares, type ScenarioRow } from '../store/loaders.js';
import { pageByTime, searching, type PageRequest } from '../store/paging.js';

export const Ownership = { OWN: 'OWN', SHARED: 'SHARED' } as const;

export interface ScenarioFilter extends PageRequest {
  teamId?: string;
  ownership?: keyof typeof Ownership;
  archived: boolean;
}

export async function listScenarios({ db, access }: Context, filter: ScenarioFilter) {
  const own = { teamId: { in: filter.teamId ? [filter.teamId] : access.teamIds } };
  const conditions: Prisma.ScenarioWhereInput[] = [
    access.visibleScenarios(filter.teamId),
    { archived: filter.archived },
    filter.ownership ? { OWN: own, SHARED: { NOT: own } }[filter.ownership] : {},
    searching<Prisma.ScenarioWhereInput>(filter, (text) => [{ name: text }, { description: text }]),
  ];
  const { after, query, toPage } = pageByTime(filter, 'updatedAt');
  const rows = await db.scenario.findMany({
    where: { AND: [...conditions, after] },
    include: withShares,
    ...query,
  });
  return toPage(rows, () => db.scenario.count({ where: { AND: conditions } }));
}

export async function setArchived({ db, load, access }: Context, id: string, archived: boolean) {
  const scenario = await access.scenario('manage', id);
  await db.$transaction(async (tx) => {
    const { count } = await tx.scenario.updateMany({
      where: { id, archived: !archived },
      data: { archived },
    });
    if (count === 0) return;
    await recordActivity(tx, {
      ...about(scenario),
      actorId: access.signedIn().id,
      kind: archived ? 'SCENARIO_ARCHIVED' : 'SCENARIO_RESTORED',
      summary: `${archived ? 'archived' : 'restored'} ${scenario.name}`,
    });
  });
  return load.scenario.get(id);
}

/** A fork does not reveal an origin that the viewer may not see. */
export async function forkedFrom({ load, access }: Context, fork: ScenarioRow) {
  const version = await load.version.find(fork.forkedFromId);
  return version && (await access.findScenario(version.scenarioId)) ? version : null;
}

export async function latestRunOf(
  { load }: Context,
  scenario: ScenarioRow,
  which: 'latestRun' | 'latestDoneRun',
) {
  const latest = await load[which].find(scenario.id);
  return latest && load.run.get(latest.id);
}
