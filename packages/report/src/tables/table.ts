import { decimalsOf, formatNumber, formatPlusMinus, marginOf, type Estimate, type Unit } from '../format.js';

/** A number in its column's unit, unrounded. */
export interface Figure {
  value: number;
  /** How many to show; as many as it needs if left out. */
  decimals?: number;
  /** Half the width of its 95% interval, if it has one. */
  margin?: number;
}

/** Null is a cell with nothing to show. */
export type Cell = string | Figure | null;

export interface Column {
  heading: string;
  /** Figures go to the right, text to the left. */
  numeric: boolean;
  unit?: string;
}

/** A table that knows nothing of where it is shown: a terminal, a page, a CSV file or a sheet. */
export interface Table {
  /** Fit for a file name. */
  id: string;
  title: string;
  /** How to read it. */
  note?: string;
  columns: Column[];
  rows: Cell[][];
}

/** A column together with the way to fill it. */
export interface Field<Row> extends Column {
  cell: (row: Row) => Cell;
}

export function textField<Row>(heading: string, read: (row: Row) => string | null): Field<Row> {
  return { heading, numeric: false, cell: read };
}

/** `read` gives the engine's units. Without a `unit`, numbers are shown as they are. */
export function numberField<Row>(
  heading: string,
  unit: Unit | null,
  read: (row: Row) => number | Estimate | null | undefined,
): Field<Row> {
  const cell = (row: Row): Cell => {
    const found = read(row) ?? null;
    const estimate = typeof found === 'number' ? { mean: found, ci95: null } : found;
    if (!estimate || !Number.isFinite(estimate.mean)) return null;
    if (!unit) return { value: estimate.mean };
    const figure = { value: estimate.mean * unit.scale, decimals: decimalsOf(estimate, unit) };
    return estimate.ci95 ? { ...figure, margin: marginOf(estimate) * unit.scale } : figure;
  };
  return { heading, numeric: true, cell, ...(unit?.symbol ? { unit: unit.symbol } : {}) };
}

/** Leaves out the fields that are `false`, so that a column can be conditional. */
export function tableOf<Row>(
  about: Pick<Table, 'id' | 'title' | 'note'>,
  rows: readonly Row[],
  fields: (Field<Row> | false)[],
): Table {
  const used = fields.filter((field) => field !== false);
  return {
    ...about,
    columns: used.map(({ heading, numeric, unit }) => ({ heading, numeric, ...(unit ? { unit } : {}) })),
    rows: rows.map((row) => used.map((field) => field.cell(row))),
  };
}

/** "Completion (h)" */
export function formatHeading({ heading, unit }: Column): string {
  return unit ? `${heading} (${unit})` : heading;
}

/** "28.7 ± 0.3" */
export function formatCell(cell: Cell): string {
  if (cell === null) return '–';
  if (typeof cell === 'string') return cell;
  return cell.decimals === undefined
    ? formatNumber(cell.value)
    : formatPlusMinus(cell.value, cell.margin ?? 0, cell.decimals);
}

/** The headings and then each row, as people read them. */
export function tableToText({ columns, rows }: Table): string[][] {
  return [columns.map(formatHeading), ...rows.map((row) => row.map(formatCell))];
}

/** For spreadsheets, where a cell holds one number: each interval becomes two columns of its own. */
export function splitIntervals(table: Table): Table {
  const isFigure = (cell: Cell | undefined) => typeof cell === 'object' && cell !== null;
  const hasInterval = table.columns.map((_, index) =>
    table.rows.some((row) => {
      const cell = row[index];
      return isFigure(cell) && cell.margin !== undefined;
    }),
  );
  const split = (cell: Cell): Cell[] => {
    if (!isFigure(cell) || cell.margin === undefined) return [cell, null, null];
    const { margin, ...figure } = cell;
    return [0, -margin, margin].map((offset) => ({ ...figure, value: figure.value + offset }));
  };
  const ends = (column: Column) =>
    ['low', 'high'].map((end) => ({ ...column, heading: `${column.heading}, 95% ${end}` }));
  return {
    ...table,
    columns: table.columns.flatMap((column, index) =>
      hasInterval[index] ? [column, ...ends(column)] : column,
    ),
    rows: table.rows.map((row) => row.flatMap((cell, index) => (hasInterval[index] ? split(cell) : [cell]))),
  };
}
