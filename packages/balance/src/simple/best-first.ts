import FlatQueue from 'flatqueue';
import { hasBit, setBit, wordsFor } from '../bits.js';
import type { Budget } from '../budget.js';
import { LoadFinder } from './loads.js';
import { Memory, NO_STATE } from './memory.js';
import type { Problem } from './problem.js';
import type { Strategy } from './strategy.js';

/**
 * Branch, bound and remember (Sewell and Jacobson, 2012). A branch fills one more station; bounds and
 * dominance cut branches; the memory sees to it that no set of tasks is explored twice. The search is cyclic:
 * it expands the best state with one station, then the best with two, and so on, and starts over.
 */
export class BestFirstSearch {
  /** The tasks of each station in the best balance found. */
  best: Int32Array[] | undefined;

  private readonly memory: Memory;
  private readonly problem: Problem;
  private readonly finders: LoadFinder[];
  /** For each number of filled stations, the end that takes the next. */
  private readonly turns: LoadFinder[] = [];
  /** Open states, by their number of stations. */
  private readonly queues: FlatQueue[] = [];
  private readonly child: Int32Array;
  private readonly weightsLeft: Float64Array;
  private leftNothingOut = true;

  /** Looks for a balance with at most `mostStations`, and then for ever better ones. */
  constructor(
    private readonly strategy: Strategy,
    private mostStations: number,
    private readonly budget: Budget,
  ) {
    const { problem } = strategy.ends[0]!;
    this.problem = problem;
    this.memory = new Memory(problem.graph.size);
    this.finders = strategy.ends.map((end) => new LoadFinder(end.problem, end.order, budget));
    this.child = new Int32Array(wordsFor(problem.graph.size));
    this.weightsLeft = new Float64Array(problem.weighings.length);
    this.open(0, NO_STATE, 0);
  }

  /** Stops at `enough` stations. Returns true if it has shown that there is nothing more to find. */
  run(enough: number): boolean {
    for (let active = true; active;) {
      active = false;
      for (let stations = 0; stations < this.mostStations; stations++) {
        if (this.mostStations < enough || this.budget.isSpent()) return false;
        const state = this.queues[stations]?.pop();
        if (state === undefined) continue;
        this.expand(state, stations);
        active = true;
      }
    }
    return this.leftNothingOut;
  }

  private expand(state: number, stations: number): void {
    const { times, cycle, weighings } = this.problem;
    const { merits, stepsPerState, loadsPerState } = this.strategy;
    const { child, weightsLeft } = this;
    const assigned = this.memory.assignedIn(state);
    const finder = (this.turns[stations] ??= this.narrowerEnd(assigned));

    let timeLeft = 0;
    let tasksLeft = 0;
    let merit = 0;
    weightsLeft.fill(0);
    for (let task = 0; task < times.length; task++) {
      if (hasBit(assigned, 0, task)) {
        merit += merits[task]!;
        continue;
      }
      tasksLeft++;
      timeLeft += times[task]!;
      for (let index = 0; index < weighings.length; index++)
        weightsLeft[index]! += weighings[index]!.weights[task]!;
    }

    const stationsLeft = this.mostStations - stations;
    const stationsAhead =
      this.mostStations - this.turns.filter((end, turn) => turn < stations && end === finder).length;
    let loads = 0;
    let bestGain = -Infinity;
    finder.mostIdle = stationsLeft * cycle - timeLeft;
    if (finder.mostIdle < 0) return;
    const listedAll = finder.visitLoads(assigned, stationsAhead, stepsPerState, (idle) => {
      if (finder.size === tasksLeft) {
        this.finish(state, finder);
        return;
      }
      const gain = finder.weigh(merits);
      if (loads >= loadsPerState && gain <= bestGain) {
        this.leftNothingOut = false;
        return;
      }
      if (!this.restMayFit(finder, stationsLeft - 1) || finder.isDominated(idle)) return;
      child.set(assigned);
      for (let index = 0; index < finder.size; index++) setBit(child, 0, finder.tasks[index]!);
      if (!this.open(stations + 1, state, merit + gain)) return;
      loads++;
      bestGain = Math.max(bestGain, gain);
    });
    if (!listedAll) this.leftNothingOut = false;
  }

  /** Going where there is less choice leaves the stations with the most for last, when few tasks remain. */
  private narrowerEnd(assigned: Int32Array): LoadFinder {
    return this.finders.reduce((a, b) => (b.timeInReach(assigned) < a.timeInReach(assigned) ? b : a));
  }

  private restMayFit(finder: LoadFinder, stations: number): boolean {
    return this.problem.weighings.every(
      ({ weights, capacity }, index) =>
        this.weightsLeft[index]! - finder.weigh(weights) <= stations * capacity,
    );
  }

  /** Queues the state in `child`, if it is new. */
  private open(stations: number, parent: number, merit: number): boolean {
    if (this.memory.isFull) return (this.leftNothingOut = false);
    this.budget.spend(20 + this.child.length);
    const state = this.memory.remember(this.child, stations, parent);
    if (state === NO_STATE) return false;
    (this.queues[stations] ??= new FlatQueue()).push(state, -merit);
    return true;
  }

  /** The finder's load is the last after `state`. Each earlier one is what a state adds to its parent. */
  private finish(last: number, finder: LoadFinder): void {
    const { memory } = this;
    const loads: Int32Array[] = [finder.tasks.slice(0, finder.size)];
    for (let state = last; memory.parentOf(state) !== NO_STATE; state = memory.parentOf(state)) {
      const after = memory.assignedIn(state);
      const before = memory.assignedIn(memory.parentOf(state));
      const load = this.problem.graph.order.filter(
        (task) => hasBit(after, 0, task) && !hasBit(before, 0, task),
      );
      if (this.turns[memory.stationsOf(state) - 1]!.problem.graph.backward) loads.push(load);
      else loads.unshift(load);
    }
    this.best = loads;
    this.mostStations = loads.length - 1;
  }
}
