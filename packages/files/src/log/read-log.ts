import { LIMITS } from '@overtakt/engine';
import { textOf, type Row } from '../grid/cell.js';
import { figure, ImportRefused, unlessRefused } from '../refusal.js';
import { DurationColumn, durationsIn } from '../table/duration-column.js';
import {
  agrees,
  claimsSum,
  filledCells,
  footerStart,
  isTotalLabel,
  mentionsTotal,
} from '../table/summary-rows.js';
import { labelOf, type Table } from '../table/table.js';
import { findLogColumns, marksPlanned } from './columns.js';
import { Spans } from './spans.js';

export interface Stop {
  row: number;
  cause: string;
  seconds: number;
  /** The log itself says so. */
  planned: boolean;
}

const NO_CAUSE = 'No cause given';

/** The same for causes that differ only in case or in a full stop. */
export const causeKey = (cause: string) => cause.normalize('NFKC').trim().toLowerCase().replace(/\.$/, '');

function remembering<Value>(work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as Value;
  };
}

/** A wrong unit shows in the first rows. Clocks often lack seconds, so a minute's difference is none. */
function compareLengths(table: Table, durations: DurationColumn, spans: Spans): void {
  const differs = table.rows.slice(0, 1000).find((row) => {
    const gap = (durations.tryRead(row) ?? NaN) - (unlessRefused(() => spans.read(row)) ?? NaN);
    return Math.abs(gap) > 60;
  });
  if (differs)
    table.source.warn(
      `${labelOf(durations.column)} is used, though it is not always the time from start to end.`,
      table.place(differs),
    );
}

/** Reads a stop's length: from its duration where that has a unit, else from its start and its end. */
function lengthReader(table: Table): {
  lengthOf: (row: Row) => number | undefined;
  durations?: DurationColumn;
} {
  const column = table.one('duration');
  const spans = table.all('start').length > 0 && table.all('end').length > 0 ? new Spans(table) : undefined;
  const durations = column && new DurationColumn(table, column);
  const hasUnit = durations?.unit !== undefined || table.one('unit') !== undefined;
  const speaksForItself =
    column &&
    durationsIn(table, column) === 'with-unit' &&
    !table.sample(column).some((text) => /^\d+:\d+$/.test(text));
  if (spans && column && !hasUnit && !speaksForItself) {
    table.source.inform(
      `${labelOf(column)} states no unit, so the lengths of the stops come from their starts and ends.`,
    );
    column.role = undefined;
    return { lengthOf: (row) => spans.read(row) };
  }
  if (spans && durations) compareLengths(table, durations, spans);
  return { lengthOf: (row) => durations?.read(row) ?? spans?.read(row), durations };
}

/** Reads one stop from each row of a downtime log. */
export function readLog(table: Table): Stop[] {
  const refuseEmpty = () =>
    table.refuse({ code: 'missing', reason: 'The log has no stops that can be read.' });
  if (table.rows.length === 0) refuseEmpty();
  findLogColumns(table);
  const { source } = table;
  const { lengthOf, durations } = lengthReader(table);
  table.reportColumns();
  const [causeColumn, plannedColumn] = [table.one('cause'), table.one('planned')];
  const footer = footerStart(table);
  const isTotal = remembering(isTotalLabel);
  const isPlanned = remembering(marksPlanned);
  const spellings = new Map<string, string>();
  const causeOf = remembering((text) => {
    const first = spellings.get(causeKey(text));
    if (first !== undefined)
      source.inform('Causes that differ only in capitals or a full stop count as one.');
    else spellings.set(causeKey(text), text);
    return first ?? text;
  });
  const stops: Stop[] = [];
  let sum = 0;

  const addsUp = (row: Row, cause: string, isLast: boolean) => {
    const first = textOf(row.cells[durations?.column.index === 0 ? 1 : 0]);
    if (isTotal(cause) || (isLast && isTotalLabel(first))) return true;
    if (/\p{L}/u.test(cause))
      return isLast && mentionsTotal(cause) && agrees(durations?.tryRead(row) ?? NaN, sum);
    if (
      row.cells.some(
        (cell) =>
          typeof cell === 'string' && (cause === '' ? mentionsTotal(cell) : isLast && isTotalLabel(cell)),
      )
    )
      return true;
    return (
      isLast &&
      cause === '' &&
      first === '' &&
      stops.length > 1 &&
      agrees(durations?.tryRead(row) ?? NaN, sum)
    );
  };

  const readRow = (row: Row, at: number) => {
    const shown = table.shown(row, causeColumn);
    const isLast = at >= Math.min(footer, table.rows.length - 1);
    if (addsUp(row, shown, isLast)) {
      source.inform('A row of totals is left out.', table.place(row));
      const stated = at === table.rows.length - 1 && claimsSum(row) ? durations?.tryRead(row) : undefined;
      if (stated !== undefined && !agrees(stated, sum)) {
        source.warn(
          `The total says ${figure(stated)} s, but the stops add up to ${figure(sum)} s.`,
          table.place(row),
        );
      }
      return;
    }
    const isTimed = () =>
      table.columns.some(
        (column) =>
          /^(?:duration|start|end)$/.test(column.role ?? '') && /^\W*\d/.test(table.shown(row, column)),
      );
    if ((shown === '' || at >= footer) && filledCells(row).length <= (at >= footer ? 2 : 1) && !isTimed()) {
      return source.warn('A row with a heading or a remark, but no stop, is left out.', table.place(row));
    }
    const seconds =
      lengthOf(row) ??
      table.refuse({ code: 'bad-value', reason: 'This stop has no duration.' }, row, durations?.column);
    if (shown === '')
      source.warn(`Stops without a cause are kept, as "${NO_CAUSE}".`, table.place(row, causeColumn));
    const cause = causeOf(table.text(row, causeColumn).slice(0, LIMITS.nameLength) || NO_CAUSE);
    stops.push({
      row: row.number,
      cause,
      seconds,
      planned: isPlanned(table.shown(row, plannedColumn)) === true,
    });
    sum += seconds;
    if (spellings.size > LIMITS.errorKinds) {
      const reason = `The log has more than the limit of ${figure(LIMITS.errorKinds)} different causes. Is this a column of free text?`;
      table.refuse(
        { code: 'too-large', reason, setting: 'columns', flag: '--column cause=COLUMN' },
        row,
        causeColumn,
      );
    }
  };

  table.rows.forEach((row, at) => {
    try {
      readRow(row, at);
    } catch (error) {
      if (!(error instanceof ImportRefused) || error.refusal.code !== 'bad-value') throw error;
      if (source.options.skipUnreadable)
        return source.warn('Stops that cannot be read are left out.', table.place(row));
      throw new ImportRefused({
        ...error.refusal,
        setting: 'skipUnreadable',
        flag: '--skip-unreadable to leave such rows out',
      });
    }
  });
  if (stops.length === 0) refuseEmpty();
  return stops;
}
