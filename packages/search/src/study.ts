import type { Scenario } from '@overtakt/engine';
import type { Procedure, Step } from './procedures/procedure.js';
import type { StudyResult } from './results.js';
import { SampleBook, takeSamples, type Replicate, type Sample } from './samples.js';
import { planSearch } from './procedures/search.js';
import type { StudySpec } from './spec/schema.js';
import { planSweep } from './procedures/sweep.js';
import { planUntilSure } from './procedures/until-sure.js';

export interface Study<Result = StudyResult> {
  /**
   * What to simulate next, given the samples so far in any order. Simulate all of a step's requests before
   * acting on the next step's; in between, its `progress` and `result` are good for showing.
   * @throws InvalidScenario if the engine refused a design that cannot be skipped, such as the baseline.
   */
  step(samples: Iterable<Sample>): Step<Result>;
}

function procedureOf(scenario: Scenario, spec: StudySpec): Procedure<StudyResult> {
  if (spec.kind === 'sweep') return planSweep(scenario, spec);
  return spec.kind === 'search' ? planSearch(scenario, spec) : planUntilSure(scenario, spec);
}

/** `spec` must come from `checkStudy` on the same scenario. */
export function planStudy<Spec extends StudySpec>(
  scenario: Scenario,
  spec: Spec,
): Study<Extract<StudyResult, { kind: Spec['kind'] }>>;
export function planStudy(scenario: Scenario, spec: StudySpec): Study {
  const procedure = procedureOf(scenario, spec);
  return { step: (samples) => procedure(new SampleBook(samples)) };
}

/** Takes a study to its end, round by round. */
export async function runStudy<Result>(
  study: Study<Result>,
  replicate: Replicate,
  onStep?: (step: Step<Result>) => void,
): Promise<Result> {
  let samples: Sample[] = [];
  while (true) {
    const step = study.step(samples);
    onStep?.(step);
    if (step.requests.length === 0) return step.result;
    samples = samples.concat(await takeSamples(step.requests, replicate));
  }
}
