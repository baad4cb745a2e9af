import { setMaxListeners } from 'node:events';
import { createPool, type Pool } from '@overtakt/pool';
import type { Logger } from 'pino';
import { Queue } from './queue/queue.js';
import { connectPrisma, type Database } from './store/database.js';
import { Events } from './store/events.js';
import { createLoaders, type Loaders } from './store/loaders.js';
import { warmThreads } from './threads/threads.js';

/** What the API and a worker both stand on. */
export interface Platform {
  db: Database;
  load: Loaders;
  events: Events;
  queue: Queue;
  /** Threads that simulate. */
  pool: Pool;
  logger: Logger;
  /** Aborted when the process is stopping. */
  stopping: AbortSignal;
}

export interface PlatformOptions {
  databaseUrl: string;
  logger: Logger;
}

/** For data. A worker's are brief, and a hundred workers must fit in one Postgres. */
const CONNECTIONS = { api: 10, worker: 4 };

export async function openPlatform(
  { databaseUrl, logger }: PlatformOptions,
  role: keyof typeof CONNECTIONS,
  threads: number,
): Promise<Platform & { close(): Promise<void> }> {
  warmThreads();
  const db = connectPrisma(databaseUrl, CONNECTIONS[role]);
  const events = new Events(databaseUrl, logger);
  const queue = new Queue(databaseUrl, logger, role === 'worker');
  const pool = createPool({ threads, inBackground: true });
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const close = async () => {
    stop.abort();
    await Promise.allSettled([pool.close(), events.close(), queue.close(), db.$disconnect()]);
  };
  try {
    await events.connect();
    await queue.start();
  } catch (error) {
    await close();
    throw error;
  }
  return { db, load: createLoaders(db), events, queue, pool, logger, stopping: stop.signal, close };
}
