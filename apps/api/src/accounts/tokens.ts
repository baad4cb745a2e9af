import type { Context } from '../access/context.js';
import { requiredText } from '../input.js';
import { notFound } from '../refusal.js';
import type { Transaction } from '../store/database.js';
import { publish, topics } from '../store/events.js';
import { containing, pageByTime, type PageRequest } from '../store/paging.js';
import { hashSecret, newSecret } from './secrets.js';

export async function addToken(tx: Transaction, owner: { userId: string; teamId?: string }, name: string) {
  const secret = `ovt_${newSecret()}`;
  const data = { ...owner, name, hash: hashSecret(secret), prefix: secret.slice(0, 8) };
  return { token: await tx.token.create({ data }), secret };
}

export function createToken({ db, access }: Context, name: string, teamId?: string | null) {
  const owner = { userId: access.signedIn().id, teamId: teamId ? access.team('view', teamId) : undefined };
  return addToken(db, owner, requiredText("The token's name", name));
}

export async function listTokens({ db, access }: Context, request: PageRequest) {
  const where = { userId: access.signedIn().id, name: containing(request) };
  const { after, query, toPage } = pageByTime(request, 'createdAt');
  const rows = await db.token.findMany({ where: { ...where, ...after }, ...query });
  return toPage(rows, () => db.token.count({ where }));
}

export async function revokeToken({ db, access }: Context, id: string): Promise<boolean> {
  const userId = access.signedIn().id;
  await db.$transaction(async (tx) => {
    const { count } = await tx.token.deleteMany({ where: { id, userId } });
    if (count === 0) throw notFound('token');
    await publish(tx, topics.access(userId));
  });
  return true;
}
