import { LIMITS } from '@overtakt/engine';
import type { Budget } from '../budget.js';
import type { Line } from '../line/line.js';
import { ScheduledSolver } from '../scheduled/solver.js';
import { SimpleSolver } from '../simple/solver.js';
import type { Plan, Solver } from '../solver.js';
import { amplyLongCycle, peakOf, shortestCycle, tighten, type TimedPlan } from './shortest-cycle.js';
import { smooth } from './smoothing.js';

/** Once the stations are settled, a lower peak is worth only this much more search. */
const STEPS_TO_LOWER_THE_PEAK = 15_000_000;

/** `lowerBound` is of what was made smallest. Without a plan, `impossible` tells whether that is proven. */
export type Solution = (TimedPlan & { lowerBound: number }) | { plan: undefined; impossible: boolean };

export const isSimple = ({ isAdditive, blocks }: Line): boolean =>
  isAdditive && blocks.every(({ fixedAt }) => fixedAt === undefined);

function solverFor(line: Line): Solver {
  if (!isSimple(line)) return new ScheduledSolver(line);
  const times = Float64Array.from(line.blocks, ({ length }) => length);
  return new SimpleSolver(
    times,
    line.blocks.map(({ next }) => next.map(({ block }) => block)),
  );
}

/** The fewest stations for a cycle, or exactly `stations` if given; then the smoothest loads on them. */
export function fitCycle(
  line: Line,
  cycle: number,
  stations: number | undefined,
  current: Plan | undefined,
  budget: Budget,
): Solution {
  const solver = solverFor(line);
  const fits = (plan: Plan) => peakOf(line, { plan, cycle }, budget) <= cycle;
  const most = stations ?? LIMITS.stations;
  const usable = current && current.stationCount <= most && fits(current) ? current : undefined;
  const target = { most: usable ? usable.stationCount - 1 : most, enough: stations ?? 1 };
  const searched =
    usable && stations !== undefined ? budget.atMost(0) : budget.share(isSimple(line) ? 0.95 : 0.7);
  const { plan: found = usable, lowerBound } = solver.solve(cycle, target, searched);
  if (!found) return { plan: undefined, impossible: lowerBound > most };

  let plan = { ...found, stationCount: stations ?? found.stationCount };
  if (!line.varies && !budget.isSpent()) {
    const spare = budget.share(0.5).atMost(STEPS_TO_LOWER_THE_PEAK);
    const lower = shortestCycle(line, solver, plan.stationCount, { plan, cycle }, spare);
    if (lower && fits(lower.plan)) plan = lower.plan;
  }
  return { plan: smooth(line, plan, cycle, budget), cycle, lowerBound };
}

/** The shortest cycle for a number of stations; then the smoothest loads within it. */
export function fitStations(
  line: Line,
  stations: number,
  current: Plan | undefined,
  budget: Budget,
): Solution {
  const polish = ({ plan, cycle }: TimedPlan, aim: Line, allowance: Budget) => {
    const tight = tighten(line, { plan, cycle }, allowance);
    return tighten(line, { plan: smooth(aim, plan, tight.cycle, allowance), cycle: tight.cycle }, allowance);
  };
  // The cycle follows the highest mean load, so the means come first.
  const byMeans = { ...line, varies: false };
  const usable =
    current && current.stationCount <= stations ? { ...current, stationCount: stations } : undefined;
  const start = usable && polish({ plan: usable, cycle: amplyLongCycle(line) }, byMeans, budget.share(0.3));
  const best = shortestCycle(
    line,
    solverFor(line),
    stations,
    start,
    budget.share(isSimple(line) ? 0.95 : 0.6),
  );
  if (!best) return { plan: undefined, impossible: false };
  const even = polish(best, byMeans, budget.share(line.varies ? 0.6 : 1));
  return { ...(line.varies ? polish(even, line, budget) : even), lowerBound: best.lowerBound };
}
