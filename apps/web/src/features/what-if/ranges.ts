import { LIMITS } from '@overtakt/engine';
import type { DesignParameter } from '@overtakt/search';

export interface Range {
  min: number;
  max: number;
  step: number;
}

/** Twelve digits hide the binary noise of adding steps. */
export const tidy = (value: number) => Number(value.toPrecision(12));

/** From half the value to twice it, in round steps that pass through the value itself. */
function around(value: number): Range {
  const power = 10 ** Math.floor(Math.log10(value / 50));
  const step = tidy(value / power > 300 ? 5 * power : power);
  return {
    min: tidy(value - step * Math.floor(value / 2 / step)),
    max: tidy(value + step * Math.floor(value / step)),
    step,
  };
}

const upTo = (min: number, max: number, limit: number): Range => ({
  min,
  max: Math.min(max, limit),
  step: 1,
});

/** What a slider offers for a parameter that the run had at this value. Its field takes any other. */
export function rangeOf(parameter: DesignParameter, value: number): Range {
  switch (parameter) {
    case 'agents':
    case 'crew':
      return upTo(1, Math.max(2 * value, 8), LIMITS.agents);
    case 'spots':
      return upTo(1, Math.max(2 * value, 10), LIMITS.spots);
    case 'buffer':
      return upTo(0, Math.max(2 * value, 20), LIMITS.buffer);
    default:
      return around(value);
  }
}

export function levelRange(levels: readonly number[]): Range {
  const max = Math.max(4, ...levels);
  return { min: 0, max, step: max > 40 ? 1 : 0.05 };
}
