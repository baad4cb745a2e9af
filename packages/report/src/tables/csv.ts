import { formatHeading, splitIntervals, type Cell, type Table } from './table.js';

/** A spreadsheet runs a field that starts with one of these, even after blanks, as a formula. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function field(cell: Cell): string {
  if (cell === null) return '';
  // Twelve digits drop the noise of scaling, and keep a microsecond in a week.
  if (typeof cell !== 'string') return String(Number(cell.value.toPrecision(12)));
  // Where the list separator is a semicolon, a spreadsheet starts a new cell after one, quoted or not.
  const inert = cell.replace(/([;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
  const text = FORMULA_START.test(cell) ? `'${inert}` : inert;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * RFC 4180 with unrounded numbers. It starts with a byte order mark, without which Excel does not read UTF-8.
 * Text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
export function tableToCsv(table: Table): string {
  const { columns, rows } = splitIntervals(table);
  const lines = [columns.map(formatHeading), ...rows].map((row) => `${row.map(field).join(',')}\r\n`);
  return `\uFEFF${lines.join('')}`;
}
