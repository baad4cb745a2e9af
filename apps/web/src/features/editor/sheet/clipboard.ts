import type { SheetColumn } from './columns';

/** The cells in the text of a table, as a spreadsheet quotes them. */
export function readCells(text: string, separator = '\t'): string[][] {
  const ends = `${separator}\\r\\n`;
  const cell = new RegExp(
    `(?: *"((?:[^"]|"")*)"(?=[${ends}]|$)|([^${ends}]*))(${separator}|\\r\\n?|\\n|$)`,
    'y',
  );
  const rows: string[][] = [];
  let row: string[] = [];
  for (let match = cell.exec(text); match; match = cell.exec(text)) {
    const [, quoted, bare = '', end] = match;
    row.push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, ' ').trim());
    if (end === separator) continue;
    rows.push(row);
    row = [];
    if (end === '') break;
  }
  return rows;
}

export const isBlank = (cells: readonly string[]) => cells.every((cell) => cell === '');
const simplify = (heading: string) => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The column that each heading names. A unit other than the column's does not match. */
function matchHeadings<Row>(line: string[], columns: readonly SheetColumn<Row>[]) {
  const namesOf = ({ key, heading, aliases = [] }: SheetColumn<Row>) => {
    const unit = /\((.+)\)$/.exec(heading)?.[1] ?? '';
    return [key, heading.replace(/\(.+\)$/, ''), ...aliases].flatMap((name) => [
      simplify(name),
      simplify(name + unit),
    ]);
  };
  const found = line.map((heading) => columns.find((column) => namesOf(column).includes(simplify(heading))));
  return found.map((column, index) => (found.indexOf(column) === index ? column : undefined));
}

/** Titles and notes may stand above the headings. */
const LINES_SEARCHED = 10;

function findHeadings<Row>(lines: string[][], columns: readonly SheetColumn<Row>[], oneIsEnough: boolean) {
  const first = lines.findIndex((line) => !isBlank(line));
  if (first < 0 || lines.length < 2) return undefined;
  for (const [offset, line] of lines.slice(first, first + LINES_SEARCHED).entries()) {
    if (line.some((cell) => /^[\d.,]+$/.test(cell))) continue;
    const matched = matchHeadings(line, columns);
    const needed = oneIsEnough && offset === 0 && line.length === 1 ? 1 : 2;
    if (matched.filter(Boolean).length >= needed) return { line: first + offset, columns: matched };
  }
  return undefined;
}

export interface CopiedTable<Row> {
  lines: string[][];
  /** Where they are in `lines`, and the column that each names. */
  headings?: { line: number; columns: (SheetColumn<Row> | undefined)[] };
}

/**
 * A spreadsheet puts tabs between cells. Semicolons and commas also stand within cells, so they separate only
 * where that gives a line of headings, as in the text of a CSV file.
 */
export function readTable<Row>(copied: string, columns: readonly SheetColumn<Row>[]): CopiedTable<Row> {
  const text = copied.replace(/^\uFEFF/, '');
  const byTabs = readCells(text);
  for (const separator of ['\t', ';', ',']) {
    const lines = separator === '\t' ? byTabs : readCells(text, separator);
    const headings = findHeadings(lines, columns, separator === '\t');
    if (headings) return { lines, headings };
  }
  return { lines: byTabs };
}

const NOTATIONS = [
  {
    shows: /^[\d. '’]+,(\d{1,2}|\d{4,})$|\.\d{3},\d+$/,
    fits: /^(\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d+)?$/,
    marks: /[. '’]/g,
  },
  {
    shows: /^[\d, '’]+\.(\d{1,2}|\d{4,})$|,\d{3}\.\d+$/,
    fits: /^(\d+|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d+)?$/,
    marks: /[, '’]/g,
  },
];

/** One number that plainly has a decimal comma, or a point, settles what "1,250" and "1.250" mean in its column. */
export function numberTidier(column: readonly string[]): (cell: string) => string {
  const notation = NOTATIONS.find(({ shows }) => column.some((cell) => shows.test(cell)));
  return (cell) => (notation?.fits.test(cell) ? cell.replace(notation.marks, '').replace(',', '.') : cell);
}
