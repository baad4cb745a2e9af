import { valueAtLevel, type ValueAtLevel } from './break-even.js';
import type { CostDriver, TornadoBar } from './results.js';
import { COST_LIMITS, type Costs } from './schema.js';
import { COST_LABELS } from './wording.js';

/** How far a tornado chart lowers and raises each input, as a fraction of it. */
export const TORNADO_SWING = 0.2;

const PRICE_DRIVERS = [
  'marginPerCar',
  'demand',
  'hoursPerYear',
  'wage',
  'flexiblePremium',
  'floorCost',
  'platformCost',
  'spotCost',
  'stationCost',
  'bufferCost',
  'trainingCost',
  'years',
  'discountRate',
] as const satisfies readonly CostDriver[];

function bar(
  driver: CostDriver,
  given: number,
  [least, most]: [number, number],
  valueWith: (input: number) => number,
): TornadoBar {
  const end = (swing: number) => {
    const input = Math.min(most, Math.max(least, given * (1 + swing)));
    return { input, netPresentValue: valueWith(input) };
  };
  return { driver, label: COST_LABELS[driver], low: end(-TORNADO_SWING), high: end(TORNADO_SWING) };
}

/** Near a cap on demand, lowering and raising an input can both lose, so the bar starts at the given value. */
function widthOf({ low, high }: TornadoBar, given: number): number {
  const values = [low.netPresentValue, high.netPresentValue, given];
  return Math.max(...values) - Math.min(...values);
}

/** Varies one input at a time. The error level stays within the simulated `levels`, which must rise. */
export function tornadoOf(
  costs: Costs,
  valueWith: (costs: Costs) => number,
  errorLevel: number,
  levels: readonly ValueAtLevel[],
): TornadoBar[] {
  const bars = PRICE_DRIVERS.flatMap((driver) => {
    const given = costs[driver];
    if (given === undefined) return [];
    const most = driver === 'hoursPerYear' ? COST_LIMITS.hoursPerYear : Infinity;
    return [bar(driver, given, [0, most], (input) => valueWith({ ...costs, [driver]: input }))];
  });
  const simulated: [number, number] = [levels[0]!.errorLevel, levels.at(-1)!.errorLevel];
  bars.push(bar('errorLevel', errorLevel, simulated, (input) => valueAtLevel(levels, input)));
  const value = valueWith(costs);
  const width = (each: TornadoBar) => widthOf(each, value);
  const rounding = 1e-9 * Math.max(...bars.map(width));
  return bars.filter((candidate) => width(candidate) > rounding).sort((a, b) => width(b) - width(a));
}
