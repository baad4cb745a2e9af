/** How a measure in the engine's units (seconds, fractions, metres) is shown to people. */
export interface Unit {
  symbol: string;
  /** What the engine's value is multiplied by. */
  scale: number;
  /** Decimals of a value that has no interval to go by. */
  decimals: number;
  /** Decimals beyond these mean nothing to a planner, however narrow the interval. */
  maxDecimals: number;
}

export const UNITS = {
  hours: { symbol: 'h', scale: 1 / 3600, decimals: 2, maxDecimals: 3 },
  minutes: { symbol: 'min', scale: 1 / 60, decimals: 1, maxDecimals: 2 },
  seconds: { symbol: 's', scale: 1, decimals: 1, maxDecimals: 2 },
  percent: { symbol: '%', scale: 100, decimals: 1, maxDecimals: 2 },
  points: { symbol: 'points', scale: 100, decimals: 1, maxDecimals: 2 },
  carsAnHour: { symbol: 'cars/h', scale: 1, decimals: 1, maxDecimals: 2 },
  metres: { symbol: 'm', scale: 1, decimals: 1, maxDecimals: 2 },
  squareMetres: { symbol: 'm²', scale: 1, decimals: 0, maxDecimals: 0 },
  /** A mean of counts, such as the cars in a buffer. */
  number: { symbol: '', scale: 1, decimals: 1, maxDecimals: 2 },
  count: { symbol: '', scale: 1, decimals: 0, maxDecimals: 0 },
} as const satisfies Record<string, Unit>;

/** A mean with its 95% interval. The engine's `Summary` is one. */
export interface Estimate {
  mean: number;
  ci95: readonly [number, number] | null;
}

/** The one unit in which a set of durations reads best. */
export function timeUnitFor(...seconds: number[]): Unit {
  const longest = Math.max(0, ...seconds.map(Math.abs));
  if (longest >= 2 * 3600) return UNITS.hours;
  return longest >= 1000 ? UNITS.minutes : UNITS.seconds;
}

/** Half the interval's width; 0 without one, and for what is only the rounding of equal values. */
export function marginOf({ mean, ci95 }: Estimate): number {
  const margin = ci95 ? (ci95[1] - ci95[0]) / 2 : 0;
  return margin > 1e-12 * Math.abs(mean) + 1e-14 ? margin : 0;
}

/**
 * The decimals that an interval supports: down to the first digit of its margin, or the second if the
 * first is 1 or 2. Negative for a wide margin, where −1 rounds to tens, as long as the mean keeps two digits.
 */
export function decimalsOf(estimate: Estimate, unit: Unit): number {
  const margin = marginOf(estimate) * unit.scale;
  if (margin === 0) return unit.decimals;
  const [digits, exponent] = margin.toExponential(1).split('e').map(Number) as [number, number];
  const twoDigitsOfMean = Math.min(0, 1 - Math.floor(Math.log10(Math.abs(estimate.mean * unit.scale))));
  return Math.min(unit.maxDecimals, Math.max(twoDigitsOfMean, (digits < 3 ? 1 : 0) - exponent));
}

const formats = new Map<string, Intl.NumberFormat>();

/** The same in every locale, so that a server and a browser agree. Without `decimals`, up to six as needed. */
export function formatNumber(value: number, decimals?: number): string {
  if (!Number.isFinite(value)) return '–';
  const shown = decimals === undefined ? undefined : Math.max(0, decimals);
  const step = 10 ** -Math.min(0, decimals ?? 0);
  let format = formats.get(String(shown));
  if (!format) {
    format = new Intl.NumberFormat('en-US', {
      minimumFractionDigits: shown ?? 0,
      maximumFractionDigits: shown ?? 6,
      signDisplay: 'negative',
    });
    formats.set(String(shown), format);
  }
  return format.format(step > 1 ? Math.round(value / step) * step : value).replace('-', '−');
}

function withSymbol(text: string, { symbol }: Unit): string {
  return symbol === '' || symbol === '%' ? text + symbol : `${text} ${symbol}`;
}

/** "28.66 h" */
export function formatValue(value: number, unit: Unit, decimals = unit.decimals): string {
  return withSymbol(formatNumber(value * unit.scale, decimals), unit);
}

/** "300 s", "42.5 min", "28.66 h" */
export function formatDuration(seconds: number): string {
  const unit = timeUnitFor(seconds);
  return formatValue(seconds, unit, unit === UNITS.seconds && Number.isInteger(seconds) ? 0 : undefined);
}

/** "28.7 h": the mean alone, with the digits that its interval supports. */
export function formatMean(estimate: Estimate, unit: Unit): string {
  return formatValue(estimate.mean, unit, decimalsOf(estimate, unit));
}

/** "28.7 ± 0.3". A margin too small to show is rounded up, so that it never reads as certainty. */
export function formatPlusMinus(value: number, margin: number, decimals: number): string {
  const mean = formatNumber(value, decimals);
  return margin > 0 ? `${mean} ± ${formatNumber(Math.max(margin, 10 ** -decimals), decimals)}` : mean;
}

/** "28.7 ± 0.3 h", or "28.66 h" without a spread. */
export function formatEstimate(estimate: Estimate, unit: Unit): string {
  const { scale } = unit;
  return withSymbol(
    formatPlusMinus(estimate.mean * scale, marginOf(estimate) * scale, decimalsOf(estimate, unit)),
    unit,
  );
}

/** "28.3 to 29.0 h"; null without a spread. */
export function formatInterval(estimate: Estimate, unit: Unit): string | null {
  if (!estimate.ci95 || marginOf(estimate) === 0) return null;
  const decimals = decimalsOf(estimate, unit);
  const [low, high] = estimate.ci95;
  const from =
    unit.symbol === '%' ? formatValue(low, unit, decimals) : formatNumber(low * unit.scale, decimals);
  return `${from} to ${formatValue(high, unit, decimals)}`;
}

/** "1:04:09" on the simulated clock. */
export function formatClock(seconds: number): string {
  const whole = Math.floor(Math.max(0, seconds));
  const twoDigits = (part: number) => String(Math.floor(part) % 60).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${twoDigits(whole / 60)}:${twoDigits(whole)}`;
}

/** "1 car", "1,385 cars" */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

/** "a, b and c" */
export function formatList(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
