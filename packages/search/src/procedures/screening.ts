import { summarise, tQuantile } from '@overtakt/engine';
import { FIRST_STAGE } from '../spec/schema.js';

/** The chance, over a whole search, of dropping the design that should win. */
const RISK = 0.05;
const STAGE_GROWTH = 1.6;
/** Holding a design against the leaders alone can only drop fewer, and keeps a stage's work linear. */
const RIVALS = 100;

/** A design in the running, with its throughput in each replication of the stage. */
export interface Entrant {
  throughputs: number[];
  /** What is to be kept low. Among equals, the lower wins. */
  price: number;
}

export interface Verdict<Kind> {
  /** The best so far; undefined if none is known to reach the target. */
  leader: Kind | undefined;
  /** Those that need more replications, if any do. */
  contenders: Kind[];
}

/** The replications after which a search takes stock: 5, 8, 13, 21 and so on up to the cap. */
export function stagesUpTo(cap: number): number[] {
  const stages = [];
  for (let stage = FIRST_STAGE; stage < cap; stage = Math.ceil(stage * STAGE_GROWTH)) stages.push(stage);
  return [...stages, cap];
}

/** How many standard deviations a mean must clear, when that many tests share the risk (Bonferroni). */
export function marginFactor(replications: number, tests: number): number {
  return tQuantile(1 - RISK / Math.max(1, tests), replications - 1) / Math.sqrt(replications);
}

const meanOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

function deviationOfDifferences(
  one: readonly number[],
  other: readonly number[],
  meanDifference: number,
): number {
  const squares = one.reduce((sum, value, index) => sum + (value - other[index]! - meanDifference) ** 2, 0);
  return Math.sqrt(squares / (one.length - 1));
}

/**
 * One stage of screening to the best (Nelson, Swann, Goldsman and Song, 2001). A design is dropped when it trails
 * another by more than the margin of their paired differences, less the tolerance. Among equals the first listed stays.
 */
export function screenForHighest<Kind extends Entrant>(
  entrants: readonly Kind[],
  factor: number,
  tolerance: number,
): Verdict<Kind> {
  const ranked = entrants
    .map((entrant) => ({ entrant, mean: meanOf(entrant.throughputs) }))
    .sort((a, b) => b.mean - a.mean || a.entrant.price - b.entrant.price);
  const indifference = tolerance * (ranked[0]?.mean ?? 0);
  const kept: typeof ranked = [];
  for (const { entrant, mean } of ranked) {
    // Only a design that stays may drop another, or a chain of near ties could carry the best one away.
    const beaten = kept.slice(0, RIVALS).some((rival) => {
      const lead = rival.mean - mean;
      const margin = factor * deviationOfDifferences(rival.entrant.throughputs, entrant.throughputs, lead);
      return lead >= margin - indifference;
    });
    if (!beaten) kept.push({ entrant, mean });
  }
  const contenders = kept.map(({ entrant }) => entrant);
  return { leader: contenders[0], contenders: contenders.length > 1 ? contenders : [] };
}

/**
 * One stage of the same rule against a fixed target. The leader is the cheapest design that is known to reach it,
 * and only cheaper ones that are still in doubt contend. With a factor of 0 the means decide.
 */
export function screenForCheapest<Kind extends Entrant>(
  entrants: readonly Kind[],
  factor: number,
  tolerance: number,
  target: number,
  earlierLeader?: Kind,
): Verdict<Kind> {
  const judged = entrants.map((entrant) => {
    const { mean, sd } = summarise(entrant.throughputs);
    return { entrant, mean, margin: Math.max(0, factor * (sd ?? 0) - tolerance * target) };
  });
  const [cheapest] = judged
    .filter(({ mean, margin }) => mean - margin >= target)
    .sort((a, b) => a.entrant.price - b.entrant.price || b.mean - a.mean);
  const leader = cheapest?.entrant ?? earlierLeader;
  const contenders = judged
    .filter(
      ({ entrant, mean, margin }) => mean + margin >= target && entrant.price < (leader?.price ?? Infinity),
    )
    .map(({ entrant }) => entrant);
  return { leader, contenders };
}
