import { sampleDurations, type Distribution } from '@overtakt/engine';

export type Duration = number | Distribution;
export type Shape = Distribution['distribution'] | 'fixed';

export const shapeOf = (duration: Duration | undefined): Shape =>
  typeof duration === 'object' ? duration.distribution : 'fixed';

/** NaN while a part of it is missing. */
export function meanOf(duration: Duration | undefined): number {
  if (typeof duration !== 'object') return duration ?? NaN;
  switch (duration.distribution) {
    case 'uniform':
      return (duration.min + duration.max) / 2;
    case 'triangular':
      return (duration.min + duration.mode + duration.max) / 3;
    case 'empirical': {
      const { values = [] } = duration as { values?: number[] };
      return values.reduce((sum, value) => sum + value, 0) / values.length;
    }
    default:
      return (duration as { mean?: number }).mean ?? NaN;
  }
}

/** A duration of another shape with the same mean. */
export function reshape(duration: Duration | undefined, shape: Shape): Duration {
  const mean = Math.round(meanOf(duration)) || 60;
  const shapes: Record<Shape, Duration> = {
    fixed: mean,
    lognormal: { distribution: 'lognormal', mean, sd: mean },
    exponential: { distribution: 'exponential', mean },
    uniform: { distribution: 'uniform', min: mean / 2, max: mean * 1.5 },
    triangular: { distribution: 'triangular', min: mean / 2, mode: mean, max: mean * 1.5 },
    empirical: { distribution: 'empirical', values: [mean] },
  };
  return shapes[shape];
}

const SAMPLES = 20_000;
const MOST_BINS = 30;

/** How the engine's own draws fall into bins of a round width, in percent. The longest 1% may lie beyond `end`. */
export function spreadOf(duration: Duration) {
  const sorted = Float64Array.from(sampleDurations(duration, SAMPLES, 1)).sort();
  const quantile = (share: number) => sorted[Math.floor(share * SAMPLES)] ?? 0;
  const least = Math.max(quantile(0.99), 1) / MOST_BINS;
  const decade = 10 ** Math.floor(Math.log10(least));
  const width = decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10);
  const bins = Math.floor(quantile(0.99) / width) + 1;
  const counts = new Uint32Array(bins);
  for (const value of sorted) {
    const bin = Math.floor(value / width);
    if (bin < bins) counts[bin] = (counts[bin] ?? 0) + 1;
  }
  return {
    width,
    end: bins * width,
    percents: Array.from(counts, (count) => (100 * count) / SAMPLES),
    median: quantile(0.5),
    longest: quantile(0.95),
  };
}
