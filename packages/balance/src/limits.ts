export const BALANCE_LIMITS = {
  /** The time limit when none is given. */
  defaultSeconds: 10,
  seconds: 3_600,
  work: 3_600_000,
  agentsPerStation: 20,
  /** Blocks in a band that has several agents at a station, delays, fixed tasks or alternatives. */
  scheduledBlocks: 5_000,
  /** What one search may remember. When that is full it goes on without hope of a proof. */
  memoryBytes: 128 * 1024 * 1024,
} as const;

/** A `work` budget for a balance that nobody should have to wait for. */
export const QUICK_WORK = 300;
