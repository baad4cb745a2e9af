import { expect, test } from 'vitest';
import { Attempts } from '../../src/accounts/attempts.js';
import { API_LIMITS } from '../../src/limits.js';

const answer = (status: number) => () => Promise.resolve(new Response(null, { status }));

test.each([
  ['one address that tries many accounts', (turn) => ['192.0.2.1', `planner${turn}@example.com`]],
  ['many addresses that try one account', (turn) => [`192.0.2.${turn}`, 'planner@example.com']],
])('%s is stopped at the limit', async (_, who) => {
  const attempts = new Attempts();
  const fail = (turn: number) => attempts.limit(who(turn)[0], who(turn)[1], answer(401));
  for (let turn = 0; turn < API_LIMITS.signInAttemptsInAll; turn++) await fail(turn);
  await expect(fail(API_LIMITS.signInAttemptsInAll)).rejects.toThrow(/Too many failed attempts/);
});

test('right passwords do not count', async () => {
  const attempts = new Attempts();
  for (let turn = 0; turn <= API_LIMITS.signInAttemptsInAll; turn++) {
    expect((await attempts.limit('192.0.2.1', 'planner@example.com', answer(200))).ok).toBe(true);
  }
});
