import type { Row } from '../grid/cell.js';
import { unlessRefused } from '../refusal.js';
import { DurationColumn, durationsIn } from '../table/duration-column.js';
import { labelOf, type Table } from '../table/table.js';
import { Spans } from './spans.js';

export interface Lengths {
  /** Seconds; undefined if the row gives none. */
  lengthOf: (row: Row) => number | undefined;
  durations?: DurationColumn;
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
export function lengthReader(table: Table): Lengths {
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
