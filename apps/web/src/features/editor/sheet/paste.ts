import type { SheetColumn } from './columns';

/** The cells that a spreadsheet puts on the clipboard. */
export function readCells(text: string): string[][] {
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/y;
  const rows: string[][] = [];
  let row: string[] = [];
  for (let match = cell.exec(text); match; match = cell.exec(text)) {
    const [, quoted, bare = '', end] = match;
    row.push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, ' ').trim());
    if (end === '\t') continue;
    rows.push(row);
    row = [];
    if (end === '') break;
  }
  return rows;
}

const isBlank = (cells: string[]) => cells.every((cell) => cell === '');
const simplify = (heading: string) => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The column that each heading names, if the line is one of headings. A unit other than the column's does not match. */
function matchHeadings<Row>(line: string[], columns: readonly SheetColumn<Row>[]) {
  const namesOf = ({ key, heading, aliases = [] }: SheetColumn<Row>) => {
    const unit = /\((.+)\)$/.exec(heading)?.[1] ?? '';
    return [key, heading.replace(/\(.+\)$/, ''), ...aliases].flatMap((name) => [
      simplify(name),
      simplify(name + unit),
    ]);
  };
  const found = line.map((heading) => columns.find((column) => namesOf(column).includes(simplify(heading))));
  const matched = found.map((column, index) => (found.indexOf(column) === index ? column : undefined));
  const hasNumber = line.some((cell) => /^[\d.,]+$/.test(cell));
  return !hasNumber && matched.filter(Boolean).length >= Math.min(2, line.length) ? matched : undefined;
}

/** Where one number of a column plainly has a decimal comma, "1,250" has one too, and "1.250" is a thousand and more. */
function numberTidier(cells: string[]): (cell: string) => string {
  if (!cells.some((cell) => /^[\d.]+,(\d{1,2}|\d{4,})$/.test(cell))) return (cell) => cell;
  return (cell) =>
    /^(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/.test(cell) ? cell.replaceAll('.', '').replace(',', '.') : cell;
}

export interface PasteTarget<Row> {
  rows: readonly Row[];
  columns: readonly SheetColumn<Row>[];
  /** The rows in view from the cursor down, as indices of `rows`. */
  rowsFromCursor: readonly number[];
  firstColumn: number;
  newRow: (index: number) => Row;
}

export interface Pasted<Row> {
  rows: Row[];
  changed: number;
  added: number;
  /** The headings, or the places, of the pasted columns that found no column here. */
  ignored: string[];
}

/**
 * Cells fill the sheet from the cursor on, and add rows at its end. Under a line of headings they go to the columns of
 * those names instead, and if one is the id, to the rows with those ids. Throws on a cell that does not fit.
 */
export function paste<Row>(cells: string[][], target: PasteTarget<Row>): Pasted<Row> {
  const firstLine = cells.findIndex((line) => !isBlank(line));
  const headings = cells[firstLine] ?? [];
  const named = cells.length > 1 ? matchHeadings(headings, target.columns) : undefined;
  const columns = named ?? headings.map((_, index) => target.columns[target.firstColumn + index]);
  const start = named ? firstLine + 1 : 0;
  const tidiers = columns.map((column, index) =>
    column?.numeric ? numberTidier(cells.map((line) => line[index] ?? '')) : String,
  );
  const idAt = named?.findIndex((column) => column?.key === 'id') ?? -1;
  const rowById = new Map(target.rows.map((row, index) => [columns[idAt]?.read(row), index]));
  const pastedIds = new Set<string | undefined>();
  const rows = [...target.rows];
  let changed = 0;

  cells.slice(start).forEach((line, offset) => {
    // A blank line still takes its row, so that the lines below it stay level with theirs.
    if (isBlank(line)) return;
    const place = `Pasted row ${start + offset + 1}`;
    if (idAt >= 0 && pastedIds.has(line[idAt]))
      throw new Error(`${place}: the id “${line[idAt] ?? ''}” is there twice.`);
    pastedIds.add(line[idAt]);
    const index = (idAt >= 0 ? rowById.get(line[idAt]) : target.rowsFromCursor[offset]) ?? rows.length;
    if (index < rows.length) changed++;
    let row = rows[index] ?? target.newRow(index);
    for (const [at, column] of columns.entries()) {
      try {
        row = column?.write(row, tidiers[at]?.(line[at] ?? '') ?? '') ?? row;
      } catch (cause) {
        throw new Error(`${place}, ${column?.heading ?? ''}: ${(cause as Error).message}`, { cause });
      }
    }
    rows[index] = row;
  });

  const ignored = headings
    .flatMap((heading, index) => (columns[index] ? [] : named ? heading : `column ${index + 1}`))
    .filter(Boolean);
  return { rows, changed, added: rows.length - target.rows.length, ignored };
}
