import type { Row } from '../grid/cell.js';
import { figure, quote } from '../refusal.js';
import type { DurationColumn } from '../table/duration-column.js';
import {
  agrees,
  claimsSum,
  filledCells,
  footerStart,
  isTotalLabel,
  mentionsTotal,
} from '../table/summary-rows.js';
import type { Table } from '../table/table.js';
import { parseDuration } from '../values/duration.js';
import { lineFactOf, type LineFact } from './line-facts.js';

/** Tells the rows of tasks from totals, headings and footnotes. */
export class RowSorter {
  readonly facts: LineFact = {};
  #sum = 0;
  #count = 0;
  readonly #footer: number;
  readonly #idsAreCodes: boolean;
  readonly #idsAreNumbers: boolean;

  constructor(
    private readonly table: Table,
    private readonly durations: DurationColumn,
  ) {
    const id = table.one('id');
    const ids = id ? table.sample(id) : [];
    this.#footer = footerStart(table);
    this.#idsAreCodes = ids.filter((text) => !text.includes(' ')).length > 0.6 * ids.length;
    this.#idsAreNumbers = ids.filter((text) => /^\d/.test(text)).length > 0.6 * ids.length;
    for (const row of table.layout.preamble) this.#takeFact(row);
  }

  /** The duration of the row's task, or undefined if it is no task. */
  durationOf(row: Row, at: number): number | undefined {
    const { table, durations } = this;
    const id = table.shown(row, table.one('id') ?? table.one('name'));
    const used = table.columns.filter(
      (column) => column.role && column.role !== 'unused' && table.shown(row, column) !== '',
    );
    if (used.length === 0 || (!/^[\d"]/.test(id) && this.#takeFact(row))) return undefined;
    const isLabelled =
      id === '' ? table.columns.some((column) => mentionsTotal(table.shown(row, column))) : isTotalLabel(id);
    if (isLabelled) return void this.#skipTotal(row, at);

    const isLinked = used.some(({ role }) => role === 'predecessors' || role === 'successors');
    const isUnlikeIds = this.#idsAreNumbers ? !/^\d/.test(id) : this.#idsAreCodes && /[ :#]/.test(id);
    const hasDuration = parseDuration(table.shown(row, durations.column)) !== undefined;
    const isRemark =
      id === ''
        ? used.length === 1
        : filledCells(row).length <= (at >= this.#footer ? 2 : 1) &&
          (isUnlikeIds || (at >= this.#footer && !this.#idsAreCodes && id.split(' ').length > 4));
    if (!hasDuration && isRemark && (!isLinked || at >= this.#footer)) {
      return void table.source.warn(
        'A row with a heading or a remark, but no task, is left out.',
        table.place(row),
      );
    }

    const duration =
      durations.read(row) ??
      table.refuse({ code: 'missing', reason: `Task ${quote(id)} has no duration.` }, row, durations.column);
    const couldBeTotal =
      id === '' ||
      (mentionsTotal(id) && !id.startsWith('"')) ||
      (!isLinked && isTotalLabel(table.shown(row, table.one('name'))));
    if (couldBeTotal && this.#count > 1 && agrees(duration, this.#sum)) return void this.#skipTotal(row, at);
    this.#sum += duration;
    this.#count++;
    return duration;
  }

  #takeFact(row: Row): boolean {
    const fact = lineFactOf(row, this.durations.unit ?? 's');
    Object.assign(this.facts, fact);
    return fact !== undefined;
  }

  #skipTotal(row: Row, at: number): void {
    const { table, durations } = this;
    table.source.inform('A row of totals is left out.', table.place(row));
    if (at < table.rows.length - 1 || !claimsSum(row)) return;
    const stated = durations.tryRead(row);
    if (stated === undefined || agrees(stated, this.#sum)) return;
    const message = `The total says ${figure(stated)} s, but the tasks add up to ${figure(this.#sum)} s.`;
    table.source.warn(message, table.place(row, durations.column));
  }
}
