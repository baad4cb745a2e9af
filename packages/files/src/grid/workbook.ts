import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { IMPORT_LIMITS } from '../limits.js';
import { ImportRefused } from '../refusal.js';
import type { Source } from '../source.js';
import { isBlank, type Cell, type Row, type Sheet } from './cell.js';
import { checkRow, refuseCells, refuseRows } from './size.js';
import { unpackWithinLimits } from './unpack.js';

/** Days by which the dates of a workbook from an old Mac are short. */
const DAYS_TO_1904 = 1462;
const ERROR_NAMES: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};
const { is_date: isDateFormat } = SSF as { is_date: (format: string) => boolean };

function numberCell(value: number, format: string, counts1904: boolean): Cell {
  if (format === 'General') return value;
  if (isDateFormat(format)) {
    const days = counts1904 && value > 366 ? value + DAYS_TO_1904 : value;
    return { type: 'time', days, showsSeconds: /s/i.test(format.replace(/"[^"]*"|\[\$[^\]]*\]/g, '')) };
  }
  const label = /"([^"]+)"|((?:\\.)+)/g;
  const words = [...(format.split(';')[0] ?? '').matchAll(label)].map((match) => match[1] ?? match[2]);
  return words.length > 0
    ? { type: 'labelled', value, label: words.join('').replaceAll('\\', '').trim() }
    : value;
}

function toCell(cell: CellObject | undefined, counts1904: boolean): Cell {
  if (!cell) return undefined;
  if (cell.t === 'z' || cell.v === undefined)
    return cell.f ? { type: 'broken', shown: `=${cell.f}` } : undefined;
  if (cell.t === 'e') return { type: 'broken', shown: ERROR_NAMES[Number(cell.v)] ?? '#ERROR' };
  if (typeof cell.v !== 'number') return String(cell.v);
  if (!Number.isFinite(cell.v)) return { type: 'broken', shown: cell.f ? `=${cell.f}` : '#NUM!' };
  return numberCell(cell.v, typeof cell.z === 'string' ? cell.z.slice(0, 255) : 'General', counts1904);
}

/** Counts over all sheets: a row with one far cell is a few bytes in the file, and thousands of cells here. */
function cellCounter(source: Source): (cells: number) => void {
  let count = 0;
  return (cells) => {
    if ((count += cells) > IMPORT_LIMITS.cells) refuseCells(source);
  };
}

/** What the sheets of one workbook share. */
interface Book {
  source: Source;
  counts1904: boolean;
  countCells: (cells: number) => void;
  /** Merged ranges can overlap in a damaged file, so their cells are counted too. */
  countMerged: (cells: number) => void;
}

/** A cell that is merged downwards, such as a station beside its tasks, holds for each of its rows. */
function fillMerges(book: Book, worksheet: WorkSheet, rows: Map<number, Cell[]>, height: number): void {
  for (const { s: start, e: end } of worksheet['!merges'] ?? []) {
    const value = rows.get(start.r)?.[start.c];
    if (value === undefined || end.c !== start.c) continue;
    for (let index = start.r + 1; index <= end.r && index < height; index++) {
      book.countMerged(1);
      const cells = rows.get(index);
      if (!cells) continue;
      book.countCells(Math.max(0, start.c + 1 - cells.length));
      while (cells.length < start.c) cells.push(undefined);
      cells[start.c] = value;
    }
  }
}

function toRows(book: Book, name: string, worksheet: WorkSheet): Row[] {
  const { source, counts1904 } = book;
  const data = (worksheet['!data'] ?? []) as (CellObject | undefined)[][];
  if (data.length > IMPORT_LIMITS.rows) refuseRows(source, name);
  const rows = new Map<number, Cell[]>();
  data.forEach((stored, index) => {
    const cells: Cell[] = [];
    // Cells that are only formatted can reach to the sheet's edge.
    for (const column of Object.keys(stored).map(Number)) {
      const cell = toCell(stored[column], counts1904);
      if (!isBlank(cell)) cells[column] = cell;
    }
    checkRow(source, { number: index + 1, cells }, name);
    book.countCells(cells.length);
    if (cells.length > 0) rows.set(index, Array.from(cells));
  });
  fillMerges(book, worksheet, rows, data.length);
  return Array.from(rows, ([index, cells]) => ({ number: index + 1, cells }));
}

function open(source: Source, bytes: Uint8Array): WorkBook {
  try {
    const plain = unpackWithinLimits(source, bytes);
    const parts = { cellNF: true, cellFormula: true, sheetStubs: true, cellText: false, cellHTML: false };
    return read(Buffer.from(plain.buffer, plain.byteOffset, plain.length), { dense: true, ...parts });
  } catch (error) {
    if (error instanceof ImportRefused) throw error;
    const reason = 'The workbook is damaged or cut short. Open it in a spreadsheet and save it again.';
    return source.refuse({ code: 'unreadable', reason });
  }
}

export function readWorkbook(source: Source, bytes: Uint8Array): Sheet[] {
  const workbook = open(source, bytes);
  const book = {
    source,
    counts1904: workbook.Workbook?.WBProps?.date1904 ?? false,
    countCells: cellCounter(source),
    countMerged: cellCounter(source),
  };
  return workbook.SheetNames.map((name, index) => {
    const worksheet = workbook.Sheets[name];
    if (typeof name !== 'string' || !worksheet) {
      const reason = `Sheet ${index + 1} is damaged. Open the workbook in a spreadsheet and save it again.`;
      return source.refuse({ code: 'unreadable', reason });
    }
    const hidden = Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden);
    return { name, hidden, rows: toRows(book, name, worksheet) };
  });
}
