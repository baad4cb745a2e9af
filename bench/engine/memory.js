// Fifty runs of the thesis's study on one pool of threads, each with a new seed: memory must level off.
import { listReplications, parseScenario } from '@overtakt/engine';
import { exampleScenario } from '@overtakt/examples';
import { createPool } from '@overtakt/pool';

const study = parseScenario(exampleScenario('thesis'));
const pool = createPool({ threads: 2 });
const peaks = [];
for (let seed = 1; seed <= 50; seed++) {
  const scenario = { ...study, experiment: { ...study.experiment, seed } };
  await pool.replicate(scenario, listReplications(scenario));
  const group = Math.floor((seed - 1) / 10);
  peaks[group] = Math.max(peaks[group] ?? 0, Math.round(process.memoryUsage.rss() / 2 ** 20));
}
await pool.close();
console.log(`Most memory after a run, in each ten of 50 runs: ${peaks.join(', ')} MB`);
if (peaks[4] > 1.2 * Math.max(peaks[0], peaks[1])) process.exitCode = 1;
