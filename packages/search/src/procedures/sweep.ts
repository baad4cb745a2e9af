import type { Scenario } from '@overtakt/engine';
import { countCombinations } from '../spec/check.js';
import { estimate, netPresentValueOf, savingOf } from './estimates.js';
import { factsOf, progressOf, type Procedure } from './procedure.js';
import type { SweepPoint, SweepResult } from '../results.js';
import type { Outcome, SampleBook, Span } from '../samples.js';
import { countRefusals, spaceOf, withoutFaulty, type Candidate } from './space.js';
import type { SweepSpec } from '../spec/schema.js';

/** One round: every combination, and the baseline at each level, on the same replications. */
export function planSweep(scenario: Scenario, spec: SweepSpec): Procedure<SweepResult> {
  const space = spaceOf(scenario, spec);
  const span: Span = [1, spec.replications];
  const baselineFor = ({ errorLevel }: Candidate) => ({ design: space.baseline.design, errorLevel });

  function pointsOf(candidate: Candidate, book: SampleBook): SweepPoint[] {
    const baseline = book.outcomes(baselineFor(candidate), span);
    const outcomes = book.outcomes(candidate, [1, baseline.length]);
    if (outcomes.length === 0) return [];
    const measure = (key: keyof Outcome) => estimate(outcomes.map((outcome) => outcome[key]));
    return [
      {
        ...candidate.combination,
        errorLevel: candidate.errorLevel,
        replications: outcomes.length,
        throughput: measure('throughput'),
        completion: measure('completion'),
        saving: savingOf(outcomes, baseline),
        idleAfterFinish: measure('idleAfterFinish'),
        haltsAtEnd: measure('haltsAtEnd'),
        netPresentValue: netPresentValueOf(
          scenario.costs,
          { assets: candidate.assets, outcomes },
          { assets: space.baseline.assets, outcomes: baseline },
        ),
      },
    ];
  }

  return (book) => {
    const { candidates, refusals } = withoutFaulty(space, book);
    const baselines = candidates.map(baselineFor);
    for (const baseline of baselines) book.refuseIfFaulty(baseline, 'designs[0]');
    const requests = book.missing([...baselines, ...candidates], span);
    return {
      requests,
      progress: progressOf(book, requests.length),
      result: {
        kind: 'sweep',
        ...factsOf(scenario, book, requests),
        spec,
        combinations: countCombinations(spec.axes),
        skipped: countRefusals(refusals),
        points: candidates.flatMap((candidate) => pointsOf(candidate, book)),
      },
    };
  };
}
