import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Context } from '../../src/access/context.js';
import { live } from '../../src/graphql/live.js';
import { Events } from '../../src/store/events.js';

test('a subscription that cannot read tries once a second, and goes on when it can', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const context = {
    events: new Events('', pino({ enabled: false })),
    access: { signedIn: () => ({ id: 'planner' }) },
    refreshAccess: () => Promise.resolve(),
  } as Context;
  const start = Date.now();
  const reads: number[] = [];
  const subscription = await live(context, {
    topics: [],
    authorise: () => undefined,
    async read() {
      if (reads.push(Date.now() - start) < 4) throw new Error('The database is away.');
      return { events: ['back'], last: true };
    },
  });
  const first = subscription.next();
  await vi.runAllTimersAsync();
  expect(reads).toEqual([0, 1_000, 2_000, 3_000]);
  expect(await first).toEqual({ value: 'back', done: false });
});
