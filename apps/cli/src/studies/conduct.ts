import type { ReplicationResult, Scenario } from '@overtakt/engine';
import { createPool } from '@overtakt/pool';
import {
  checkStudy,
  planStudy,
  runStudy,
  type Parameter,
  type Replicate,
  type StudyResult,
  type StudySpec,
} from '@overtakt/search';
import { ProgressBar } from '../support/progress.js';
import { UserFault } from '../support/user-fault.js';
import { flagAt } from './options.js';

/** A study as the flags give it, before it is checked. */
type Unchecked<Kind> = { kind: Kind; axes?: readonly { parameter: Parameter }[] } & Record<string, unknown>;

/** Checks a study and runs it on this machine. `onResults` sees each replication in full. */
export async function conduct<Kind extends StudySpec['kind']>(
  scenario: Scenario,
  input: Unchecked<Kind>,
  threads: number,
  onResults?: (batch: ReplicationResult[]) => void,
): Promise<Extract<StudyResult, { kind: Kind }>> {
  const checked = checkStudy(scenario, input);
  if (!checked.ok) {
    const lines = checked.faults.map(({ path, message }) => `${flagAt(path, input.axes ?? [])}: ${message}`);
    throw new UserFault(lines.join('\n'));
  }

  // The threads start while the study is planned.
  const pool = createPool({ threads });
  const bar = new ProgressBar();
  let progress = { done: 0, total: 0 };
  const replicate: Replicate = (requests) =>
    pool.replicate(scenario, requests, {
      onResults(batch) {
        bar.update((progress.done += batch.length), progress.total);
        onResults?.(batch);
      },
    });
  try {
    const study = planStudy(scenario, checked.spec);
    const result = await runStudy(study, replicate, (step) => (progress = { ...step.progress }));
    return result as Extract<StudyResult, { kind: Kind }>;
  } finally {
    bar.finish();
    await pool.close();
  }
}
