import { constants } from 'node:os';
import { Refusal, type Service } from '@overtakt/api';
import { print, warn } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const STOP_WITHIN_MS = 25_000;

/** Listens for good, since npm passes on a Ctrl-C that this process has had already. */
function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve(signal));
  });
}

/** Runs a service until a signal asks it to stop. One that comes while it starts is obeyed once it has. */
export function runUntilStopped(
  start: () => Promise<Service>,
  greeting: (url?: string) => string,
): Promise<void> {
  const asked = stopSignal();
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

/** A signal ends the work at once, but not before an embedded Postgres that only it needs has stopped. */
export function withDatabase(
  opening: Promise<{ url: string; close: () => Promise<void> }>,
  work: (databaseUrl: string) => Promise<void>,
): Promise<void> {
  let signal: NodeJS.Signals | undefined;
  const asked = stopSignal().then((name) => (signal = name));
  return explainingFaults(async () => {
    const database = await opening;
    let interruption;
    try {
      interruption = signal ?? (await Promise.race([asked, work(database.url)]));
    } finally {
      await database.close();
    }
    if (interruption) process.exit(128 + constants.signals[interruption]);
  });
}

async function explainingFaults(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw error instanceof Refusal ? new UserFault(error.message) : error;
  }
}
