import { randomInt, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Logger } from 'pino';
import { openDataFolder, storedSecret } from '../../server/data-folder.js';
import { Cluster, findPostmaster, readIfPresent, SUPERUSER } from './cluster.js';
import { isRunning } from './processes.js';

const WATCH_MS = 500;

export interface DatabaseHandle {
  url: string;
  close: () => Promise<void>;
}

/**
 * Joins the Postgres of a data folder, creating and starting it as needed. Each process that has joined starts
 * it again if it dies, and the last one to leave stops it.
 */
export async function openEmbeddedPostgres(path: string, logger?: Logger): Promise<DatabaseHandle> {
  const folder = openDataFolder(path);
  const cluster = new Cluster(folder, logger);
  // Even a process that joins a running Postgres may have to start or stop it, so a wrong setting is told now.
  cluster.findPrograms();
  const password = storedSecret(folder, 'postgres.password');
  const leave = registerUser(folder);
  const release = async () => {
    if (leave() === 'last') await cluster.stop();
  };

  let port: number;
  try {
    if (!cluster.exists) await cluster.create(password);
    // Processes that outlived the last Postgres still look for it at its old port.
    const portFile = join(folder, 'postgres.port');
    port = await cluster.ensureRunning(() => freePort(Number(readIfPresent(portFile))));
    writeFileSync(portFile, String(port));
    logger?.info({ program: cluster.startedWith }, 'Using the embedded Postgres');
  } catch (error) {
    await release();
    throw error;
  }

  const closing = new AbortController();
  const watching = (async () => {
    while (await delay(WATCH_MS, true, { signal: closing.signal, ref: false }).catch(() => false)) {
      try {
        if (findPostmaster(folder)) continue;
        logger?.warn('The embedded Postgres has stopped; starting it again');
        await cluster.ensureRunning(() => Promise.resolve(port));
        logger?.info({ program: cluster.startedWith }, 'The embedded Postgres is back');
      } catch (error) {
        logger?.error({ err: error }, 'The embedded Postgres could not be started again');
      }
    }
  })();

  return {
    url: `postgresql://${SUPERUSER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`,
    async close() {
      closing.abort();
      await watching;
      await release();
    },
  };
}

/** Leaves a file named after this process, so that a user who was killed can be told from one who is still there. */
function registerUser(dataFolder: string): () => 'last' | 'others remain' {
  const users = join(dataFolder, 'postgres.users');
  const mine = `${process.pid}-${randomUUID()}`;
  mkdirSync(users, { recursive: true });
  writeFileSync(join(users, mine), '');
  return () => {
    for (const user of readdirSync(users)) {
      if (user === mine || !isRunning(Number.parseInt(user))) rmSync(join(users, user), { force: true });
    }
    return readdirSync(users).length === 0 ? 'last' : 'others remain';
  };
}

/** A port below those that systems give to outgoing connections, one of which could take it during a restart. */
export async function freePort(preferred = 0): Promise<number> {
  let port = preferred;
  while (port === 0 || !(await isFree(port))) port = randomInt(20_000, 32_000);
  return port;
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const probe = createServer();
    probe.once('error', (error: NodeJS.ErrnoException) =>
      error.code === 'EADDRINUSE' ? resolve(false) : reject(error),
    );
    probe.listen(port, '127.0.0.1', () => probe.close(() => resolve(true)));
  });
}
