import type { Context } from '../access/context.js';
import { recordActivity } from '../activity/service.js';
import type { Member, Prisma, Role } from '../generated/prisma/client.js';
import { badInput, notFound } from '../refusal.js';
import { lock, type Transaction } from '../store/database.js';
import { publish, topics } from '../store/events.js';
import { pageByTime, searching, type PageRequest } from '../store/paging.js';

/** Someone who is in the team already keeps their role. */
export async function addMember(tx: Transaction, teamId: string, userId: string, role: Role): Promise<void> {
  const { count } = await tx.member.createMany({ data: { teamId, userId, role }, skipDuplicates: true });
  if (count === 0) return;
  await recordActivity(tx, { kind: 'MEMBER_JOINED', teamId, actorId: userId, summary: 'joined the team' });
  await publish(tx, topics.access(userId));
}

export async function listMembers({ db, access }: Context, teamId: string | undefined, request: PageRequest) {
  const where: Prisma.MemberWhereInput = {
    teamId: access.team('view', teamId),
    user: searching<Prisma.UserWhereInput>(request, (text) => [{ name: text }, { email: text }]),
  };
  const { after, query, toPage } = pageByTime(request, 'createdAt', 'asc');
  const rows = await db.member.findMany({ where: { ...where, ...after }, ...query });
  return toPage(rows, () => db.member.count({ where }));
}

/** Changes one membership, and undoes it if the team is left without an owner. */
async function changeMember(
  context: Context,
  who: { teamId: string; userId: string },
  change: (tx: Transaction, member: Member) => Promise<Member>,
): Promise<Member> {
  const { teamId, userId } = who;
  const changed = await context.db.$transaction(async (tx) => {
    await lock(tx, `members of ${teamId}`);
    const member = await tx.member.findUnique({ where: { teamId_userId: who } });
    if (!member) throw notFound('member');
    const result = await change(tx, member);
    const owners = await tx.member.findMany({ where: { teamId, role: 'OWNER' } });
    if (owners.length === 0) throw badInput('A team needs an owner. Make someone else an owner first.');
    // Otherwise a former owner could come back through a link of their own.
    await tx.invitation.deleteMany({
      where: { teamId, invitedById: { notIn: owners.map((owner) => owner.userId) } },
    });
    await publish(tx, topics.access(userId));
    return result;
  });
  await context.refreshAccess();
  return changed;
}

export function setMemberRole(context: Context, teamId: string, userId: string, role: Role) {
  context.access.team('manage', teamId);
  return changeMember(context, { teamId, userId }, (tx, { id }) =>
    tx.member.update({ where: { id }, data: { role } }),
  );
}

/** Anyone may remove themselves. */
export async function removeMember(context: Context, teamId: string, userId: string): Promise<boolean> {
  const actorId = context.access.signedIn().id;
  const leaving = userId === actorId;
  context.access.team(leaving ? 'view' : 'manage', teamId);
  await changeMember(context, { teamId, userId }, async (tx, { id }) => {
    const { user, ...member } = await tx.member.delete({ where: { id }, include: { user: true } });
    const summary = leaving ? 'left the team' : `removed ${user.name} from the team`;
    await recordActivity(tx, { kind: 'MEMBER_LEFT', teamId, actorId, summary });
    return member;
  });
  return true;
}
