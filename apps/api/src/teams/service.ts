import type { Context } from '../access/context.js';
import { requiredText } from '../input.js';
import { badInput } from '../refusal.js';
import { lock, type Transaction } from '../store/database.js';
import { containing, pageByTime, type PageRequest } from '../store/paging.js';

/** Whatever its case. */
export async function findTeamByName(tx: Transaction, name: string) {
  const found = await tx.$queryRaw<{ id: string }[]>`SELECT id FROM team WHERE lower(name) = lower(${name})`;
  return found[0];
}

/** People share by a team's name, so no two teams have the same. */
async function freeName(tx: Transaction, wanted: string, ownId?: string): Promise<string> {
  const name = requiredText("The team's name", wanted);
  await lock(tx, 'team names');
  const holder = await findTeamByName(tx, name);
  if (holder && holder.id !== ownId)
    throw badInput(`There is a team called ${JSON.stringify(name)} already.`);
  return name;
}

export async function addTeam(tx: Transaction, name: string, ownerId: string) {
  const members = { create: { userId: ownerId, role: 'OWNER' as const } };
  return tx.team.create({ data: { name: await freeName(tx, name), members } });
}

export async function createTeam(context: Context, name: string) {
  const ownerId = context.access.teamFounder();
  const team = await context.db.$transaction((tx) => addTeam(tx, name, ownerId));
  await context.refreshAccess();
  return team;
}

export function renameTeam({ db, access }: Context, teamId: string, name: string) {
  const id = access.team('manage', teamId);
  return db.$transaction(async (tx) =>
    tx.team.update({ where: { id }, data: { name: await freeName(tx, name, id) } }),
  );
}

export async function findTeam({ load, access }: Context, id: string) {
  return access.mayInTeam('view', id) ? load.team.get(id) : null;
}

export async function listTeams({ db, access }: Context, request: PageRequest) {
  const where = { AND: access.listedTeams(), name: containing(request) };
  const { after, query, toPage } = pageByTime(request, 'createdAt', 'asc');
  const rows = await db.team.findMany({ where: { ...where, ...after }, ...query });
  return toPage(rows, () => db.team.count({ where }));
}
