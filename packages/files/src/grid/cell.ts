/** A workbook's number that is shown as a date or a time. It counts days, from 30 December 1899 if a date. */
export interface TimeCell {
  type: 'time';
  days: number;
  showsSeconds: boolean;
}

/** A workbook's number whose format adds a word, as `0 "min"` does. */
export interface LabelledCell {
  type: 'labelled';
  value: number;
  label: string;
}

/** A workbook's error, or a formula without its result. */
export interface BrokenCell {
  type: 'broken';
  shown: string;
}

export type Cell = string | number | TimeCell | LabelledCell | BrokenCell | undefined;

export interface Row {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: readonly Cell[];
}

export interface Sheet {
  /** A text file's one sheet has none. */
  name?: string;
  hidden?: boolean;
  delimiter?: string;
  /** Without the empty ones. */
  rows: Row[];
}

export const SECONDS_PER_DAY = 86_400;
/** Days from a spreadsheet's day 0 to 1970. */
export const UNIX_EPOCH_DAY = 25_569;
/** A time cell of more than a year is a date. */
export const isDate = (cell: TimeCell) => cell.days > 366;

function timeText(cell: TimeCell): string {
  const seconds = Math.round(cell.days * SECONDS_PER_DAY);
  if (isDate(cell)) {
    const date = new Date((seconds - UNIX_EPOCH_DAY * SECONDS_PER_DAY) * 1000);
    return Number.isNaN(date.getTime())
      ? String(cell.days)
      : date.toISOString().slice(0, 19).replace('T', ' ');
  }
  const twoDigits = (value: number) => String(Math.floor(value) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

const NEEDS_TIDYING = /[^ -~]|^ | $| {2}|^="/;
// eslint-disable-next-line no-control-regex -- the terminal's colour codes, and characters of no width
const INVISIBLE = /\u001b\[[\d;]*m|[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

export function tidy(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text;
  const visible = text.replace(INVISIBLE, '').replace(/[\s\p{Cc}]+/gu, ' ');
  // ="007" is how exports keep a spreadsheet from dropping zeros.
  return visible
    .trim()
    .normalize('NFC')
    .replace(/^="([^"]*)"$/, '$1');
}

/** What a person sees in the cell, on one line. */
export function textOf(cell: Cell): string {
  if (typeof cell === 'string') return tidy(cell);
  if (cell === undefined) return '';
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (cell.type === 'time') return timeText(cell);
  return cell.type === 'labelled' ? textOf(cell.value) : cell.shown;
}

export const isBlank = (cell: Cell) => cell === undefined || (typeof cell === 'string' && tidy(cell) === '');

/** Text in double quotes is a JSON string, and is taken to the letter. Exports rely on it. */
export function literalOf(text: string): string | undefined {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return undefined;
  try {
    return JSON.parse(text) as string;
  } catch {
    return undefined;
  }
}
