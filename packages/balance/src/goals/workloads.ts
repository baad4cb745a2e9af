import type { Job } from '../line/band-work.js';
import type { Block } from '../line/line.js';

/**
 * How sharply the cost of a load rises: by a factor of e for each fifth of a cycle. Much flatter, and long
 * overruns would hardly matter; much steeper, and only the rarest cars would.
 */
const STEEPNESS = 5;
const LARGEST_EXPONENT = 500;

/** One agent's work at one station, and what smoothing holds against it. */
export interface Workload {
  /** Adds a block, or with a sign of -1 takes it away. */
  book(block: Block, sign: number): void;
  /** The agent's work, by the same measure as the station's time. */
  readonly time: number;
  /** `waiting` is how much longer the station takes than its busiest agent. */
  cost(waiting: number, stationTime: number): number;
}

/** For cars that are all alike, or counted at their worst: a sum of squares. */
export class SteadyWorkload implements Workload {
  time = 0;

  constructor(private readonly cycle: number) {}

  book({ length, counts }: Block, sign: number): void {
    if (counts) this.time += sign * length;
  }

  cost(_waiting: number, stationTime: number): number {
    return (this.time ** 2 + stationTime ** 2) / this.cycle ** 2;
  }
}

/**
 * For work that varies from car to car. The belt waits for the slowest of all agents, and the sum over agents of
 * the mean of exp(steepness × time) bounds how long that takes on average. Lowering the sum parts the tasks of a
 * heavy option, and gives room to whoever has the most that varies. Options count as independent.
 */
export class VaryingWorkload implements Workload {
  time = 0;
  /** How much longer than `time` a steady load would be that costs the same. */
  private premium = 0;
  /** By condition: how much longer the agent works on a car that meets it than on one that does not. */
  private readonly extras = new Map<string, number>();
  private readonly steepness: number;

  constructor(cycle: number) {
    this.steepness = STEEPNESS / cycle;
  }

  book({ length, jobs }: Block, sign: number): void {
    this.time += sign * length;
    for (const { variation } of jobs) if (variation) this.vary(variation, sign);
  }

  cost(waiting: number): number {
    return Math.exp(
      Math.min(LARGEST_EXPONENT, this.steepness * (this.time + this.premium + waiting) - STEEPNESS),
    );
  }

  private vary({ condition, chance, extra }: NonNullable<Job['variation']>, sign: number): void {
    const before = this.extras.get(condition) ?? 0;
    const now = before + sign * extra;
    this.extras.set(condition, now);
    this.premium += this.premiumOf(now, chance) - this.premiumOf(before, chance);
  }

  /** In whole ticks, so that taking a block away restores the sum exactly. */
  private premiumOf(extra: number, chance: number): number {
    const growth = Math.expm1(Math.min(LARGEST_EXPONENT, this.steepness * extra));
    return Math.round(Math.log1p(chance * growth) / this.steepness - chance * extra);
  }
}
