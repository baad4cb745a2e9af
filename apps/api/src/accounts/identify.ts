import type { IncomingHttpHeaders } from 'node:http';
import type { Viewer } from '../access/access.js';
import type { Platform } from '../platform.js';
import { Refusal } from '../refusal.js';
import type { Auth } from './auth.js';
import { hashSecret } from './secrets.js';

/** How stale a token's `lastUsedAt` may be, so that reading does not write each time. */
const LAST_USED_MS = 60_000;

async function tokenHolder({ db, load }: Platform, authorization: string) {
  const secret = /^Bearer +(\S+)\s*$/i.exec(authorization)?.[1] ?? '';
  const token = await load.token.find(hashSecret(secret));
  if (!token) throw new Refusal('UNAUTHENTICATED', 'This API token is unknown or was revoked.');
  if (Date.now() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USED_MS) {
    // Requests that come together share the row, so only the first of them writes.
    token.lastUsedAt = new Date();
    await db.token.updateMany({ where: { id: token.id }, data: { lastUsedAt: token.lastUsedAt } });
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
  platform: Platform,
  auth: Auth,
  { authorization, cookie }: IncomingHttpHeaders,
): Promise<Viewer | null> {
  // A proxy's own Basic credentials may come along with the cookie.
  const hasToken = authorization !== undefined && /^Bearer\b/i.test(authorization);
  const holder = await (hasToken ? tokenHolder(platform, authorization) : sessionHolder(auth, cookie));
  if (!holder) return null;
  const [{ id, name, email, isAdministrator }, { teams }] = await Promise.all([
    platform.load.user.get(holder.userId),
    platform.load.memberships.get(holder.userId),
  ]);
  const memberships = teams.toSorted(
    (a, b) => Number(b.teamId === holder.teamId) - Number(a.teamId === holder.teamId),
  );
  const roles = new Map(memberships.map(({ teamId, role }) => [teamId, role]));
  return { id, name, email, isAdministrator, roles };
}
