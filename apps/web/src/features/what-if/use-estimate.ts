import { summariseRun, type RunResult, type Scenario } from '@overtakt/engine';
import { useEffect, useRef, useState } from 'react';
import { Estimator, type Question, type Reply } from './estimator';

export interface Estimate extends Omit<Reply, 'results'> {
  /** Undefined if the question was refused. */
  run: RunResult | undefined;
}

/** The least time between two redraws of an estimate that is only narrowing. */
const NARROWING_MS = 150;

function estimateOf(scenario: Scenario, { question, results, done, total, refusal }: Reply): Estimate {
  const experiment = { ...scenario.experiment, errorLevels: [question.errorLevel], replications: total };
  const run = refusal
    ? undefined
    : summariseRun({ ...scenario, designs: question.designs, experiment }, results);
  return { question, done, total, refusal, run };
}

/** The newest estimate, which for a moment after a change is that of an earlier question. */
export function useEstimate(scenario: Scenario, question: Question): Estimate | undefined {
  const [estimate, setEstimate] = useState<Estimate>();
  const estimator = useRef<Estimator>(null);

  useEffect(() => {
    let shown: Question | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const opened = new Estimator(scenario, (reply) => {
      const urgent = reply.question !== shown || reply.done === reply.total;
      if (!urgent && timer !== undefined) return;
      shown = reply.question;
      clearTimeout(timer);
      timer = setTimeout(
        () => {
          timer = undefined;
          setEstimate(estimateOf(scenario, reply));
        },
        urgent ? 0 : NARROWING_MS,
      );
    });
    estimator.current = opened;
    return () => {
      clearTimeout(timer);
      opened.close();
    };
  }, [scenario]);

  useEffect(() => estimator.current?.ask(question), [scenario, question]);
  return estimate;
}
