import { Arena, RecentCopies, type Store } from './arena.js';

/** Each kind of reuse can be switched off, so that tests can show that none of them changes a result. */
export interface Reuse {
  /** A car's error-free schedule on a flexible band serves every replication, level and design. */
  carSchedules: boolean;
  /** A station's schedule serves every car that agrees on the options that touch the station. */
  stationSchedules: boolean;
  /** A schedule changed by an error or a delay serves the replication's other levels. */
  reschedules: boolean;
  /** The share of the usual memory that all this may take, from 0 to 1. */
  memory: number;
}

export const FULL_REUSE: Reuse = { carSchedules: true, stationSchedules: true, reschedules: true, memory: 1 };
export const NO_REUSE: Reuse = {
  carSchedules: false,
  stationSchedules: false,
  reschedules: false,
  memory: 1,
};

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

/** Kept apart, so that nothing crowds out what saves more time for each byte. That is the order here. */
export interface Budgets {
  summaries: MemoryBudget;
  starts: Store;
  graphs: Store;
}

const MEGABYTES = { summaries: 48, starts: 80, graphs: 112, passingSummaries: 32, recent: 48 };

/** The most that one simulator keeps when its `memory` is 1. */
export const REUSE_BYTES = Object.values(MEGABYTES).reduce((sum, part) => sum + part) * 2 ** 20;

/** All that one simulator may keep. */
export class Memory {
  /** For as long as it lives. */
  readonly lasting: Budgets;
  private readonly recent: RecentCopies;
  private readonly megabyte: number;

  constructor(share: number) {
    this.megabyte = share * 2 ** 20;
    this.recent = new RecentCopies(MEGABYTES.recent * this.megabyte);
    this.lasting = {
      summaries: new MemoryBudget(MEGABYTES.summaries * this.megabyte),
      starts: new Arena(MEGABYTES.starts * this.megabyte),
      graphs: new Arena(MEGABYTES.graphs * this.megabyte),
    };
  }

  /** For one replication. They take over the memory of the last one's. */
  passing(): Budgets {
    const { recent } = this;
    recent.empty();
    const summaries = new MemoryBudget(MEGABYTES.passingSummaries * this.megabyte);
    return { summaries, starts: recent, graphs: recent };
  }
}
