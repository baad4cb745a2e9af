import type { ReadOptions } from '../types.js';

export type DecimalMark = NonNullable<ReadOptions['decimal']>;

const WHOLE = /^\d{1,15}$/;
const GROUPED_BY_SPACES = /^\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?$/;
const SHAPES: Record<DecimalMark, RegExp> = {
  point: /^(?:\d+\.?\d*|\.\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?)(?:e[+-]?\d+)?$/i,
  comma: /^(?:\d+,?\d*|,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?)(?:e[+-]?\d+)?$/i,
};

/** What a number without a sign means with each decimal mark. `1,234` has two meanings; a word has none. */
export function readingsOf(text: string): Partial<Record<DecimalMark, number>> {
  if (WHOLE.test(text)) return { point: Number(text), comma: Number(text) };
  if (text.length > 40) return {};
  const digits = GROUPED_BY_SPACES.test(text) ? text.replace(/[ '’]/g, '') : text.replace(/^\+/, '');
  return {
    point: SHAPES.point.test(digits) ? Number(digits.replaceAll(',', '')) : undefined,
    comma: SHAPES.comma.test(digits) ? Number(digits.replaceAll('.', '').replace(',', '.')) : undefined,
  };
}

/** The decimal mark that the numbers among these texts leave no doubt of, if they agree. */
export function provenDecimalMark(texts: Iterable<string>): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  for (const text of texts) {
    const { point, comma } = readingsOf(/^[\d.,]+/.exec(text)?.[0] ?? '');
    if (point !== undefined && comma === undefined) proven.add('point');
    if (comma !== undefined && point === undefined) proven.add('comma');
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** A count or a number in a sequence, also as `12.0` or in full-width digits. */
export function wholeNumberOf(text: string): number | undefined {
  const plain = text.normalize('NFKC');
  if (!/^\d{1,15}(?:[.,]0{1,2}|(?:\.\d+)?e\+?\d{1,2})?$/i.test(plain)) return undefined;
  const value = Number(plain.replace(',', '.'));
  return Number.isSafeInteger(value) ? value : undefined;
}

/** The engine counts microseconds, and 0.1 min must not become 6.000000000000001 s. */
export const roundSeconds = (seconds: number) => Math.round(seconds * 1e6) / 1e6;
