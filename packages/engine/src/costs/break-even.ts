import type { Summary } from '../experiment/results.js';
import type { BreakEven, Crossing } from './results.js';

export interface ValueAtLevel {
  errorLevel: number;
  netPresentValue: Summary;
}

type Curve = (value: Summary) => number;

/** The level between two others where a straight line through a curve's values is zero, if it changes sign. */
function zeroBetween(from: ValueAtLevel, to: ValueAtLevel, curve: Curve): number | null {
  const before = curve(from.netPresentValue);
  const after = curve(to.netPresentValue);
  if (before > 0 === after > 0) return null;
  return from.errorLevel + ((to.errorLevel - from.errorLevel) * before) / (before - after);
}

function firstZero(levels: readonly ValueAtLevel[], curve: Curve): number | null {
  for (let index = 1; index < levels.length; index++) {
    const zero = zeroBetween(levels[index - 1]!, levels[index]!, curve);
    if (zero !== null) return zero;
  }
  return null;
}

/** The levels around a crossing at which the value's interval holds zero. */
function crossingInterval(
  levels: readonly ValueAtLevel[],
  before: number,
  rising: boolean,
): Crossing['ci95'] {
  if (levels.some((level) => !level.netPresentValue.ci95)) return null;
  const lower: Curve = (value) => value.ci95![0];
  const upper: Curve = (value) => value.ci95![1];
  const downwards = levels.slice(0, before + 2).reverse();
  const upwards = levels.slice(before);
  return [firstZero(downwards, rising ? upper : lower), firstZero(upwards, rising ? lower : upper)];
}

/** `levels` must rise. A cap on demand can make a design pay in the middle only, so there may be two crossings. */
export function breakEvenOf(design: string, levels: readonly ValueAtLevel[]): BreakEven {
  const crossings = levels.slice(1).flatMap((to, before): Crossing[] => {
    const errorLevel = zeroBetween(levels[before]!, to, (value) => value.mean);
    if (errorLevel === null) return [];
    const paysAbove = to.netPresentValue.mean > 0;
    return [{ errorLevel, paysAbove, ci95: crossingInterval(levels, before, paysAbove) }];
  });
  if (crossings.length > 0) return { design, pays: 'some', crossings };
  return { design, pays: levels.some((level) => level.netPresentValue.mean > 0) ? 'all' : 'none', crossings };
}

/** The mean value at a level within the simulated ones, which must rise. */
export function valueAtLevel(levels: readonly ValueAtLevel[], errorLevel: number): number {
  const index = levels.findIndex((level) => level.errorLevel >= errorLevel);
  const to = levels[index]!;
  const from = levels[index - 1];
  if (!from || to.errorLevel === errorLevel) return to.netPresentValue.mean;
  const share = (errorLevel - from.errorLevel) / (to.errorLevel - from.errorLevel);
  return from.netPresentValue.mean + share * (to.netPresentValue.mean - from.netPresentValue.mean);
}
