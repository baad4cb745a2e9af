import { setBit, wordsFor } from '../bits.js';
import type { Budget } from '../budget.js';
import { LoadFinder } from './loads.js';
import type { Problem } from './problem.js';

/**
 * Hoffmann's heuristic: gives each station in turn the fullest load that a short search finds. It always
 * finishes; once the budget is spent it takes the first load it meets. Returns the tasks of each station.
 */
export function fillStationByStation(
  problem: Problem,
  order: Int32Array,
  stepsPerStation: number,
  budget: Budget,
): Int32Array[] {
  const finder = new LoadFinder(problem, order, budget);
  const assigned = new Int32Array(wordsFor(order.length));
  const loads: Int32Array[] = [];
  for (let left = order.length; left > 0;) {
    let fullest = new Int32Array();
    finder.mostIdle = problem.cycle;
    finder.visitLoads(assigned, Infinity, budget.isSpent() ? 0 : stepsPerStation, (idle) => {
      fullest = finder.tasks.slice(0, finder.size);
      finder.mostIdle = idle - 1;
    });
    for (const task of fullest) setBit(assigned, 0, task);
    left -= fullest.length;
    loads.push(fullest);
  }
  return problem.graph.backward ? loads.reverse() : loads;
}
