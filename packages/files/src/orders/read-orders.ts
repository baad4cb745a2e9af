import { LIMITS, type Option } from '@overtakt/engine';
import { textOf, type Row } from '../grid/cell.js';
import { refuseSize } from '../grid/size.js';
import { quote } from '../refusal.js';
import { optionListReader } from '../table/option-lists.js';
import { filledCells, footerStart, isTotalLabel } from '../table/summary-rows.js';
import { labelOf, type Column, type Table } from '../table/table.js';
import { wholeNumberOf } from '../values/number.js';
import { Spellings } from '../values/spellings.js';
import { fold, yesOrNo } from '../values/words.js';

export interface Orders {
  /** Each car's options, in the order of the list. */
  cars: string[][];
  /** Every option that the list has a column for or names. */
  options: string[];
}

/** The share of a column's values that are a yes or a no. */
function flagShare(table: Table, column: Column, rows: readonly Row[]): number {
  const texts = rows
    .slice(0, 5000)
    .map((row) => table.shown(row, column))
    .filter(Boolean);
  return texts.filter((text) => yesOrNo(text) !== undefined).length / (texts.length || 1);
}

export function looksLikeOrders(table: Table): boolean {
  const rows = table.rows.slice(0, -1);
  return table
    .free()
    .some(
      (column) =>
        column.meaning.order === 'options' ||
        (!column.meaning.order &&
          column.header !== '' &&
          flagShare(table, column, rows.length > 0 ? rows : table.rows) === 1),
    );
}

/** The rows of cars, without totals and footnotes. */
function carRows(table: Table): Row[] {
  const footer = footerStart(table);
  const [first] = table.columns.filter(({ isEmpty }) => !isEmpty);
  const isNumbered =
    table.rows
      .slice(0, 20)
      .every((row, at) => at >= table.rows.length - 1 || table.shown(row, first) !== '') &&
    first?.meaning.order === 'other';
  return table.rows.filter((row, at) => {
    const isLast = at >= Math.min(footer, table.rows.length - 1);
    const labels = isLast ? row.cells : row.cells.slice(0, 1);
    const holdsSums = () =>
      isNumbered &&
      table.shown(row, first) === '' &&
      filledCells(row).every((cell) => wholeNumberOf(textOf(cell)) !== undefined);
    if (
      labels.some((cell) => typeof cell === 'string' && isTotalLabel(cell)) ||
      (isLast && at > 1 && holdsSums())
    ) {
      table.source.inform('A row of totals is left out.', table.place(row));
      return false;
    }
    const isRemark =
      at >= footer &&
      table.columns.length > 1 &&
      filledCells(row).length === 1 &&
      /\p{L} .+ \p{L}|: /u.test(table.shown(row, first));
    if (isRemark) table.source.warn('A row with a remark, but no car, is left out.', table.place(row));
    return !isRemark;
  });
}

function findColumns(table: Table, rows: readonly Row[], names: Spellings): void {
  const isKnown = (column: Column) => column.header !== '' && names.find(column.header) !== undefined;
  table.claim(
    'quantity',
    table.free((column) => column.meaning.order === 'quantity' && !isKnown(column)),
  );
  const isList = (column: Column) =>
    (column.meaning.order === 'options' ||
      (column.meaning.task === 'options' && flagShare(table, column, rows) < 1)) &&
    !isKnown(column) &&
    !table.sample(column).some((text) => yesOrNo(text));
  table.claimAll('options', table.free(isList));

  const isNamed = table.all('option').length > 0;
  for (const column of table.columns) {
    if (column.role || column.header === '') continue;
    const share = flagShare(table, column, rows);
    // A stray value among flags is a slip to be pointed out; many such values make it another kind of column.
    const hasWords = table.sample(column).some((text) => /\p{L}{2}/u.test(text) && yesOrNo(text));
    const holdsFlags =
      share >= 0.9 || (share > 0.5 && (hasWords || table.sample(column).some((text) => text === '0')));
    const isOther =
      column.meaning.order === 'other' || / (?:id|no|nr|number|code)$/.test(fold(column.header));
    if (isKnown(column) || (!isNamed && holdsFlags && !isOther)) column.role = 'option';
  }
  if (table.all('option').length + table.all('options').length > 0) {
    // A column of crosses is empty if no car has the option.
    const usesBlanks = table
      .all('option')
      .some(
        (column) =>
          rows.slice(0, 200).some((row) => table.shown(row, column) === '') &&
          !table.sample(column).some((text) => yesOrNo(text) === false),
      );
    for (const column of table.columns)
      if (usesBlanks && !isNamed && column.isEmpty && column.header && !column.role && !column.meaning.order)
        column.role = 'option';
    return;
  }
  const namesOptions = (column: Column) =>
    table.sample(column).some((text) => text.split(/[,;|+ ]+/).some((word) => word && names.find(word)));
  const unfilled = table.columns.filter((column) => !column.role && column.meaning.order === 'options');
  if (!table.claim('options', [...table.free(namesOptions), ...unfilled].slice(0, 1))) {
    table.refuseMissing('options', 'the options of the cars, as 0 and 1, yes and no, or a list');
  }
}

