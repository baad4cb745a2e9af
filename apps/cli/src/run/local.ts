import { createSimulator, effortPerReplication, listReplications, summariseRun } from '@overtakt/engine';
import type { RunResult, Scenario } from '@overtakt/engine';

/** A run of fewer tasks is over before threads have started. */
const WORTH_THREADS = 20_000_000;

export async function runLocally(
  scenario: Scenario,
  threads: number,
  onProgress: (done: number, total: number) => void,
): Promise<RunResult> {
  const keys = listReplications(scenario);
  const tasks = keys.length * effortPerReplication(scenario);
  let done = 0;
  onProgress(done, keys.length);

  if (threads === 1 || keys.length === 1 || tasks < WORTH_THREADS) {
    const simulator = createSimulator(scenario);
    const results = keys.map((key) => {
      const result = simulator.replicate(key);
      onProgress(++done, keys.length);
      return result;
    });
    return summariseRun(scenario, results);
  }

  const { createPool } = await import('@overtakt/pool');
  const pool = createPool({ threads: Math.min(threads, keys.length) });
  try {
    const onResults = (batch: unknown[]) => onProgress((done += batch.length), keys.length);
    return summariseRun(scenario, await pool.replicate(scenario, keys, { onResults }));
  } finally {
    await pool.close();
  }
}
