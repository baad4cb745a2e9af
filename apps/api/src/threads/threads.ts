import { InvalidScenario } from '@overtakt/engine';
import { Piscina } from 'piscina';
import { API_LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import type { Outcome, Tasks } from './tasks.js';

// The built file, also when this module runs from its source.
const filename = new URL('../../dist/threads/tasks.js', import.meta.url).href;
const IDLE_MS = 60_000;

// One of each for the process. An idle thread does not keep the process alive.
let brief: Piscina | undefined;
let lengthy: Piscina | undefined;

const briefThreads = () =>
  (brief ??= new Piscina({ filename, minThreads: 1, maxThreads: 2, idleTimeout: IDLE_MS }));

/** Starts a thread now, so that the first request does not wait for it. */
export const warmThreads = () => void briefThreads();

async function unwrap<Name extends keyof Tasks>(running: Promise<unknown>) {
  const outcome = (await running) as Outcome;
  if ('faults' in outcome) throw new InvalidScenario(outcome.faults);
  return outcome.value as Awaited<ReturnType<Tasks[Name]>>;
}

/** For work that grows with a scenario's size, and so must not hold up other requests. */
export function offThread<Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>) {
  return unwrap<Name>(briefThreads().run({ name, args }));
}

/** For work of seconds. It has its own threads, so that it never delays a save or a run's progress. */
export function inBackground<Name extends keyof Tasks>(
  signal: AbortSignal,
  name: Name,
  ...args: Parameters<Tasks[Name]>
) {
  lengthy ??= new Piscina({ filename, minThreads: 0, maxThreads: 2, idleTimeout: IDLE_MS });
  if (lengthy.queueSize >= API_LIMITS.waitingTasks) {
    throw new Refusal(
      'LIMIT_EXCEEDED',
      `The server has ${API_LIMITS.waitingTasks} imports, balances and reports waiting, which is the limit. Try again shortly.`,
    );
  }
  return unwrap<Name>(lengthy.run({ name, args }, { signal }));
}
