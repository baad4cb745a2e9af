import type { Unit } from '../types.js';
import { SECONDS_IN, unitOfWord } from './units.js';

export type Duration =
  /** A number alone, still as text since its decimal mark depends on the column. */
  | { form: 'bare'; number: string }
  | { form: 'with-units'; parts: { number: string; unit: Unit }[] }
  /** `1:30`, which is 1.5 minutes or hours. */
  | { form: 'two-fields'; value: number; unit?: Unit }
  | { form: 'exact'; seconds: number };

const NUMBER = String.raw`(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[.,]?\d[\d.,]*(?:e[+-]?\d+)?)`;
const BARE = new RegExp(String.raw`^\+?(?:${NUMBER}|\d{1,3}(?:['’]\d{3})+(?:[.,]\d+)?)$`, 'i');
const PART = new RegExp(String.raw`(${NUMBER}) ?([^\d\s,]*)[ ,]*(?:(?:and|und|et|y) )?`, 'iy');
const CLOCK = /^(?:(\d+) ?(?:days?|d),? )?(\d+):([0-5]?\d)(?::([0-5]?\d))?(?:[.,](\d+))? ?(\D*)$/i;
const SMALLER: Partial<Record<Unit, Unit>> = { h: 'min', min: 's' };

function parseClock(text: string): Duration | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, days, first, second, third, fraction = '0', suffix = ''] = match;
  // A spreadsheet writes five minutes as 12:05:00 AM.
  const half = /^[ap]m$/i.test(suffix) ? suffix.toLowerCase() : undefined;
  const unit = unitOfWord(suffix);
  if (suffix && !half && !unit) return undefined;
  const rest = Number(`0.${fraction}`);
  if (third === undefined && !half && !days) {
    return { form: 'two-fields', value: Number(first) + (Number(second) + rest) / 60, unit };
  }
  const hours = half ? (Number(first) % 12) + (half === 'pm' ? 12 : 0) : Number(first);
  const minutes = (Number(days ?? 0) * 24 + hours) * 60 + Number(second);
  return { form: 'exact', seconds: minutes * 60 + Number(third ?? 0) + rest };
}

/** `90 s`, `1 min 30 s`, `1'30"` and `1h30`. */
function parseParts(text: string): Duration | undefined {
  const parts: { number: string; unit: Unit }[] = [];
  for (let at = 0; at < text.length; at = PART.lastIndex) {
    PART.lastIndex = at;
    const [, number, word] = PART.exec(text) ?? [];
    const before = parts.at(-1)?.unit;
    const unit = word ? unitOfWord(word) : before && SMALLER[before];
    if (!number || !unit || (before && SECONDS_IN[unit] >= SECONDS_IN[before])) return undefined;
    parts.push({ number, unit });
  }
  return parts.length > 0 ? { form: 'with-units', parts } : undefined;
}

export function parseDuration(cellText: string): Duration | undefined {
  if (/^\d+$/.test(cellText)) return { form: 'bare', number: cellText };
  if (cellText.length > 60) return undefined;
  const text = cellText.normalize('NFKC');
  if (BARE.test(text)) return { form: 'bare', number: text };
  // ISO 8601: PT1M30S.
  return parseClock(text) ?? parseParts(text.replace(/^P(?:(\d+D)T?|T)/, '$1'));
}
