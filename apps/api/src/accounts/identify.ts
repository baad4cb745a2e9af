import type { IncomingHttpHeaders } from 'node:http';
import type { Viewer } from '../access/access.js';
import { Refusal } from '../refusal.js';
import type { Database } from '../store/database.js';
import type { Auth } from './auth.js';
import { hashSecret } from './secrets.js';

/** How stale a token's `lastUsedAt` may be, so that reading does not write each time. */
const LAST_USED_MS = 60_000;

async function tokenHolder(db: Database, authorization: string) {
  const secret = /^Bearer +(\S+)\s*$/i.exec(authorization)?.[1] ?? '';
  const token = await db.token.findUnique({ where: { hash: hashSecret(secret) } });
  if (!token) throw new Refusal('UNAUTHENTICATED', 'This API token is unknown or was revoked.');
  if (Date.now() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USED_MS) {
    await db.token.updateMany({ where: { id: token.id }, data: { lastUsedAt: new Date() } });
  }
  return token;
}

async function sessionHolder(auth: Auth, cookie: string | undefined) {
  if (!cookie) return undefined;
  const found = await auth.api.getSession({ headers: new Headers({ cookie }) });
  return found ? { userId: found.user.id, teamId: null } : undefined;
}

/** The person behind a token or a cookie; null for a stranger. A token that is no good is refused. */
export async function identify(
  db: Database,
  auth: Auth,
  { authorization, cookie }: IncomingHttpHeaders,
): Promise<Viewer | null> {
  // A proxy's own Basic credentials may come along with the cookie.
  const hasToken = authorization !== undefined && /^Bearer\b/i.test(authorization);
  const holder = await (hasToken ? tokenHolder(db, authorization) : sessionHolder(auth, cookie));
  if (!holder) return null;
  const [{ id, name, email, isAdministrator }, memberships] = await Promise.all([
    db.user.findUniqueOrThrow({ where: { id: holder.userId } }),
    db.member.findMany({ where: { userId: holder.userId }, orderBy: { id: 'asc' } }),
  ]);
  memberships.sort((a, b) => Number(b.teamId === holder.teamId) - Number(a.teamId === holder.teamId));
  const roles = new Map(memberships.map(({ teamId, role }) => [teamId, role]));
  return { id, name, email, isAdministrator, roles };
}
