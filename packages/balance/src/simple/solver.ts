import type { Budget } from '../budget.js';
import type { Outcome, Plan, Solver, Target } from '../solver.js';
import { grainOf } from '../time.js';
import { BestFirstSearch } from './best-first.js';
import { Graph } from './graph.js';
import { fillStationByStation } from './hoffmann.js';
import { lowerBoundOf, poseProblems } from './problem.js';
import { strategyFor } from './strategy.js';

const HOFFMANN_STEPS = 5_000;

/** For the simple problem: one agent at a station, whose load is the sum of its times. */
export class SimpleSolver implements Solver {
  private readonly graphs: Graph[];
  private readonly grain: number;
  /** In units of the grain. */
  private readonly times: Float64Array;

  /** Every arc must point to a higher number. */
  constructor(times: Float64Array, successors: readonly (readonly number[])[]) {
    this.graphs = Graph.bothWays(successors);
    this.grain = grainOf(times);
    this.times = times.map((time) => time / this.grain);
  }

  solve(cycle: number, target: Target, budget: Budget): Outcome {
    const problems = poseProblems(this.graphs, this.times, Math.floor(cycle / this.grain));
    budget.spend(this.times.length * Math.min(this.times.length + 200, 3_000));
    const outcome: Outcome = { plan: undefined, lowerBound: lowerBoundOf(problems) };
    let { most } = target;
    const enough = () => Math.max(target.enough, outcome.lowerBound);
    const isSettled = () => most < outcome.lowerBound || (outcome.plan !== undefined && most < enough());
    const offer = (loads: Int32Array[] | undefined) => {
      if (!loads || loads.length > most) return;
      outcome.plan = planOf(this.times.length, loads);
      most = loads.length - 1;
    };

    for (const problem of problems) {
      if (isSettled()) return outcome;
      const order = problem.graph.sortBy((task) => problem.tails[task]!);
      offer(fillStationByStation(problem, order, HOFFMANN_STEPS, budget));
      if (budget.isSpent()) return outcome;
    }

    for (let round = 0; !isSettled() && !budget.isSpent(); round++) {
      const strategy = strategyFor(problems, round, most);
      budget.spend(50 * this.times.length);
      const search = new BestFirstSearch(strategy, most, budget.atMost(strategy.steps));
      const exhausted = search.run(enough());
      offer(search.best);
      if (exhausted) outcome.lowerBound = most + 1;
    }
    return outcome;
  }
}

function planOf(size: number, loads: Int32Array[]): Plan {
  const stations = new Int32Array(size);
  loads.forEach((load, station) => {
    for (const task of load) stations[task] = station;
  });
  return { stationCount: loads.length, stations, turns: new Uint8Array(size) };
}
