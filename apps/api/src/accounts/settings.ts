import { ENGINE_VERSION } from '@overtakt/engine';
import type { Context } from '../access/context.js';
import type { Transaction } from '../store/database.js';
import { newSecret } from './secrets.js';

const COOKIE_SECRET = 'cookieSecret';
const OPEN_SIGN_UP = 'openSignUp';

/** Made once, by whichever server starts first. */
export async function cookieSecret(db: Transaction): Promise<string> {
  await db.setting.createMany({ data: { name: COOKIE_SECRET, value: newSecret() }, skipDuplicates: true });
  return (await db.setting.findUniqueOrThrow({ where: { name: COOKIE_SECRET } })).value;
}

export async function serverState(db: Transaction) {
  const someone = await db.user.findFirst({ select: { id: true } });
  const setting = await db.setting.findUnique({ where: { name: OPEN_SIGN_UP } });
  return { engineVersion: ENGINE_VERSION, needsSetUp: !someone, openSignUp: setting?.value === 'true' };
}

export async function setOpenSignUp({ db, access }: Context, open: boolean) {
  access.administrator();
  const setting = { name: OPEN_SIGN_UP, value: String(open) };
  await db.setting.upsert({ where: { name: OPEN_SIGN_UP }, create: setting, update: setting });
  return serverState(db);
}
