import type { Summary } from './results.js';
import { tQuantile } from './student.js';

/** Summed from the first value, so that equal values give exactly that value. */
export function mean(values: readonly number[]): number {
  const first = values[0] ?? NaN;
  return first + values.reduce((sum, value) => sum + (value - first), 0) / values.length;
}

function variance(values: readonly number[]): number {
  const centre = mean(values);
  return values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1);
}

function interval(centre: number, standardError: number, df: number): [number, number] {
  const halfWidth = standardError === 0 ? 0 : tQuantile(0.975, df) * standardError;
  return [centre - halfWidth, centre + halfWidth];
}

/** Mean, sample standard deviation and 95% interval of at least one value. */
export function summarise(values: readonly number[]): Summary {
  const centre = mean(values);
  if (values.length < 2) return { mean: centre, sd: null, ci95: null, values: [...values] };
  const sd = Math.sqrt(variance(values));
  const ci95 = interval(centre, sd / Math.sqrt(values.length), values.length - 1);
  return { mean: centre, sd, ci95, values: [...values] };
}

/** mean(a) − mean(b) for samples that are not paired, with Welch's 95% interval. */
export function welchInterval(a: readonly number[], b: readonly number[]): Pick<Summary, 'mean' | 'ci95'> {
  const difference = mean(a) - mean(b);
  if (a.length < 2 || b.length < 2) return { mean: difference, ci95: null };
  const [ofA, ofB] = [variance(a) / a.length, variance(b) / b.length];
  const df = (ofA + ofB) ** 2 / (ofA ** 2 / (a.length - 1) + ofB ** 2 / (b.length - 1));
  return { mean: difference, ci95: interval(difference, Math.sqrt(ofA + ofB), df) };
}

/** The mean of each number in values that all have one shape. */
export function meanOfEach<T>(values: readonly T[]): T {
  const [first] = values;
  if (typeof first === 'number') return mean(values as readonly number[]) as T;
  if (typeof first !== 'object' || first === null) return first as T;
  const at = (key: string | number) =>
    meanOfEach(values.map((value) => (value as Record<string, unknown>)[key]));
  if (Array.isArray(first)) return first.map((_, index) => at(index)) as T;
  return Object.fromEntries(Object.keys(first).map((key) => [key, at(key)])) as T;
}
