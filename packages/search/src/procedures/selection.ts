import type { ReplicationRequest } from '@overtakt/engine';
import { throughputsOf } from './estimates.js';
import type { Combination } from '../results.js';
import type { SampleBook } from '../samples.js';
import { marginFactor, screenForCheapest, screenForHighest, stagesUpTo, type Entrant } from './screening.js';
import type { Candidate } from './space.js';
import type { Goal, SearchSpec } from '../spec/schema.js';

/** How far the choice among the candidates has come. */
export interface Selection {
  /** What the current stage lacks; none once the choice is made. */
  requests: ReplicationRequest[];
  leader: Candidate | undefined;
  /** Those still in the running; at the end, those that the cap left undecided. */
  contenders: Candidate[];
}

type Runner = Entrant & { candidate: Candidate };

export function priceOf(goal: Goal, combination: Combination): number {
  if (goal.type === 'cheapest') return combination[goal.by]!;
  return combination.yearlyCost ?? combination.area;
}

/** Goes through the stages for as long as the samples last. */
export function select(spec: SearchSpec, candidates: Candidate[], book: SampleBook): Selection {
  const { goal, tolerance, maxReplications } = spec;
  const stages = stagesUpTo(maxReplications);
  const tests = candidates.length * stages.length;
  let runners: Runner[] = [];
  let leader: Runner | undefined;
  let contenders = candidates;
  const screen = (factor: number) =>
    goal.type === 'cheapest'
      ? screenForCheapest(runners, factor, tolerance, goal.target, leader)
      : screenForHighest(runners, factor, tolerance);

  for (const stage of stages) {
    const requests = book.missing(contenders, [1, stage]);
    if (requests.length > 0 || contenders.length === 0)
      return { requests, leader: leader?.candidate, contenders };
    runners = contenders.map((candidate) => ({
      candidate,
      throughputs: throughputsOf(book.outcomes(candidate, [1, stage])),
      price: priceOf(goal, candidate.combination),
    }));
    const verdict = screen(marginFactor(stage, tests));
    leader = verdict.leader;
    runners = verdict.contenders;
    contenders = runners.map(({ candidate }) => candidate);
  }
  // The cap has come first, so the means decide among those that are left.
  return { requests: [], leader: (screen(0).leader ?? leader)?.candidate, contenders };
}
