import type { Row } from '../grid/cell.js';
import { quote } from '../refusal.js';
import type { DurationColumn } from '../table/duration-column.js';
import {
  agrees,
  claimsSum,
  filledCells,
  footerStart,
  isTotalLabel,
  mentionsTotal,
  noteTotal,
} from '../table/summary-rows.js';
import type { Column, Table } from '../table/table.js';
import { parseDuration } from '../values/duration.js';
import { anyWord, fold, mostly } from '../values/words.js';
import { lineFactOf, type LineFact } from './line-facts.js';

const ABOUT_THE_TABLE =
  anyWord(`efficiency idle balance_delay stations workstations throughput demand output source note
  notes prepared exported printed wirkungsgrad quelle erstellt eficiencia fuente efficacite`);

/** A test for text that could be one more of these ids. */
function likenessTo(ids: readonly string[]): (text: string) => boolean {
  if (mostly(ids, /^\d/)) return (text) => /^["\d]/.test(text) && !/\p{L}{3}.* /u.test(text);
  if (mostly(ids, /^\S{1,3}$|^\S*\d\S*$/)) return (text) => /^"|^\S{1,3}$|^[^\s#]*\d[^\s:]*$/.test(text);
  return (text) => text.startsWith('"') || !(/^#|:(?: |$)/.test(text) || ABOUT_THE_TABLE.test(fold(text)));
}

/** Tells the rows of tasks from totals, headings and footnotes. */
export class RowSorter {
  readonly facts: LineFact = {};
  readonly #idColumn: Column | undefined;
  readonly #footer: number;
  readonly #isLikeIds: (text: string) => boolean;
  #sum = 0;
  #count = 0;
  #isPastTotal = false;

  constructor(
    private readonly table: Table,
    private readonly durations: DurationColumn,
  ) {
    this.#idColumn = table.one('id') ?? table.one('name');
    this.#footer = footerStart(table);
    const ids = table.rows.slice(0, 200).map((row) => table.shown(row, this.#idColumn));
    const end = ids.findLastIndex(isTotalLabel);
    const above = ids.slice(0, Math.min(this.#footer, end > 0 ? end : Infinity));
    this.#isLikeIds = likenessTo(above.filter((id) => id !== '' && !isTotalLabel(id)));
    for (const row of table.layout.preamble) this.#takeFact(row);
  }

  /** The duration of the row's task, or undefined if it is no task. `at` is its index among the table's rows. */
  durationOf(row: Row, at: number): number | undefined {
    const { table, durations } = this;
    const id = table.shown(row, this.#idColumn);
    const used = table.columns.filter(
      (column) => column.role && column.role !== 'unused' && table.shown(row, column) !== '',
    );
    if (used.length === 0 || (!/^[\d"]/.test(id) && this.#takeFact(row))) return undefined;
    const isLinked = used.some(({ role }) => role === 'predecessors' || role === 'successors');

    if (this.#isTotal(row, at, id, isLinked)) {
      noteTotal(table, row, durations, this.#sum);
      this.#isPastTotal = true;
      return undefined;
    }
    if (this.#isRemark(row, at, id, used.length, isLinked)) {
      table.source.warn('A row with a heading or a remark, but no task, is left out.', table.place(row));
      return undefined;
    }
    const duration =
      durations.read(row) ??
      table.refuse({ code: 'missing', reason: `Task ${quote(id)} has no duration.` }, row, durations.column);
    this.#sum += duration;
    this.#count++;
    this.#isPastTotal = false;
    return duration;
  }

  #takeFact(row: Row): boolean {
    const fact = lineFactOf(row, this.durations.unit ?? 's');
    Object.assign(this.facts, fact);
    return fact !== undefined;
  }

  /** A task can have "total" in its name, so a doubtful label counts only beside the right sum. */
  #isTotal(row: Row, at: number, id: string, isLinked: boolean): boolean {
    const { table } = this;
    if (
      id === '' ? table.columns.some((column) => mentionsTotal(table.shown(row, column))) : isTotalLabel(id)
    )
      return true;
    const isNamedSo =
      at === table.rows.length - 1 &&
      !isLinked &&
      claimsSum(row) &&
      isTotalLabel(table.shown(row, table.one('name')));
    const isDoubtful = id === '' || mentionsTotal(id) || isNamedSo;
    return isDoubtful && this.#count > 1 && agrees(this.durations.tryRead(row) ?? NaN, this.#sum);
  }

  #isRemark(row: Row, at: number, id: string, usedCells: number, isLinked: boolean): boolean {
    const hasDuration = parseDuration(this.table.shown(row, this.durations.column)) !== undefined;
    const isBelow = at >= this.#footer || this.#isPastTotal;
    if (id === '') return usedCells === 1 && !hasDuration && (isBelow || !isLinked);
    const cells = filledCells(row).length;
    if (cells > 3 || this.#isLikeIds(id)) return false;
    if (!isBelow) return cells === 1;
    return !hasDuration || (!isLinked && (this.#isPastTotal || ABOUT_THE_TABLE.test(fold(id))));
  }
}
