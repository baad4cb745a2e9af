import { expect, onTestFinished, test } from 'vitest';
import { startDrill, type Victim, VICTIMS } from '../support/drill.js';

test('a run ends with the exact local result after kill -9 of a worker, the server and Postgres', async () => {
  const drill = await startDrill({ cars: 400 });
  onTestFinished(drill.close);

  // One run is enough, unless the machine is so fast that it ends before all three have had their turn.
  let spared: Victim[] = [...VICTIMS];
  for (let runs = 0; spared.length > 0 && runs < 5; runs++) {
    spared = spared.slice((await drill.runThrough(spared)).length);
  }
  expect(spared).toEqual([]);
}, 300_000);
