import { CsvError, parse } from 'csv-parse/sync';
import { IMPORT_LIMITS } from '../limits.js';
import type { Source } from '../source.js';
import { countKnownHeaders } from '../table/headers.js';
import { isBlank, type Row, type Sheet } from './cell.js';
import { checkRow, refuseCells, refuseRows } from './size.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const SPACE = ' ';
const SAMPLE_LINES = 60;
/** Code fences and the rules of a Markdown or ASCII table. */
const DECORATION = /^(?:```[\w ]*|[-=+|: ]*[-=]{3}[-=+|: ]*)$/;

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function split(text: string, delimiter: string, usualWidth = 1): string[][] {
  // The parser builds an error for each record that is not as wide as the first, so a title would slow it down.
  const records = parse(`${delimiter.repeat(usualWidth - 1)}\n${text}`, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t' && delimiter !== SPACE,
  });
  return records.slice(1);
}

/** Columns that are lined up with spaces. Where runs of them part the columns, a single one is within a cell. */
function alignedToDelimited(lines: string[]): { text: string; delimiter: string } {
  const trimmed = lines.map((line) => line.trim());
  const filled = trimmed.filter(Boolean);
  const hasRuns = filled.filter((line) => line.includes('  ')).length > 0.8 * filled.length;
  const gap = hasRuns ? /\s{2,}|\t/g : /(?<![,;\s])\s+/g;
  return { text: trimmed.map((line) => line.replace(gap, '\t')).join('\n'), delimiter: '\t' };
}

function prepare(text: string, delimiter: string): { text: string; delimiter: string } {
  return delimiter === SPACE ? alignedToDelimited(text.split('\n')) : { text, delimiter };
}

/** How well a delimiter cuts the first lines into a table. */
function tryDelimiter(sample: string, delimiter: string) {
  let records: string[][] = [];
  const prepared = prepare(sample, delimiter);
  // The sample may end inside quotes.
  for (const text of [prepared.text, `${prepared.text}"`]) {
    try {
      records = split(text, prepared.delimiter).filter((record) => !record.every(isBlank));
      break;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
    }
  }
  const rowsOfWidth = new Map<number, number>();
  for (const { length } of records)
    if (length > 1) rowsOfWidth.set(length, (rowsOfWidth.get(length) ?? 0) + 1);
  const [width, rows] = [...rowsOfWidth].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  const known = Math.max(0, ...records.map((record) => countKnownHeaders(record)));
  const cut = records.filter((record) => record.length > 1).length / (records.length || 1);
  const evenness = rows / (records.length || 1);
  return {
    delimiter,
    width,
    known,
    cut,
    evenness,
    score: (known > 1 ? known * cut : 0) + evenness + width / 1000,
  };
}

function chooseDelimiter(text: string, given: string | undefined): { delimiter: string; width: number } {
  const lines = text.trimStart().slice(0, 100_000).split('\n', SAMPLE_LINES);
  const sample = lines.map((line) => line.slice(0, 20_000)).join('\n');
  if (given) return tryDelimiter(sample, given);
  const tried = DELIMITERS.map((delimiter) => tryDelimiter(sample, delimiter));
  const best = tried.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.known > 1 || best.evenness > 0.9) return best;
  const spaced = tryDelimiter(sample, SPACE);
  return spaced.evenness > Math.max(0.6, best.cut) || (spaced.known > 2 && best.cut < 0.9) ? spaced : best;
}

/** A quote that nobody closed takes the rows after it into one cell, as far as the next quote. */
function swallowsRows(cell: string, delimiter: string, width: number): boolean {
  if (width < 2 || !cell.includes('\n')) return false;
  return (
    occurrences(cell, delimiter) >= (width - 1) * occurrences(cell, '\n') &&
    /\d/.test(cell) &&
    /["\p{L}]/u.test(cell)
  );
}

function refuseOpenQuote(source: Source, row: number): never {
  const reason = 'A quotation mark opens a cell here, and is not closed where the cell ends.';
  return source.refuse({ code: 'unreadable', reason }, { row });
}

/** Reads CSV and its relatives. Lines must end in `\n`. */
export function readDelimited(source: Source, fileText: string): Sheet {
  const declared = /^"?sep=(.)"?[^\n\w]*(?=\n)/i.exec(fileText);
  const body = declared ? fileText.slice(declared[0].length) : fileText;
  const given = source.options.delimiter?.replace('tab', '\t').replace('space', SPACE);
  const lineCount = occurrences(body.trimEnd(), '\n') + 1;
  if (lineCount > IMPORT_LIMITS.rows) refuseRows(source);

  const chosen = chooseDelimiter(body, given ?? declared?.[1]);
  const { text, delimiter } = prepare(body.trimEnd(), chosen.delimiter);
  if (occurrences(text, delimiter) + lineCount > IMPORT_LIMITS.cells) refuseCells(source);
  let records: string[][];
  try {
    records = split(text, delimiter, chosen.width);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return refuseOpenQuote(source, Number(error.records));
  }

  const rows: Row[] = [];
  records.forEach((cells, index) => {
    const row = { number: index + 1, cells };
    checkRow(source, row);
    if (cells.some((cell) => swallowsRows(cell, delimiter, chosen.width)))
      refuseOpenQuote(source, row.number);
    if (!cells.every((cell) => isBlank(cell) || (cell.length < 400 && DECORATION.test(cell)))) rows.push(row);
  });
  return { rows, delimiter: chosen.delimiter };
}
