import { formatNumber } from '../format.js';

/** Charts are drawn in a box this wide, which is half of the printed page. */
export const CHART_WIDTH = 340;

export interface Axis {
  /** Where a value falls, in the chart's coordinates. */
  at: (value: number) => number;
  ticks: { value: number; label: string }[];
}

/** A linear axis from `start` to `end` that takes in zero and every value, and ends on round numbers. */
export function axisFor(values: number[], start: number, end: number): Axis {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const roughStep = (high - low || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(roughStep));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= roughStep) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step - 1e-9) - first);
  return {
    at: (value) => start + ((value / step - first) / steps) * (end - start),
    ticks: Array.from({ length: steps + 1 }, (_, index) => {
      const value = (first + index) * step;
      return { value, label: formatNumber(value) };
    }),
  };
}
