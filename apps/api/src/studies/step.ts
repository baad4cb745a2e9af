// Runs on a thread of its own, as a step reads every sample of its study.
import type { Scenario } from '@overtakt/engine';
import { planStudy, studyAnswer, type Sample, type Step, type Study, type StudySpec } from '@overtakt/search';
import { LRUCache } from 'lru-cache';

/** A step with its result as JSON text. */
export interface StoredStep extends Omit<Step, 'result'> {
  result: string;
  answer: string;
}

/** Planning checks every design, so it is kept from one step to the next. */
const planned = new LRUCache<string, Study>({ max: 4 });

export function stepStudy(id: string, scenario: Scenario, spec: string, batches: string[]): StoredStep {
  const study = planned.get(id) ?? planStudy(scenario, JSON.parse(spec) as StudySpec);
  planned.set(id, study);
  const step = study.step(batches.flatMap((batch) => JSON.parse(batch) as Sample[]));
  return { ...step, result: JSON.stringify(step.result), answer: studyAnswer(step.result) };
}
