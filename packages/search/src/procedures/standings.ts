import { estimate, halfWidth, throughputsOf } from './estimates.js';
import type { Combination, Estimate, SearchedDesign, Winner } from '../results.js';
import type { SampleBook } from '../samples.js';
import { priceOf, type Selection } from './selection.js';
import type { Candidate } from './space.js';
import type { SearchSpec } from '../spec/schema.js';

type Rated = Omit<SearchedDesign, 'onAreaFront' | 'onCostFront'>;

/** The designs that no other beats on throughput without taking more. */
export function frontOf<Design extends Combination & { throughput: Estimate }>(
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

/** Every candidate that has been simulated, with its throughput and how it fared. */
export function standingsOf(
  spec: SearchSpec,
  candidates: readonly Candidate[],
  { leader, contenders }: Selection,
  winner: Winner | null,
  book: SampleBook,
): SearchedDesign[] {
  const { goal, tolerance, maxReplications } = spec;
  const sampled = (candidate: Candidate) => throughputsOf(book.outcomes(candidate, [1, maxReplications]));
  const leading = leader ? sampled(leader) : [];
  const anchor = winner?.throughput ?? (leader && estimate(leading));
  const contending = new Set(contenders);

  function rate(candidate: Candidate, throughputs: number[]): { throughput: Estimate; close: boolean } {
    if (goal.type === 'cheapest' || !anchor) {
      const throughput = estimate(throughputs);
      const asCheap = !!winner && priceOf(goal, candidate.combination) <= priceOf(goal, winner);
      const mayReach = goal.type === 'cheapest' && throughput.mean + halfWidth(throughput) >= goal.target;
      return {
        throughput: (candidate === leader && winner?.throughput) || throughput,
        close: asCheap && mayReach,
      };
    }
    // Designs were dropped at different stages. Their own means would carry the luck of different replications,
    // which cancels in the paired difference from the leader.
    const difference = estimate(
      leading.slice(0, throughputs.length).map((lead, index) => throughputs[index]! - lead),
    );
    const close = -difference.mean <= Math.max(tolerance * anchor.mean, halfWidth(difference));
    return { throughput: shift(anchor, difference), close };
  }

  function standingOf(candidate: Candidate, close: boolean): Rated['standing'] {
    if (winner) return candidate === leader ? 'winner' : close ? 'tied' : 'dropped';
    return candidate === leader || contending.has(candidate) ? 'contending' : 'dropped';
  }

  const rated = candidates.flatMap((candidate): Rated[] => {
    const throughputs = sampled(candidate);
    if (throughputs.length === 0) return [];
    const { throughput, close } = rate(candidate, throughputs);
    const standing = standingOf(candidate, close);
    return [{ ...candidate.combination, replications: throughputs.length, throughput, standing }];
  });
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
