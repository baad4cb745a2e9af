import { hashPassword } from 'better-auth/crypto';
import { lock, type Transaction } from '../store/database.js';

/** Held while deciding who may join and who is first. */
export const lockUsers = (tx: Transaction) => lock(tx, 'users');

/** The first person on a server is its administrator. Call it under `lockUsers`. */
export async function addUser(tx: Transaction, name: string, email: string) {
  const isAdministrator = (await tx.user.findFirst({ select: { id: true } })) === null;
  return tx.user.create({ data: { name, email, isAdministrator } });
}

/** Stores a password where, and as, better-auth looks for it. */
export async function setPassword(tx: Transaction, userId: string, plain: string): Promise<void> {
  const password = await hashPassword(plain);
  const account = { userId, providerId: 'credential' };
  await tx.account.upsert({
    where: { userId_providerId: account },
    create: { ...account, accountId: userId, password },
    update: { password },
  });
}