function quantityOf(table: Table, row: Row): number {
  const column = table.one('quantity');
  if (!column) return 1;
  const text = table.text(row, column);
  return (
    wholeNumberOf(text) ??
    table.refuse({ code: 'bad-value', reason: `${quote(text)} is not a number of cars.` }, row, column)
  );
}

/** Where nothing but crosses or a list makes a row, a car without options leaves an empty one. */
function withEmptyRows(table: Table, rows: readonly Row[]): readonly Row[] {
  const columns = table.columns.filter(({ isEmpty }) => !isEmpty);
  const saysNo = (column: Column) => table.sample(column).some((text) => yesOrNo(text) === false);
  if (columns.some((column) => (column.role !== 'option' && column.role !== 'options') || saysNo(column)))
    return rows;
  return rows.flatMap((row, at) => {
    const before = rows[at - 1]?.number ?? table.layout.headerRow;
    const empty = Array.from({ length: row.number - before - 1 }, (_, step) => ({
      number: before + 1 + step,
      cells: [],
    }));
    for (const car of empty)
      table.source.warn('An empty row is read as a car without options.', table.place(car));
    return [...empty, row];
  });
}

/** Reads an order list. Names that the product's options have, in any case, become their ids. */
export function readOrders(table: Table, known: Iterable<Option>): Orders {
  const names = new Spellings(known);
  const rows = carRows(table);
  if (rows.length === 0)
    table.refuse({ code: 'missing', reason: 'The order list has a header, but no cars.' });
  findColumns(table, rows, names);
  table.checkWidths();
  table.reportColumns();

  const flags = table.all('option').map((column) => ({
    column,
    id: names.idOf({ text: column.header || labelOf(column), literal: false }),
  }));
  const lists = table.all('options').map((column) => optionListReader(table, column, names));
  const options = new Set(flags.map(({ id }) => id));
  const cars: string[][] = [];
  for (const row of withEmptyRows(table, rows)) {
    const car = new Set(lists.flatMap((read) => read(row).map((item) => names.idOf(item))));
    for (const { column, id } of flags) {
      const text = table.text(row, column);
      const has = yesOrNo(text);
      if (has) car.add(id);
      if (has !== undefined) continue;
      const reason = `${quote(text)} in ${labelOf(column)} is neither a yes nor a no.`;
      table.refuse(
        {
          code: 'bad-value',
          reason,
          setting: 'columns',
          flag: `--column unused=#${column.index + 1} if this column is no option`,
        },
        row,
        column,
      );
    }
    for (const id of car) options.add(id);
    if (options.size > LIMITS.options)
      refuseSize(table.source, 'The list has', LIMITS.options, 'options', table.place(row));
    const quantity = quantityOf(table, row);
    if (cars.length + quantity > LIMITS.cars)
      refuseSize(table.source, 'The list has', LIMITS.cars, 'cars', table.place(row));
    const ids = [...car];
    for (let copy = 0; copy < quantity; copy++) cars.push(ids);
  }
  if (cars.length === 0) table.refuse({ code: 'missing', reason: 'Every quantity is 0.' });
  return { cars, options: [...options] };
}
