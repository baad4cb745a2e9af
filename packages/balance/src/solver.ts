import type { Budget } from './budget.js';

/** Where each block is done. */
export interface Plan {
  stationCount: number;
  /** By block, from 0. */
  stations: Int32Array;
  /** By block: how far its agents are rotated among those of its station. See `agentAt`. */
  turns: Uint8Array;
}

export interface Target {
  /** A plan with more stations is of no use. */
  most: number;
  /** A plan with this many ends the search. */
  enough: number;
}

export interface Outcome {
  plan: Plan | undefined;
  /** No plan has fewer stations. Above `most`, it proves that the target cannot be met. */
  lowerBound: number;
}

/** Finds the fewest stations for a cycle time, which must hold the longest block. Every goal builds on this. */
export interface Solver {
  /** Makes one attempt even if the budget is spent. */
  solve(cycle: number, target: Target, budget: Budget): Outcome;
}
