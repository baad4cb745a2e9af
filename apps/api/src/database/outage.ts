import { setTimeout as delay } from 'node:timers/promises';
import type { Logger } from 'pino';
import { codeOf, messageOf } from '../causes.js';

const RETRY_MS = 500;
const PATIENCE_MS = 60_000;

/** Postgres is shutting down, recovering or starting; or the connection broke, as Node or Prisma puts it. */
const INTERRUPTED = ['57P01', '57P02', '57P03', 'ECONNRESET', 'EPIPE', 'P1017'];
const NOT_LISTENING = ['ECONNREFUSED', 'P1001'];

interface OutageOptions {
  logger?: Logger | undefined;
  /** Postgres has just answered at this address. Otherwise silence more likely means a wrong one. */
  wasThere: boolean;
}

/**
 * Repeats a step of starting up while Postgres restarts, as a running process would wait for it. The step must
 * leave nothing open when it fails.
 */
export async function outlastOutage<T>(step: () => Promise<T>, { logger, wasThere }: OutageOptions) {
  const codes = wasThere ? [...INTERRUPTED, ...NOT_LISTENING] : INTERRUPTED;
  const deadline = Date.now() + PATIENCE_MS;
  for (let attempt = 1; ; attempt++) {
    try {
      return await step();
    } catch (error) {
      if (!isOutage(error, codes) || Date.now() > deadline) throw error;
      if (attempt === 1) logger?.warn({ cause: messageOf(error) }, 'Waiting for the database');
      await delay(RETRY_MS);
    }
  }
}

function isOutage(error: unknown, codes: string[]): boolean {
  if (!(error instanceof Error)) return false;
  // pg gives no code to a connection that ends without a word.
  if (error.message.includes('Connection terminated unexpectedly')) return true;
  // Prisma has a code of its own, and quotes that of Postgres.
  const code = /Code: `(\w+)`/.exec(error.message)?.[1] ?? codeOf(error) ?? '';
  return codes.includes(code) || isOutage(error.cause, codes);
}
