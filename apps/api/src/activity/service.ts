import type { Context } from '../access/context.js';
import type { Activity, Prisma } from '../generated/prisma/client.js';
import { live } from '../graphql/live.js';
import { LONGEST_TRANSACTION_MS, type Transaction } from '../store/database.js';
import { publish, topics } from '../store/events.js';
import { pageByTime, searching, type PageRequest } from '../store/paging.js';

export async function recordActivity(tx: Transaction, data: Prisma.ActivityCreateManyInput): Promise<void> {
  await tx.activity.createMany({ data });
  await publish(tx, topics.activity(data.teamId), { paced: true });
}

/** Activity on a scenario goes to the team that owns it, whoever acted. */
export const about = (scenario: { id: string; teamId: string }) => ({
  teamId: scenario.teamId,
  scenarioId: scenario.id,
});

export async function listActivity(
  { db, access }: Context,
  teamId: string | undefined,
  request: PageRequest,
) {
  const where: Prisma.ActivityWhereInput = {
    teamId: access.team('view', teamId),
    AND: searching<Prisma.ActivityWhereInput>(request, (text) => [
      { summary: text },
      { actor: { name: text } },
    ]),
  };
  const { after, query, toPage } = pageByTime(request, 'createdAt');
  const rows = await db.activity.findMany({ where: { ...where, ...after }, ...query });
  return toPage(rows, () => db.activity.count({ where }));
}

/** Each entry from now on, once. */
export async function followActivity(context: Context, named: string | undefined) {
  const teamId = context.access.team('view', named);
  let readAt = Date.now();
  let seen = new Set<string>();
  const unseen = async () => {
    const now = Date.now();
    // An entry becomes visible later than its `createdAt`: it waits for its transaction.
    const recent = await context.db.activity.findMany({
      where: { teamId, createdAt: { gt: new Date(readAt - LONGEST_TRANSACTION_MS) } },
      orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    });
    const events = recent.filter(({ id }) => !seen.has(id));
    [readAt, seen] = [now, new Set(recent.map(({ id }) => id))];
    return { events };
  };
  await unseen();
  return live<Activity>(context, {
    topics: [topics.activity(teamId)],
    authorise: (access) => access.team('view', teamId),
    read: unseen,
  });
}
