import { LIMITS, type Scenario } from '@overtakt/engine';
import { countCombinations } from '../spec/check.js';
import { estimate, halfWidth, netPresentValueOf, savingOf, throughputsOf } from './estimates.js';
import { unusedDesignId } from '../spec/parameters.js';
import { factsOf, progressOf, type Procedure } from './procedure.js';
import type { Estimate, SearchResult, Winner } from '../results.js';
import type { SampleBook, Span } from '../samples.js';
import { select } from './selection.js';
import { countRefusals, narrow, spaceOf, withoutFaulty, type Candidate, type Space } from './space.js';
import type { Goal, SearchSpec } from '../spec/schema.js';
import { standingsOf } from './standings.js';
import { describeValues, RESOURCE_LABELS } from '../present/wording.js';

/** Areas and costs are sums of products, and a design that is exactly at a limit must pass it. */
const ROUNDING = 1e-12;

function withinLimits(space: Space, { limits }: SearchSpec): Space {
  const seen = new Set<string>();
  return narrow(space, ({ design, combination }) => {
    const exceeded = (['agents', 'area', 'investment', 'yearlyCost'] as const).find(
      (resource) => (combination[resource] ?? 0) > (limits[resource] ?? Infinity) * (1 + ROUNDING),
    );
    if (exceeded) return `over the limit on ${RESOURCE_LABELS[exceeded]}`;
    if (seen.has(design.id)) return 'the same design as another combination';
    seen.add(design.id);
    return undefined;
  });
}

function judgeTarget(goal: Goal, throughput: Estimate): Winner['target'] {
  if (goal.type !== 'cheapest') return null;
  if (throughput.mean - halfWidth(throughput) >= goal.target) return 'reached';
  return throughput.mean + halfWidth(throughput) < goal.target ? 'missed' : 'too-close';
}

/** Screens the designs in stages on common random numbers, then measures the winner afresh. */
export function planSearch(scenario: Scenario, spec: SearchSpec): Procedure<SearchResult> {
  const space = withinLimits(spaceOf(scenario, spec), spec);
  const baseline = { design: space.baseline.design, errorLevel: spec.errorLevel };
  const fresh: Span = [spec.maxReplications + 1, spec.maxReplications + spec.confirmations];

  function confirm(candidate: Candidate, book: SampleBook): Winner {
    const outcomes = book.outcomes(candidate, fresh);
    const baselineOutcomes = book.outcomes(baseline, fresh);
    const throughput = estimate(throughputsOf(outcomes));
    const name = describeValues(spec.axes, candidate.combination.values).slice(0, LIMITS.nameLength);
    return {
      ...candidate.combination,
      design: { id: unusedDesignId(scenario.designs, 'best'), name, bands: candidate.design.bands },
      replications: outcomes.length,
      throughput,
      baselineThroughput: estimate(throughputsOf(baselineOutcomes)),
      saving: savingOf(outcomes, baselineOutcomes),
      netPresentValue: netPresentValueOf(
        scenario.costs,
        { assets: candidate.assets, outcomes },
        { assets: space.baseline.assets, outcomes: baselineOutcomes },
      ),
      target: judgeTarget(spec.goal, throughput),
    };
  }

  return (book) => {
    book.refuseIfFaulty(baseline, 'designs[0]');
    const { candidates, refusals } = withoutFaulty(space, book);
    const selection = select(spec, candidates, book);
    const selecting = selection.requests.length > 0;
    const chosen = selecting ? undefined : selection.leader;
    const requests = chosen ? book.missing([baseline, chosen], fresh) : selection.requests;
    const winner = chosen && requests.length === 0 ? confirm(chosen, book) : null;
    return {
      requests,
      progress: progressOf(book, requests.length + (selecting ? 2 * spec.confirmations : 0)),
      result: {
        kind: 'search',
        ...factsOf(scenario, book, requests),
        spec,
        combinations: countCombinations(spec.axes),
        skipped: countRefusals(refusals),
        enumeration: candidates.length * spec.maxReplications,
        settled: selection.contenders.length === 0,
        winner,
        designs: standingsOf(spec, candidates, selection, winner, book),
      },
    };
  };
}
