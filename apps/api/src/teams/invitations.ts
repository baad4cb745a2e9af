import type { Context } from '../access/context.js';
import { hashSecret, newSecret } from '../accounts/secrets.js';
import type { Role } from '../generated/prisma/client.js';
import { emailAddress, wholeNumber } from '../input.js';
import { API_LIMITS } from '../limits.js';
import { badInput, notFound, Refusal } from '../refusal.js';
import type { Transaction } from '../store/database.js';
import { containing, pageByTime, type PageRequest } from '../store/paging.js';
import { addMember } from './members.js';

const DAY_MS = 24 * 3600 * 1000;
const unexpired = () => ({ expiresAt: { gt: new Date() } });

export async function createInvitation(
  { db, access }: Context,
  request: { teamId?: string | null; role: Role; email?: string | null; days: number },
) {
  const teamId = access.team('manage', request.teamId);
  const days = wholeNumber('"days"', request.days, 1, API_LIMITS.invitationDays);
  const token = newSecret();
  const invitation = await db.invitation.create({
    data: {
      teamId,
      role: request.role,
      email: request.email ? emailAddress(request.email) : null,
      hash: hashSecret(token),
      invitedById: access.signedIn().id,
      expiresAt: new Date(Date.now() + days * DAY_MS),
    },
  });
  return { invitation, token, path: `/invite?token=${token}` };
}

/** Holding the token is the right to see it. */
export function findInvitation(db: Transaction, token: string) {
  return db.invitation.findFirst({ where: { hash: hashSecret(token), ...unexpired() } });
}

export async function listInvitations(
  { db, access }: Context,
  teamId: string | undefined,
  request: PageRequest,
) {
  const where = { teamId: access.team('manage', teamId), email: containing(request), ...unexpired() };
  const { after, query, toPage } = pageByTime(request, 'createdAt');
  const rows = await db.invitation.findMany({ where: { ...where, ...after }, ...query });
  return toPage(rows, () => db.invitation.count({ where }));
}

export async function revokeInvitation({ db, access }: Context, id: string): Promise<boolean> {
  const invitation = await db.invitation.findUnique({ where: { id } });
  if (!invitation || !access.mayInTeam('manage', invitation.teamId)) throw notFound('invitation');
  await db.invitation.deleteMany({ where: { id } });
  return true;
}

/** Uses the invitation up, and returns the step that puts a user in its team and gives the team's id. */
export async function useInvitation(tx: Transaction, token: string, email: string) {
  const invitation = await findInvitation(tx, token);
  // Of two people who follow one link at once, only one deletes it.
  if (!invitation || (await tx.invitation.deleteMany({ where: { id: invitation.id } })).count === 0) {
    throw new Refusal(
      'NOT_FOUND',
      'This invitation has expired, was used or was withdrawn. Ask for a new one.',
    );
  }
  if (invitation.email !== null && invitation.email !== email) {
    throw badInput('This invitation is for another email address.');
  }
  return async (userId: string) => {
    const { teamId, role } = invitation;
    if (await tx.member.findUnique({ where: { teamId_userId: { teamId, userId } } })) {
      throw badInput('You are in this team already. The link still works for someone else.');
    }
    await addMember(tx, teamId, userId, role);
    return teamId;
  };
}

export async function acceptInvitation(context: Context, token: string) {
  const { id, email } = context.access.signedIn();
  const teamId = await context.db.$transaction(async (tx) => {
    const join = await useInvitation(tx, token, email);
    return join(id);
  });
  await context.refreshAccess();
  return context.load.team.get(teamId);
}
