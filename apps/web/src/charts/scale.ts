import { formatNumber } from '@overtakt/report';
import { getNiceTickValues } from 'recharts';
import type { Estimate } from './series';

export const formatTick = (value: number) => formatNumber(value);

/** Four significant digits, for a value that has no interval to go by. */
export const formatRoughly = (value: number) => formatNumber(Number(value.toPrecision(4)));

export function describeEstimate({ value, interval, text }: Estimate): string {
  if (text) return text;
  return interval
    ? `${formatRoughly(value)} (${interval.map(formatRoughly).join(' to ')})`
    : formatRoughly(value);
}

export const extentOf = ({ value, interval }: Estimate): number[] => [value, ...(interval ?? [])];

export interface Scale {
  domain: [number, number];
  ticks: number[];
}

/** Round ticks that cover the values, with no empty step at either end. */
export function scaleOver(values: Iterable<number>, tickCount = 6): Scale {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  if (low > high || (low === 0 && high === 0)) return { domain: [0, 1], ticks: [0, 1] };
  if (high - low < Math.abs(high) * 1e-7) {
    const margin = Math.abs(high) / 20;
    [low, high] = [low - margin, high + margin];
  }
  const all = getNiceTickValues([low, high], tickCount, true, 'snap125');
  const first = all.findLast((tick) => tick <= low) ?? low;
  const last = all.find((tick) => tick >= high) ?? high;
  return { domain: [first, last], ticks: all.filter((tick) => tick >= first && tick <= last) };
}
