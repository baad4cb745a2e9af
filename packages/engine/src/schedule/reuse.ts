import { Arena } from './arena.js';

/** Each kind of reuse can be switched off, so that tests can show that none of them changes a result. */
export interface Reuse {
  /** A car's error-free schedule on a flexible band serves every replication, level and design. */
  carSchedules: boolean;
  /** A station's schedule serves every car that agrees on the options that touch the station. */
  stationSchedules: boolean;
  /** A schedule changed by an error or a delay serves the replication's other levels. */
  reschedules: boolean;
}

export const FULL_REUSE: Reuse = { carSchedules: true, stationSchedules: true, reschedules: true };

/**
 * Bounds a cache by turning new entries away once it is full. Cars are sampled evenly, so evicting an old
 * entry for a new one would gain nothing.
 */
export class MemoryBudget {
  constructor(private bytesLeft: number) {}

  admit(bytes: number): boolean {
    if (bytes > this.bytesLeft) return false;
    this.bytesLeft -= bytes;
    return true;
  }
}

const MEGABYTE = 2 ** 20;

/** Details, which are graphs and the starts of blocks, cannot crowd out the summaries that every car needs. */
export interface Budgets {
  summaries: MemoryBudget;
  details: Arena;
}

/** For what a simulator keeps as long as it lives. */
export const lastingBudgets = (): Budgets => ({
  summaries: new MemoryBudget(48 * MEGABYTE),
  details: new Arena(128 * MEGABYTE),
});

/** For what it keeps during one replication. They take over the memory of the last replication's. */
export function passingBudgets(last: Budgets | undefined): Budgets {
  last?.details.reset();
  return { summaries: new MemoryBudget(32 * MEGABYTE), details: last?.details ?? new Arena(48 * MEGABYTE) };
}
