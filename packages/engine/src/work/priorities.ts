import type { CarGraph } from './car-graph.js';
import { sortOrRefuseCycle } from './cycles.js';
import type { OptionSet } from './option-set.js';

export type PriorityRule = 'dependents' | 'critical-path' | 'other-agents';

/** Builds a car's graph, and puts its blocks in the order in which they get free agents. Returns its workload. */
export function buildRanked(graph: CarGraph, options: OptionSet, rule: PriorityRule): number {
  const { kernel } = graph;
  if (rule === 'other-agents') return graph.build(options, () => rankByOtherAgents(graph));
  const workload = graph.build(options);
  if (rule === 'dependents') kernel.rankByDependents();
  else {
    sortOrRefuseCycle(graph);
    kernel.rankByLongestPath();
  }
  return workload;
}

function rankByOtherAgents(graph: CarGraph): void {
  const { kernel, scope, blocks } = graph;
  const highest = kernel.scoreByOtherAgents();
  // An immediate constraint between stations cannot hold exactly: one end goes last, and the other first.
  const handovers = scope.handovers.filter((handover) => blocks.hasConstraint(handover));
  for (const { from } of handovers) if (scope.has(from)) kernel.score[graph.blockOf(from)] = 0;
  for (const { to } of handovers) if (scope.has(to)) kernel.score[graph.blockOf(to)] = highest + 1;
  kernel.rankByScore();
}
