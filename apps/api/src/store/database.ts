import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { KEEP_ALIVE, SESSION_SETTINGS } from '../database/connection.js';
import { PrismaClient, type Prisma } from '../generated/prisma/client.js';

export type Database = PrismaClient;
/** A transaction, or the database itself where none is needed. */
export type Transaction = Prisma.TransactionClient;

export const LONGEST_TRANSACTION_MS = 120_000;
const WAIT_FOR_CONNECTION_MS = 30_000;
/** Prisma's time-out needs a live process. One that is cut off would keep its locks for hours, and stall its run. */
const END_SILENT_TRANSACTIONS = `SET idle_in_transaction_session_timeout = '30s';`;

/** Prisma, on a pool of up to this many connections. */
export function connectPrisma(databaseUrl: string, connections = 1): Database {
  // A lost connection fails the query that was using it, and the pool opens another. Unheard, it would end the process.
  const ignore = () => undefined;
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    max: connections,
    connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS,
    ...KEEP_ALIVE,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, whatever its type says
    onConnect: (client) => client.on('error', ignore).query(SESSION_SETTINGS + END_SILENT_TRANSACTIONS),
  }).on('error', ignore);
  return new PrismaClient({
    adapter: new PrismaPg(pool, { disposeExternalPool: true }),
    transactionOptions: { maxWait: WAIT_FOR_CONNECTION_MS, timeout: LONGEST_TRANSACTION_MS },
  });
}

/** Waits for every other transaction that holds this name, and holds it until this one ends. */
export async function lock(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
