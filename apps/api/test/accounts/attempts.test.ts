import { expect, test } from 'vitest';
import { Attempts } from '../../src/accounts/attempts.js';
import { API_LIMITS } from '../../src/limits.js';

const answer = (status: number) => () => Promise.resolve(new Response(null, { status }));

test('right passwords do not count', async () => {
  const attempts = new Attempts();
  for (let turn = 0; turn <= API_LIMITS.signInAttemptsInAll; turn++) {
    expect((await attempts.limit('192.0.2.1', 'planner@example.com', answer(200))).ok).toBe(true);
  }
});
