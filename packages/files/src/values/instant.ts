import { isDate, SECONDS_PER_DAY, textOf, UNIX_EPOCH_DAY, type Cell } from '../grid/cell.js';
import type { ReadOptions } from '../types.js';
import { readingsOf } from './number.js';
import { fold } from './words.js';

export type DateOrder = NonNullable<ReadOptions['dateOrder']>;

/** A point in time as a log writes it. It has a date, a time of day or both. */
export interface Instant {
  /** Days since 1970 with each order of day and month; NaN where that order gives no date. */
  day?: Record<DateOrder, number>;
  /** Seconds since midnight, less the offset of a time zone that the text states. */
  time?: number;
}

const LANGUAGES = 'en de es fr it pt nl sv pl cs hu ro tr ru'.split(' ');
let monthNames: [name: string, month: number][] | undefined;
const monthOfWord = new Map<string, number | undefined>();

function listMonthNames(): [string, number][] {
  return LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month): [string, number] => {
      const name = format.formatToParts(Date.UTC(2001, month, 1)).find(({ type }) => type === 'month');
      return [fold(name?.value ?? ''), month + 1];
    });
  }).concat([
    ['mrz', 3],
    ['maerz', 3],
  ]);
}

function monthOf(word: string): number | undefined {
  if (word.length < 3) return undefined;
  if (!monthOfWord.has(word)) {
    if (monthOfWord.size > 1000) monthOfWord.clear();
    const folded = fold(word);
    monthOfWord.set(word, (monthNames ??= listMonthNames()).find(([name]) => name.startsWith(folded))?.[1]);
  }
  return monthOfWord.get(word);
}

function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / 1000 / SECONDS_PER_DAY
    : NaN;
}

const either = (day: number) => ({ 'day-first': day, 'month-first': day });

function parseDate(text: string): Instant['day'] {
  const fields: string[] = /^(\d{4})(\d\d)(\d\d)T?$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [first = NaN, second = NaN, third = NaN] = fields.map(Number);
  const yearLeads = fields[0]?.length === 4;
  if (fields.length === 2) {
    // Of "mar. 4 mars" the last word is the month.
    const month = text
      .match(/\p{L}+/gu)
      ?.map(monthOf)
      .findLast(Boolean);
    if (!month) return undefined;
    return either(yearLeads ? dayNumber(first, month, second) : dayNumber(second, month, first));
  }
  if (fields.length !== 3) return undefined;
  if (yearLeads) return either(dayNumber(first, second, third));
  const dayFirst = dayNumber(third, second, first);
  // Nobody who puts the month first writes points.
  if (/\d\. ?\d+\./.test(text) && !Number.isNaN(dayFirst)) return either(dayFirst);
  return { 'day-first': dayFirst, 'month-first': dayNumber(third, first, second) };
}

const TIME =
  /(?<![\d:])(오전|오후|上午|下午|午前|午後)? ?(\d{1,2})(?::|h|時|时)(\d\d)(?:[:分](\d\d(?:[.,]\d+)?))?[分秒]? ?([ap]\.? ?m\b\.?)? ?(?:Z|UTC|GMT|Uhr|h\b)? ?(?:([+-])(\d\d):?(\d\d)?$)?/i;

function timeOf(match: RegExpExecArray): number | undefined {
  const [, before, hour, minute, second = '0', after, sign, zoneHours = '0', zoneMinutes = '0'] = match;
  const half = before ?? after;
  const hours = half ? (Number(hour) % 12) + (/^p|오후|下午|午後/i.test(half) ? 12 : 0) : Number(hour);
  const seconds = Number(second.replace(',', '.'));
  const time = hours * 3600 + Number(minute) * 60 + seconds;
  if (time > SECONDS_PER_DAY || Number(minute) > 59 || seconds >= 61) return undefined;
  return time - (sign === '-' ? -1 : 1) * (Number(zoneHours) * 3600 + Number(zoneMinutes) * 60);
}

function fromDays(days: number, hasDate: boolean): Instant {
  const toTime = (fraction: number) => Math.round(fraction * SECONDS_PER_DAY * 1000) / 1000;
  if (!hasDate) return { time: toTime(days) };
  const time = toTime(days % 1);
  return { day: either(Math.floor(days) - UNIX_EPOCH_DAY), time };
}

/** A spreadsheet's serial number, or a Unix time in seconds or milliseconds. */
function fromNumber(value: number): Instant | undefined {
  if (value < 1 || (value > 20_000 && value < 80_000)) {
    // Exports keep too few decimals for anything finer than a second.
    const instant = fromDays(value, value > 1);
    return { ...instant, time: Math.round(instant.time ?? 0) };
  }
  if (value > 5e8 && value < 5e9) return { day: either(0), time: value };
  return value > 5e11 && value < 5e12 ? { day: either(0), time: value / 1000 } : undefined;
}

export function parseInstant(cell: Cell): Instant | undefined {
  if (typeof cell === 'object' && cell.type === 'time') return fromDays(cell.days, isDate(cell));
  const text = textOf(cell).normalize('NFKC');
  if (text.length > 80) return undefined;
  // Eight digits are a date, as in 20260131.
  const { point, comma } = /[-:/]|^\d{8}$/.test(text) ? {} : readingsOf(text);
  const number = [point, comma]
    .map((value) => (value === undefined ? undefined : fromNumber(value)))
    .find(Boolean);
  if (number) return number;

  const clock = TIME.exec(text);
  const time = clock ? timeOf(clock) : undefined;
  const dateText = (
    clock ? `${text.slice(0, clock.index)} ${text.slice(clock.index + clock[0].length)}` : text
  ).trim();
  if (clock && time === undefined) return undefined;
  if (dateText === '') return clock ? { time } : undefined;
  const day = parseDate(dateText);
  return day && Object.values(day).some((value) => !Number.isNaN(value)) ? { day, time } : undefined;
}
