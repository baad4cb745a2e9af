import { LIMITS } from '@overtakt/engine';
import { SECONDS_PER_DAY, type Row } from '../grid/cell.js';
import { figure, quote } from '../refusal.js';
import type { Column, Table } from '../table/table.js';
import { parseInstant, type DateOrder, type Instant } from '../values/instant.js';
import { roundSeconds } from '../values/number.js';

/** Some logs give the shift's date to both ends of a stop. One that would be longer is more likely a slip. */
const LONGEST_OVERNIGHT = 4 * 3600;
const ORDERS = ['day-first', 'month-first'] as const;

/** Reads how long each stop took from its start and its end. Clocks are taken as written, without summer time. */
export class Spans {
  readonly #starts: Column[];
  readonly #ends: Column[];
  #order: DateOrder | undefined;
  #hasSearched = false;

  constructor(private readonly table: Table) {
    this.#starts = table.all('start');
    this.#ends = table.all('end');
    this.#order = table.source.options.dateOrder;
  }

  /** Undefined if the row has neither a start nor an end. */
  read(row: Row): number | undefined {
    const { table } = this;
    const [start, end] = [this.#instant(row, this.#starts), this.#instant(row, this.#ends)];
    if (!start && !end) return undefined;
    if (start?.time === undefined || end?.time === undefined) {
      const [what, columns] = start?.time === undefined ? ['start', this.#starts] : ['end', this.#ends];
      return table.refuse(
        { code: 'bad-value', reason: `This stop has no time of day for its ${what}.` },
        row,
        columns.at(-1),
      );
    }
    let seconds = end.time - start.time;
    if (start.day && end.day) seconds += this.#daysBetween(row, start.day, end.day) * SECONDS_PER_DAY;
    else if (seconds < 0) {
      table.source.inform(
        'A stop that ends at an earlier time of day than it starts is taken to cross midnight.',
        table.place(row),
      );
      seconds += SECONDS_PER_DAY;
    }
    if (seconds < 0 && seconds + SECONDS_PER_DAY < LONGEST_OVERNIGHT && seconds + SECONDS_PER_DAY >= 0) {
      table.source.warn(
        'A stop that starts late and ends early on the same date is taken to end the next day.',
        table.place(row),
      );
      seconds += SECONDS_PER_DAY;
    }
    if (!(seconds >= 0 && seconds <= LIMITS.seconds)) {
      const problem =
        seconds < 0
          ? 'before it starts'
          : `more than ${figure(Math.floor(LIMITS.seconds / SECONDS_PER_DAY))} days after it starts`;
      table.refuse({ code: 'bad-value', reason: `This stop ends ${problem}.` }, row, this.#ends.at(-1));
    }
    return roundSeconds(seconds);
  }

  #instant(row: Row, columns: readonly Column[]): Instant | undefined {
    let instant: Instant | undefined;
    for (const column of columns) {
      const shown = this.table.shown(row, column);
      if (shown === '') continue;
      const part = parseInstant(this.table.cell(row, column)) ?? this.#refuseDate(row, column);
      // A date cell's midnight gives way to a column of times.
      instant = { day: part.day ?? instant?.day, time: part.day ? (instant?.time ?? part.time) : part.time };
    }
    return instant;
  }

  #daysBetween(row: Row, start: Record<DateOrder, number>, end: Record<DateOrder, number>): number {
    const [dayFirst = NaN, monthFirst = NaN] = ORDERS.map((order) => end[order] - start[order]);
    if (dayFirst === monthFirst) return dayFirst;
    const order = this.#order ?? this.#proveOrder();
    const column = this.#ends[0];
    if (!order) {
      const dates = [...this.#starts, ...this.#ends]
        .map((each) => quote(this.table.shown(row, each)))
        .join(' to ');
      const reason = `It is ambiguous whether the day or the month comes first in ${dates}, and the length of this stop depends on it.`;
      const flag = '--date-order day-first or --date-order month-first';
      return this.table.refuse({ code: 'ambiguous', reason, setting: 'dateOrder', flag }, row, column);
    }
    this.table.source.inform(`Dates are read with the ${order.replace('-', ' ')}.`);
    const days = end[order] - start[order];
    return Number.isNaN(days)
      ? this.#refuseDate(row, Number.isNaN(start[order]) ? this.#starts[0] : column)
      : days;
  }

  /** The order of the first date that can be read in only one, such as 13/01/2026. */
  #proveOrder(): DateOrder | undefined {
    if (this.#hasSearched) return undefined;
    this.#hasSearched = true;
    for (const row of this.table.rows) {
      for (const { index } of [...this.#starts, ...this.#ends]) {
        const day = parseInstant(row.cells[index])?.day;
        const possible = ORDERS.filter((order) => day && !Number.isNaN(day[order]));
        if (possible.length === 1) return (this.#order = possible[0]);
      }
    }
    return undefined;
  }

  #refuseDate(row: Row, column: Column | undefined): never {
    const order = this.#order ? ` with the ${this.#order.replace('-', ' ')}` : '';
    const reason = `${quote(this.table.shown(row, column))} is not a date or a time${order}.`;
    return this.table.refuse({ code: 'bad-value', reason }, row, column);
  }
}
