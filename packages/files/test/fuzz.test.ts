import { expect, test } from 'vitest';
import { runFuzzCase } from './support/fuzz.js';

// `npm run fuzz -w packages/files` runs many more, under a cap on time and memory.
test('a damaged file gives a scenario or a clear refusal', async () => {
  const outcomes = { read: 0, refused: 0 };
  for (let seed = 0; seed < 1100; seed++) outcomes[await runFuzzCase(seed)]++;
  // Both ways must be well travelled for this to show anything.
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200);
});
