import { estimate, halfWidth, throughputsOf } from './estimates.js';
import type { Combination, Estimate, SearchedDesign, Winner } from '../results.js';
import type { SampleBook } from '../samples.js';
import { priceOf, type Selection } from './selection.js';
import type { Candidate } from './space.js';
import type { SearchSpec } from '../spec/schema.js';

type Rated = Omit<SearchedDesign, 'onAreaFront' | 'onCostFront'>;

/** How many of the fastest designs every other is held against. */
const RIVALS = 10;

/** The designs that no other beats on throughput without taking more. */
function frontOf<Design extends Combination & { throughput: Estimate }>(
  designs: readonly Design[],
  resource: 'area' | 'yearlyCost',
): Set<Design> {
  const byUse = designs
    .filter((design) => design[resource] !== null)
    .sort((a, b) => a[resource]! - b[resource]! || b.throughput.mean - a.throughput.mean);
  const front = new Set<Design>();
  let best = -Infinity;
  for (const design of byUse) {
    if (design.throughput.mean <= best) continue;
    best = design.throughput.mean;
    front.add(design);
  }
  return front;
}

function shift(anchor: Estimate, difference: Estimate): Estimate {
  const mean = anchor.mean + difference.mean;
  const half = Math.hypot(halfWidth(anchor), halfWidth(difference));
  return { mean, ci95: Number.isFinite(half) ? [mean - half, mean + half] : null };
}

/** A candidate with its throughput in each replication, and the estimate to show. */
interface Measured {
  candidate: Candidate;
  throughputs: number[];
  throughput: Estimate;
}

/** On the replications that both have. */
function leadOf(one: readonly number[], other: readonly number[]): Estimate {
  return estimate(one.slice(0, other.length).map((value, index) => value - other[index]!));
}

/** Those that neither the winner nor another of the fastest designs beats clearly, and by more than the tolerance. */
function asFast(measured: readonly Measured[], winner: Measured, tolerance: number): Measured[] {
  const fastest = measured.toSorted((a, b) => b.throughput.mean - a.throughput.mean).slice(0, RIVALS);
  const indifference = tolerance * winner.throughput.mean;
  return measured.filter(({ throughputs }) =>
    [winner, ...fastest].every((rival) => {
      const lead = leadOf(rival.throughputs, throughputs);
      return lead.mean <= Math.max(indifference, halfWidth(lead));
    }),
  );
}

function tiedWith(
  winner: Measured,
  measured: readonly Measured[],
  { goal, tolerance }: SearchSpec,
): Measured[] {
  if (goal.type === 'highest-throughput') return asFast(measured, winner, tolerance);
  const price = ({ candidate }: Measured) => priceOf(goal, candidate.combination);
  return measured.filter(
    (each) =>
      price(each) <= price(winner) && each.throughput.mean + halfWidth(each.throughput) >= goal.target,
  );
}

/** Every candidate that has been simulated, with its throughput and how it fared. */
export function standingsOf(
  spec: SearchSpec,
  candidates: readonly Candidate[],
  { leader, contenders }: Selection,
  winner: Winner | null,
  book: SampleBook,
): SearchedDesign[] {
  const sampled = (candidate: Candidate) =>
    throughputsOf(book.outcomes(candidate, [1, spec.maxReplications]));
  const leading = leader ? sampled(leader) : [];
  const anchor = winner?.throughput ?? (leader && estimate(leading));

  function throughputOf(candidate: Candidate, throughputs: number[]): Estimate {
    if (anchor && candidate === leader) return anchor;
    if (!anchor || spec.goal.type === 'cheapest') return estimate(throughputs);
    // Designs were dropped at different stages. Their own means would carry the luck of different replications,
    // which cancels in the paired difference from the leader.
    return shift(anchor, leadOf(throughputs, leading));
  }

  const measured = candidates.flatMap((candidate): Measured[] => {
    const throughputs = sampled(candidate);
    return throughputs.length > 0
      ? [{ candidate, throughputs, throughput: throughputOf(candidate, throughputs) }]
      : [];
  });
  const won = winner && measured.find(({ candidate }) => candidate === leader);
  const close = new Set(
    won ? tiedWith(won, measured, spec).map(({ candidate }) => candidate) : [leader, ...contenders],
  );
  const rated = measured.map((each): Rated => ({
    ...each.candidate.combination,
    replications: each.throughputs.length,
    throughput: each.throughput,
    standing: each === won ? 'winner' : !close.has(each.candidate) ? 'dropped' : won ? 'tied' : 'contending',
  }));
  // Of designs that are alike in both, the front takes the first, and that should be the winner.
  const winnerFirst = rated.toSorted(
    (a, b) => Number(b.standing === 'winner') - Number(a.standing === 'winner'),
  );
  const areaFront = frontOf(winnerFirst, 'area');
  const costFront = frontOf(winnerFirst, 'yearlyCost');
  return rated.map((design) => ({
    ...design,
    onAreaFront: areaFront.has(design),
    onCostFront: costFront.has(design),
  }));
}
