import { hasBit, setBit, wordsFor } from '../bits.js';
import type { Budget } from '../budget.js';
import { LoadFinder } from './loads.js';
import type { Problem } from './problem.js';

/** A station chooses among the first so many tasks that are left, which keeps a huge line's cost linear. */
const TASKS_IN_VIEW = 1_000;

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
  const { times, cycle } = problem;
  const finder = new LoadFinder(problem, order, budget);
  const assigned = new Int32Array(wordsFor(order.length));
  const loads: Int32Array[] = [];
  let inView: number[] = [];
  for (let seen = 0; seen < order.length || inView.length > 0;) {
    let time = inView.reduce((sum, task) => sum + times[task]!, 0);
    for (; seen < order.length && (inView.length < TASKS_IN_VIEW || time <= 2 * cycle); seen++) {
      inView.push(order[seen]!);
      time += times[order[seen]!]!;
    }

    let fullest = new Int32Array();
    finder.order = Int32Array.from(inView);
    finder.mostIdle = cycle;
    finder.visitLoads(assigned, Infinity, budget.isSpent() ? 0 : stepsPerStation, (idle) => {
      fullest = finder.tasks.slice(0, finder.size);
      finder.mostIdle = idle - 1;
    });
    for (const task of fullest) setBit(assigned, 0, task);
    inView = inView.filter((task) => !hasBit(assigned, 0, task));
    loads.push(fullest);
  }
  return problem.graph.backward ? loads.reverse() : loads;
}
