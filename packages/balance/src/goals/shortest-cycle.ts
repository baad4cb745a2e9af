import type { Budget } from '../budget.js';
import { workOf, type Line } from '../line/line.js';
import { timesOf } from '../line/timetable.js';
import type { Plan, Solver } from '../solver.js';

/** Nobody sets a belt more finely than to the millisecond. */
const FINEST_STEP = 1_000;
const FIRST_STEPS_PER_PROBE = 200_000;
const GROWTH_PER_SWEEP = 4;

export interface TimedPlan {
  plan: Plan;
  cycle: number;
}

const stepOf = ({ grain, hasDelays }: Line) => (hasDelays ? FINEST_STEP : Math.max(grain, FINEST_STEP));
const roundUp = (line: Line, time: number) => Math.max(1, Math.ceil(time / stepOf(line))) * stepOf(line);

export function peakOf(line: Line, { plan, cycle }: TimedPlan, budget: Budget): number {
  return Math.max(...timesOf(line, plan, cycle, budget));
}

/** The same plan at the cycle of its busiest station, unless delays between stations need the longer one. */
export function tighten(line: Line, timed: TimedPlan, budget: Budget): TimedPlan {
  const tight = { plan: timed.plan, cycle: roundUp(line, peakOf(line, timed, budget)) };
  return tight.cycle < timed.cycle && peakOf(line, tight, budget) <= tight.cycle ? tight : timed;
}

/** A cycle that holds any one station's work, however the blocks are placed. */
export function amplyLongCycle(line: Line): number {
  const waits = ({ previous, notBefore }: Line['blocks'][number]) =>
    previous.reduce((most, { delay }) => Math.max(most, delay), notBefore);
  return roundUp(
    line,
    line.blocks.reduce((sum, block) => sum + block.length + waits(block), 0),
  );
}

/**
 * Bisects between the best cycle found and a lower bound. A probe that runs out of steps proves nothing, so the
 * bisection is repeated with ever more of them. Undefined if no cycle at all gives a plan.
 */
export function shortestCycle(
  line: Line,
  solver: Solver,
  stations: number,
  start: TimedPlan | undefined,
  budget: Budget,
): (TimedPlan & { lowerBound: number }) | undefined {
  const step = stepOf(line);
  const work = line.blocks.reduce((sum, block) => sum + workOf(block) * block.agents.length, 0);
  const longest = line.blocks.reduce((most, { length }) => Math.max(most, length), 0);
  let lowerBound = roundUp(line, Math.max(longest, work / stations / line.staffing.size));

  function probe(cycle: number, steps: number): TimedPlan | undefined {
    const outcome = solver.solve(cycle, { most: stations, enough: stations }, budget.atMost(steps));
    if (outcome.lowerBound > stations) lowerBound = cycle + step;
    return (
      outcome.plan && tighten(line, { plan: { ...outcome.plan, stationCount: stations }, cycle }, budget)
    );
  }

  let best = start && tighten(line, start, budget);
  const ample = amplyLongCycle(line);
  for (let margin = 0.02, cycle = 0; !best; margin *= 4) {
    if (cycle >= ample) return undefined;
    cycle = Math.min(ample, roundUp(line, lowerBound * (1 + margin)));
    best = probe(cycle, FIRST_STEPS_PER_PROBE);
  }

  for (
    let steps = FIRST_STEPS_PER_PROBE;
    lowerBound < best.cycle && steps < Infinity && !budget.isSpent();
    steps *= GROWTH_PER_SWEEP
  ) {
    for (let low = lowerBound; low < best.cycle && !budget.isSpent();) {
      const cycle: number = low + Math.floor((best.cycle - low) / step / 2) * step;
      const found = probe(cycle, steps);
      if (found) best = found;
      else low = cycle + step;
    }
  }
  return { ...best, lowerBound: Math.min(lowerBound, best.cycle) };
}
