// Kills a worker, the server and Postgres with SIGKILL in mid-run, and checks every result against a local run.
import { RandomStream } from '@overtakt/engine';
import { startDrill, VICTIMS } from '../apps/cli/test/support/drill.js';

const KILLS_EACH = 12;
const LONGEST_PAUSE_MS = 400;

const random = new RandomStream(1);
const counts = { worker: 0, server: 0, postgres: 0 };
const drill = await startDrill({ cars: 400 });
let runs = 0;
try {
  while (VICTIMS.some((victim) => counts[victim] < KILLS_EACH)) {
    // Those killed least go first, and chance decides between equals.
    const turn = new Map(VICTIMS.map((victim) => [victim, counts[victim] + random.next()]));
    const victims = VICTIMS.toSorted((a, b) => turn.get(a)! - turn.get(b)!);
    const start = performance.now();
    const kills = await drill.runThrough(victims, () => random.next() * LONGEST_PAUSE_MS);
    for (const { victim } of kills) counts[victim]++;
    const story = kills.map(({ victim, done, total }) => `${victim} at ${done}/${total}`).join(', ');
    console.log(
      `Run ${++runs}: killed ${story || 'nothing'}; exact after ${((performance.now() - start) / 1000).toFixed(0)} s`,
    );
  }
} finally {
  await drill.close();
}
console.log(`${runs} runs ended with the exact local result. Kills:`, counts);
