import type { CompiledTask } from '../work/product.js';

/** A delay from an earlier station or band: the task cannot start before `until`. */
export interface Hold {
  task: CompiledTask;
  until: number;
}

export const NO_HOLDS: readonly Hold[] = [];

/** What the heap holds for each one that is kept. */
export const HOLD_BYTES = 60;
