/** Stirling's series, after shifting the argument up to where it is good to the last digit. */
function logGamma(x: number): number {
  let product = 1;
  for (; x < 20; x++) product *= x;
  const y = 1 / (x * x);
  const series = (1 / 12 - y * (1 / 360 - y * (1 / 1260 - y / 1680))) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series - Math.log(product);
}

/** The regularised incomplete beta function at x, given 1 − x as well so that neither loses digits. */
function incompleteBeta(x: number, rest: number, a: number, b: number): number {
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(rest, x, b, a);
  // Its continued fraction, by Lentz's method.
  let fraction = 1;
  let upper = 1;
  let lower = 0;
  for (let step = 1; step < 10_000; step++) {
    const m = Math.floor(step / 2);
    const term = (x * (step % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + step - 1) * (a + step));
    lower = 1 / (1 + term * lower);
    upper = 1 + term / upper;
    fraction *= upper * lower;
    if (Math.abs(upper * lower - 1) < 1e-15) break;
  }
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  return Math.exp(a * Math.log(x) + b * Math.log(rest) - logBeta) / (a * fraction);
}

const upperTail = (t: number, df: number) =>
  incompleteBeta(df / (df + t * t), (t * t) / (df + t * t), df / 2, 0.5) / 2;

let last = { p: NaN, df: NaN, quantile: NaN };

/** The p-quantile of Student's t. The degrees of freedom need not be whole. */
export function tQuantile(p: number, df: number): number {
  if (!(p > 0 && p < 1 && df > 0))
    throw new RangeError(`There is no t quantile at ${p} with ${df} degrees of freedom.`);
  if (p <= 0.5) return p === 0.5 ? 0 : -tQuantile(1 - p, df);
  // A run asks for the same one for each of its measures.
  if (last.p === p && last.df === df) return last.quantile;
  let low = 0;
  let high = 1;
  while (upperTail(high, df) > 1 - p) [low, high] = [high, 2 * high];
  while (high - low > 1e-13 * high) {
    const middle = (low + high) / 2;
    if (upperTail(middle, df) > 1 - p) low = middle;
    else high = middle;
  }
  last = { p, df, quantile: high };
  return high;
}
