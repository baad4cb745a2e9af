import type { Context } from '../access/context.js';
import { about, recordActivity } from '../activity/service.js';
import type { ShareAccess } from '../generated/prisma/client.js';
import { badInput } from '../refusal.js';
import { lock } from '../store/database.js';
import { publish, topics } from '../store/events.js';

const audience = (team: { name: string } | null) => team?.name ?? 'the whole server';

export async function shareScenario(
  { db, load, access }: Context,
  request: { scenarioId: string; teamId?: string | null; wholeServer: boolean; access: ShareAccess },
) {
  const scenario = await access.scenario('manage', request.scenarioId);
  // A forgotten team must not mean everyone.
  if (Boolean(request.teamId) === request.wholeServer)
    throw badInput('Give either "teamId" or "wholeServer".');
  if (request.teamId === scenario.teamId) throw badInput('The scenario belongs to this team already.');
  const team = request.teamId ? await load.team.get(request.teamId) : null;

  return db.$transaction(async (tx) => {
    await lock(tx, `shares of ${scenario.id}`);
    const target = { scenarioId: scenario.id, teamId: team?.id ?? null };
    const old = await tx.share.findFirst({ where: target });
    const data = { ...target, access: request.access };
    const share = await (old ? tx.share.update({ where: { id: old.id }, data }) : tx.share.create({ data }));
    const entry = {
      ...about(scenario),
      kind: 'SCENARIO_SHARED' as const,
      actorId: access.signedIn().id,
      summary: `shared ${scenario.name} with ${audience(team)}, to ${share.access.toLowerCase()}`,
    };
    await recordActivity(tx, entry);
    if (team) await recordActivity(tx, { ...entry, teamId: team.id });
    await publish(tx, topics.shares);
    return share;
  });
}

export async function removeShare({ db, access }: Context, id: string): Promise<boolean> {
  const share = await db.share.findUnique({ where: { id }, include: { team: true } });
  const scenario = await access.scenario('manage', share?.scenarioId ?? null, 'share');
  await db.$transaction(async (tx) => {
    await tx.share.deleteMany({ where: { id } });
    await recordActivity(tx, {
      ...about(scenario),
      kind: 'SCENARIO_UNSHARED',
      actorId: access.signedIn().id,
      summary: `stopped sharing ${scenario.name} with ${audience(share?.team ?? null)}`,
    });
    await publish(tx, topics.shares);
  });
  return true;
}
