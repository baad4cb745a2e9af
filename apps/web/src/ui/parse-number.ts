/**
 * Reads a number as people type it, with a decimal point or comma. Undefined if it is none, and for the likes of
 * "1,250", which two readers would take for numbers a thousand times apart.
 */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim();
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(trimmed)) return undefined;
  const plain = trimmed.replace(',', '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return undefined;
  const value = Number(plain);
  return Number.isFinite(value) ? value : undefined;
}

/**
 * Numbers with spaces, lines or semicolons between them; NaN for a word that is none. Without any of those, commas
 * separate, unless there is only one: "0,5" is a half.
 */
export function parseNumbers(text: string): number[] {
  const list = text.trim().replace(/,$/, '');
  const byCommas = !/[\s;]/.test(list) && !/^\d+,\d+$/.test(list);
  return list
    .split(byCommas ? ',' : /,?[\s;]+/)
    .filter(Boolean)
    .map((word) => parseNumber(word) ?? NaN);
}

/** `value` times `factor`, without the binary noise of 0.07 × 100. */
export function rescale(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(12));
}
