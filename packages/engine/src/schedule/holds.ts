import { NONE, type BlockGraph } from '../work/block-graph.js';
import type { OptionSet } from '../work/option-set.js';
import { holds, type CompiledTask } from '../work/product.js';
import type { Scope } from '../work/scope.js';
import type { ListScheduler } from './list-scheduler.js';

/** A delay from an earlier station or band: the task cannot start before `until`. */
export interface Hold {
  task: CompiledTask;
  until: number;
}

export const NO_HOLDS: readonly Hold[] = [];

/** The holds that a schedule puts on later scopes, in its own time, the longest first. */
export function holdsLeftBy(
  scope: Scope,
  options: OptionSet,
  graph: BlockGraph,
  start: Float64Array,
): readonly Hold[] {
  if (scope.delaysOut.length === 0) return NO_HOLDS;
  const left: Hold[] = [];
  for (const { from, to, delay, condition } of scope.delaysOut) {
    const block = graph.blockOf[scope.placeOf(from)]!;
    if (block === NONE || !holds(condition, options)) continue;
    left.push({ task: to, until: start[block]! + graph.duration[block]! + delay });
  }
  return left.sort((a, b) => b.until - a.until);
}

export function imposeHolds(
  scheduler: ListScheduler,
  scope: Scope,
  graph: BlockGraph,
  all: readonly Hold[],
): void {
  for (const { task, until } of all) {
    const block = graph.blockOf[scope.placeOf(task)]!;
    if (block !== NONE) scheduler.delayBlock(block, until);
  }
}
