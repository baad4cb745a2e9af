import { summariseRun, type ReplicationResult, type RunResult, type Scenario } from '@overtakt/engine';
import { studyAnswer, type UntilSureResult } from '@overtakt/search';
import { withOverrides } from '../support/experiment.js';
import { warn } from '../support/output.js';
import { conduct } from './conduct.js';

export interface SureRun {
  /** With the replications that it took. */
  scenario: Scenario;
  run: RunResult & { untilSure: Pick<UntilSureResult, 'sure' | 'replicationsNeeded' | 'rounds'> };
}

/** `points` is the half-width that every saving's interval must reach, in percentage points. */
export async function runUntilSure(
  given: Scenario,
  points: number,
  { maxReplications, threads }: { maxReplications?: number; threads: number },
): Promise<SureRun> {
  const results: ReplicationResult[][] = [];
  const input = { kind: 'until-sure', halfWidth: points / 100, maxReplications } as const;
  const study = await conduct(given, input, threads, (batch) => results.push(batch));
  warn(studyAnswer(study));
  const { replications, sure, replicationsNeeded, rounds } = study;
  const scenario = withOverrides(given, { replications });
  return {
    scenario,
    run: { ...summariseRun(scenario, results.flat()), untilSure: { sure, replicationsNeeded, rounds } },
  };
}
