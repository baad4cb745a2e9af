import { Refusal, type Service } from '@overtakt/api';
import { print, warn } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const STOP_WITHIN_MS = 25_000;

/** Runs a service until a signal asks it to stop. One that comes while it starts is obeyed once it has. */
export function runUntilStopped(
  start: () => Promise<Service>,
  greeting: (url?: string) => string,
): Promise<void> {
  // Listens for good, since npm passes on a Ctrl-C that this process has had already.
  const asked = new Promise<void>((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve());
  });
  void asked.then(() => setTimeout(giveUp, STOP_WITHIN_MS).unref());

  return explainingFaults(async () => {
    const service = await start();
    print(greeting(service.url));
    await asked;
    await service.close();
  });
}

function giveUp(): never {
  warn(`Could not stop cleanly within ${STOP_WITHIN_MS / 1000} s. Unfinished work stays in the queue.`);
  process.exit(1);
}

export function withDatabase(
  opening: Promise<{ url: string; close: () => Promise<void> }>,
  work: (databaseUrl: string) => Promise<void>,
): Promise<void> {
  return explainingFaults(async () => {
    const database = await opening;
    try {
      await work(database.url);
    } finally {
      await database.close();
    }
  });
}

async function explainingFaults(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw error instanceof Refusal ? new UserFault(error.message) : error;
  }
}
