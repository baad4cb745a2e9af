import writeXlsxFile, { type CellObject, type Row, type Sheet } from 'write-excel-file/universal';
import { formatCell, formatHeading, splitIntervals, type Cell, type Table } from '../tables/table.js';

/** A line of the first sheet. One without text is left out. */
interface Fact {
  topic: string;
  text: string | null | undefined;
}

/** Excel calls a file with more than these damaged. */
const EXCEL = { cellLength: 32_767, rows: 1_048_576 };

/** A cell typed as a string is never run as a formula, whatever it starts with. */
function textCell(text: string, style: CellObject = {}): CellObject {
  // Excel reads _x0041_ as an escape for "A", unless its first underscore is itself escaped.
  const value = text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').slice(0, EXCEL.cellLength);
  return { ...style, type: String, value };
}

/** The number is whole; only its format rounds it. */
function sheetCell(cell: Cell): CellObject | null {
  if (cell === null) return null;
  if (typeof cell === 'string') return textCell(cell);
  const { value, decimals } = cell;
  if (decimals === undefined) return { type: Number, value };
  return { type: Number, value, format: decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0' };
}

function tableSheet(source: Table): Sheet<Blob> {
  const { title, columns, rows } = splitIntervals(source);
  const headings = columns.map((column) =>
    textCell(formatHeading(column), {
      fontWeight: 'bold',
      backgroundColor: '#eef1f5',
      align: column.numeric ? 'right' : 'left',
      alignVertical: 'bottom',
      wrap: true,
    }),
  );
  const widths = columns.map((column, index) => {
    const texts = rows.slice(0, 200).map((row) => formatCell(row[index] ?? null).length);
    return { width: Math.min(80, 3 + Math.max(11, formatHeading(column).length / 2, ...texts)) };
  });
  const body = rows.slice(0, EXCEL.rows - 1).map((row) => row.map(sheetCell));
  return { sheet: title, data: [headings, ...body], columns: widths, stickyRowsCount: 1 };
}

function summarySheet(title: string, facts: Fact[]): Sheet<Blob> {
  const style = { wrap: true, alignVertical: 'top' } as const;
  const lines = facts.flatMap(({ topic, text }): Row[] =>
    text ? [[textCell(topic, { ...style, fontWeight: 'bold' }), textCell(text, style)]] : [],
  );
  const data = [[textCell(title, { fontWeight: 'bold', fontSize: 16 })], [], ...lines];
  return { sheet: 'Summary', data, columns: [{ width: 32 }, { width: 100 }], showGridLines: false };
}

/** A summary, then each table that has rows on a sheet of its own, with its headings in the first row. */
export async function writeWorkbook(title: string, facts: Fact[], tables: Table[]) {
  const filled = tables.filter((table) => table.rows.length > 0);
  const notes = filled.flatMap(({ title, note, rows }) => [
    { topic: `Sheet “${title}”`, text: note },
    {
      topic: `Sheet “${title}”`,
      text: rows.length >= EXCEL.rows ? 'Cut off at the last row that Excel allows.' : null,
    },
  ]);
  const blob = await writeXlsxFile([
    summarySheet(title, [...facts, ...notes]),
    ...filled.map(tableSheet),
  ]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
