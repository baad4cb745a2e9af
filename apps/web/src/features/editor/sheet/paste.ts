import { isBlank, numberTidier, readTable } from './clipboard';
import type { SheetColumn } from './columns';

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
  /** The first words of the lines above the headings, and of a row of totals. */
  skipped: string[];
}

const TOTAL = /^(grand )?(totals?|sum|summe|gesamt):?$/i;

/**
 * Cells fill the sheet from the cursor on, and add rows at its end. Under a line of headings they go to the columns of
 * those names instead, and if one is the id, to the rows with those ids. Throws on a cell that does not fit.
 */
export function paste<Row>(text: string, target: PasteTarget<Row>): Pasted<Row> {
  const { lines, headings } = readTable(text, target.columns);
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const columns =
    headings?.columns ??
    Array.from({ length: width }, (_, index) => target.columns[target.firstColumn + index]);
  const start = headings ? headings.line + 1 : 0;
  const body = lines.slice(start);
  const skipped = lines.slice(0, headings?.line ?? 0).flatMap((line) => line.find(Boolean) ?? []);
  const last = body.findLastIndex((line) => !isBlank(line));
  const tidiers = columns.map((column, index) =>
    column?.numeric ? numberTidier(body.map((line) => line[index] ?? '')) : String,
  );
  const idAt = headings?.columns.findIndex((column) => column?.key === 'id') ?? -1;
  const rowById = new Map(target.rows.map((row, index) => [columns[idAt]?.read(row), index]));
  const pastedIds = new Set<string>();
  const rows = [...target.rows];
  let changed = 0;

  body.forEach((line, offset) => {
    // A blank line still takes its row, so that the lines below it stay level with theirs.
    if (isBlank(line)) return;
    const place = `Pasted row ${start + offset + 1}`;
    const id = line[idAt] ?? '';
    if (offset === last && TOTAL.test(id) && !rowById.has(id)) return void skipped.push(id);
    if (!isBlank(line.slice(columns.length)))
      throw new Error(`${place} has more cells than there are headings.`);
    if (idAt >= 0 && pastedIds.has(id)) throw new Error(`${place}: the id “${id}” is there twice.`);
    pastedIds.add(id);
    const index = (idAt >= 0 ? rowById.get(id) : target.rowsFromCursor[offset]) ?? rows.length;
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

  const nameOf = (index: number) => (headings ? lines[headings.line]?.[index] : `column ${index + 1}`);
  const ignored = columns.flatMap((column, index) => (column ? [] : (nameOf(index) ?? ''))).filter(Boolean);
  return { rows, changed, added: rows.length - target.rows.length, ignored, skipped };
}
