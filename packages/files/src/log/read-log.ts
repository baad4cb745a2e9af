import { LIMITS } from '@overtakt/engine';
import { textOf, type Row } from '../grid/cell.js';
import { figure, ImportRefused } from '../refusal.js';
import {
  agrees,
  filledCells,
  footerStart,
  isTotalLabel,
  mentionsTotal,
  noteTotal,
} from '../table/summary-rows.js';
import type { Column, Table } from '../table/table.js';
import { findLogColumns, marksPlanned } from './columns.js';
import { lengthReader, type Lengths } from './lengths.js';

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

/** A log repeats a few texts many thousand times. */
function remembering<Value>(work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as Value;
  };
}

class StopReader {
  readonly stops: Stop[] = [];
  #sum = 0;
  readonly #cause: Column | undefined;
  readonly #planned: Column | undefined;
  readonly #footer: number;
  readonly #spellings = new Map<string, string>();
  readonly #isTotalLabel = remembering(isTotalLabel);
  readonly #marksPlanned = remembering(marksPlanned);
  readonly #keyOf = remembering(causeKey);

  constructor(
    private readonly table: Table,
    private readonly lengths: Lengths,
  ) {
    this.#cause = table.one('cause');
    this.#planned = table.one('planned');
    this.#footer = footerStart(table);
  }

  /** `at` is the row's index among the table's rows. */
  read(row: Row, at: number): void {
    const { table, lengths } = this;
    const cause = table.shown(row, this.#cause);
    if (this.#isTotal(row, cause, at >= Math.min(this.#footer, table.rows.length - 1))) {
      noteTotal(table, row, lengths.durations, this.#sum);
    } else if (this.#isRemark(row, cause, at >= this.#footer)) {
      table.source.warn('A row with a heading or a remark, but no stop, is left out.', table.place(row));
    } else {
      const reason = 'This stop has no duration.';
      const seconds =
        lengths.lengthOf(row) ?? table.refuse({ code: 'bad-value', reason }, row, lengths.durations?.column);
      const planned = this.#marksPlanned(table.shown(row, this.#planned)) === true;
      this.stops.push({ row: row.number, cause: this.#causeOf(row), seconds, planned });
      this.#sum += seconds;
    }
  }

  /** The first spelling of the row's cause. */
  #causeOf(row: Row): string {
    const { table } = this;
    const text = table.text(row, this.#cause).slice(0, LIMITS.nameLength) || NO_CAUSE;
    if (text === NO_CAUSE)
      table.source.warn(`Stops without a cause are kept, as "${NO_CAUSE}".`, table.place(row, this.#cause));
    const key = this.#keyOf(text);
    const first = this.#spellings.get(key);
    if (first === undefined && this.#spellings.set(key, text).size > LIMITS.errorKinds) {
      const reason = `The log has more than the limit of ${figure(LIMITS.errorKinds)} different causes. Is this a column of free text?`;
      table.refuse(
        { code: 'too-large', reason, setting: 'columns', flag: '--column cause=COLUMN' },
        row,
        this.#cause,
      );
    }
    if (first !== undefined && first !== text)
      table.source.inform('Causes that differ only in capitals or a full stop count as one.');
    return first ?? text;
  }

  /** A cause can have "total" in its name, so a doubtful label counts only beside the right sum. */
  #isTotal(row: Row, cause: string, isAtEnd: boolean): boolean {
    if (this.#isTotalLabel(cause)) return true;
    if (cause !== '' && !isAtEnd) return false;
    const { durations } = this.lengths;
    const first = textOf(row.cells[durations?.column.index === 0 ? 1 : 0]);
    const hasSum = () => isAtEnd && agrees(durations?.tryRead(row) ?? NaN, this.#sum);
    if (/\p{L}/u.test(cause)) return isTotalLabel(first) || (mentionsTotal(cause) && hasSum());
    const isLabelled = row.cells.map(textOf).some(cause === '' ? mentionsTotal : isTotalLabel);
    return isLabelled || (cause === '' && first === '' && this.stops.length > 1 && hasSum());
  }

  #isRemark(row: Row, cause: string, isInFooter: boolean): boolean {
    if ((cause !== '' && !isInFooter) || filledCells(row).length > (isInFooter ? 2 : 1)) return false;
    const timing = (['duration', 'start', 'end'] as const).flatMap((role) => this.table.all(role));
    return !timing.some((column) => /^\W*\d/.test(this.table.shown(row, column)));
  }
}

/** Reads one stop from each row of a downtime log. */
export function readLog(table: Table): Stop[] {
  const refuseEmpty = () =>
    table.refuse({ code: 'missing', reason: 'The log has no stops that can be read.' });
  if (table.rows.length === 0) refuseEmpty();
  findLogColumns(table);
  const reader = new StopReader(table, lengthReader(table));
  table.reportColumns();
  table.rows.forEach((row, at) => {
    try {
      reader.read(row, at);
    } catch (error) {
      if (!(error instanceof ImportRefused) || error.refusal.code !== 'bad-value') throw error;
      const flag = '--skip-unreadable to leave such rows out';
      if (!table.source.options.skipUnreadable)
        throw new ImportRefused({ ...error.refusal, setting: 'skipUnreadable', flag });
      table.source.warn('Stops that cannot be read are left out.', table.place(row));
    }
  });
  return reader.stops.length > 0 ? reader.stops : refuseEmpty();
}
