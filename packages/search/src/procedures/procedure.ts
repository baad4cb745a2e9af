import { ENGINE_VERSION, type ReplicationRequest, type Scenario } from '@overtakt/engine';
import type { StudyFacts, StudyResult } from '../results.js';
import type { SampleBook } from '../samples.js';

export interface Step<Result = StudyResult> {
  /** What the current round lacks. None means that the study has ended. */
  requests: ReplicationRequest[];
  /** In replications. Where later rounds depend on this one, `total` counts only those that are certain. */
  progress: { done: number; total: number };
  /** The answer, or the view so far. */
  result: Result;
}

/** A study as a pure function of its samples. It keeps no state, so it resumes from stored samples alone. */
export type Procedure<Result> = (book: SampleBook) => Step<Result>;

export function factsOf(
  scenario: Scenario,
  book: SampleBook,
  requests: readonly ReplicationRequest[],
): StudyFacts {
  const { costs } = scenario;
  return {
    scenario: scenario.name,
    synthetic: scenario.synthetic ?? false,
    engineVersion: ENGINE_VERSION,
    seed: scenario.experiment.seed,
    scenarioDesigns: scenario.designs.map(({ id, name = id }) => ({ id, name })),
    baseline: scenario.designs[0]!.id,
    prices: costs ? { currency: costs.currency, illustrative: costs.illustrative } : null,
    simulated: book.size,
    partial: requests.length > 0,
  };
}

export const progressOf = (book: SampleBook, left: number) => ({ done: book.size, total: book.size + left });
