import { LIMITS } from '@overtakt/engine';
import { isDate, SECONDS_PER_DAY, textOf, type Row, type TimeCell } from '../grid/cell.js';
import { quote, unlessRefused } from '../refusal.js';
import type { Unit } from '../types.js';
import { parseDuration } from '../values/duration.js';
import { provenDecimalMark, readingsOf, roundSeconds, type DecimalMark } from '../values/number.js';
import { SECONDS_IN, UNIT_NAMES, unitInText, unitOfHeader, unitOfWord } from '../values/units.js';
import { fold } from '../values/words.js';
import { labelOf, type Column, type Table } from './table.js';

const UNIT_FLAG = { setting: 'unit', flag: '--unit s, --unit min or --unit h' } as const;

/** "All times in minutes" above the header. A line with a number, such as a cycle time, is about that number. */
function unitAboveHeader(table: Table): Unit | undefined {
  const phrases = table.layout.preamble.flatMap(({ cells }) => {
    const line = cells.map(textOf).join(' ').slice(0, 500);
    return [
      ...fold(line).matchAll(
        /(?:\b(?:in|en|em|units?|einheit|unidad|unite) |单位 ?|単位 ?|단위 ?)(\S+)(?!\S| \d)/g,
      ),
    ];
  });
  return phrases
    .map(([, word = '']) => unitInText(word) ?? (word === 'min' ? 'min' : undefined))
    .find(Boolean);
}

/** Whether most of a column's values are durations, and whether those carry their own unit. */
export function durationsIn(table: Table, column: Column): 'none' | 'bare' | 'with-unit' {
  const sample = table.sample(column);
  const forms = sample.map((text) => parseDuration(text)?.form).filter(Boolean);
  if (forms.length * 2 < sample.length || forms.length === 0) return 'none';
  return forms.includes('bare') ? 'bare' : 'with-unit';
}

/** Reads a column of durations as seconds, and says in which unit it took them. */
export class DurationColumn {
  /** Of a number alone, if anything states it. */
  readonly unit: Unit | undefined;
  readonly #unitColumn: Column | undefined;
  #mark: DecimalMark | undefined | null = null;
  #cellsUseOtherUnits: boolean | undefined;

  /** `fallback` is the unit if nothing states one; without it such a number is refused. */
  constructor(
    private readonly table: Table,
    readonly column: Column,
    private readonly fallback?: { unit: Unit; warning?: string },
  ) {
    const isMain = column.role === 'duration';
    const given = table.source.options.unit;
    const own = unitOfHeader(column.header);
    this.unit = isMain ? (given ?? own ?? unitAboveHeader(table)) : own;
    this.#unitColumn = isMain && !given ? table.one('unit') : undefined;
    if (this.unit) table.source.inform(`${labelOf(column)} is in ${UNIT_NAMES[this.unit]}.`);
  }

  /** Undefined for an empty cell. */
  read(row: Row): number | undefined {
    const seconds = this.#seconds(row);
    if (seconds === undefined) return undefined;
    if (seconds < 0) this.#refuse(row, 'is negative, and a duration cannot be.');
    if (!(seconds <= LIMITS.seconds))
      this.#refuse(row, `is longer than the limit of ${LIMITS.seconds / 1e6} million seconds.`);
    return roundSeconds(seconds);
  }

  /** For a cell that does not have to be a duration, such as a total. */
  tryRead(row: Row): number | undefined {
    return unlessRefused(() => this.read(row));
  }

  #seconds(row: Row): number | undefined {
    const cell = this.table.cell(row, this.column);
    if (typeof cell === 'number') return cell * SECONDS_IN[this.#unitOfNumber(row)];
    if (typeof cell === 'object' && cell.type === 'time') return this.#fromTimeCell(row, cell);
    if (typeof cell === 'object' && cell.type === 'labelled') {
      return cell.value * SECONDS_IN[this.#ownUnit(unitOfWord(cell.label)) ?? this.#unitOfNumber(row)];
    }
    const text = textOf(cell);
    if (text === '') return undefined;
    const duration = parseDuration(text);
    switch (duration?.form) {
      case 'bare':
        return this.#number(row, duration.number) * SECONDS_IN[this.#unitOfNumber(row)];
      case 'with-units':
        this.#ownUnit('s');
        return duration.parts.reduce(
          (sum, { number, unit }) => sum + this.#number(row, number) * SECONDS_IN[unit],
          0,
        );
      case 'two-fields':
        return duration.value * this.#firstField(row, duration.unit ?? this.unit);
      case 'exact':
        this.table.source.inform(`${labelOf(this.column)} is in hours, minutes and seconds (hh:mm:ss).`);
        return duration.seconds;
      case undefined:
        return /^[-−]/.test(text) && parseDuration(text.slice(1))
          ? -1
          : this.#refuse(row, 'is not a duration.');
    }
  }

  #ownUnit(unit: Unit | undefined): Unit | undefined {
    if (unit)
      this.table.source.inform(`Cells of ${labelOf(this.column)} state their own unit, which is used.`);
    return unit;
  }

  #firstField(row: Row, unit: Unit | undefined): number {
    if (unit) return SECONDS_IN[unit] >= 3600 ? 3600 : 60;
    const message =
      'A time such as 1:30 is read as minutes and seconds. If it is hours and minutes, set the unit to hh:mm.';
    this.table.source.warn(message, this.table.place(row, this.column));
    return 60;
  }

  #fromTimeCell(row: Row, cell: TimeCell): number {
    if (isDate(cell))
      this.#refuse(row, 'is a date, not a duration. The spreadsheet may have changed what was typed.');
    const { source } = this.table;
    const seconds = Math.round(cell.days * SECONDS_PER_DAY * 1000) / 1000;
    // A spreadsheet takes a typed 1:30 for an hour and a half.
    if (!cell.showsSeconds && this.unit === 'mm:ss') {
      source.warn(
        `${labelOf(this.column)} is stored as hours and minutes, but read as minutes and seconds, as its unit says.`,
      );
      return seconds / 60;
    }
    if (cell.showsSeconds || this.unit || !this.fallback)
      source.inform(`${labelOf(this.column)} holds spreadsheet times, which need no unit.`);
    else
      source.warn(
        `${labelOf(this.column)} is stored as hours and minutes. If 1:30 means 90 seconds, set the unit to mm:ss.`,
      );
    return seconds;
  }

  #unitOfNumber(row: Row): Unit {
    const stated = this.table.text(row, this.#unitColumn);
    if (stated) {
      const reason = `${quote(stated)} is not a unit of time.`;
      return (
        unitOfWord(stated) ??
        this.table.refuse({ code: 'bad-value', reason, ...UNIT_FLAG }, row, this.#unitColumn)
      );
    }
    if (this.unit) return this.unit;
    this.#cellsUseOtherUnits ??= this.table.rows.some((other) => {
      const duration = parseDuration(this.table.shown(other, this.column));
      const units = duration?.form === 'with-units' ? duration.parts.map(({ unit }) => unit) : [];
      return units.some((unit) => unit !== this.fallback?.unit);
    });
    if (!this.fallback || (this.#cellsUseOtherUnits && this.column.role === 'duration')) {
      const reason = `${this.#shown(row)} has no unit, and neither has ${labelOf(this.column)}: it could be seconds, minutes or hours.`;
      return this.table.refuse({ code: 'ambiguous', reason, ...UNIT_FLAG }, row, this.column);
    }
    if (this.fallback.warning) this.table.source.warn(this.fallback.warning);
    return this.fallback.unit;
  }

  #number(row: Row, text: string): number {
    const { point, comma } = readingsOf(text);
    if (point === undefined || comma === undefined || point === comma) {
      return point ?? comma ?? this.#refuse(row, 'is not a number.');
    }
    const { table } = this;
    if (this.#mark === null) {
      this.#mark =
        table.source.options.decimal ??
        provenDecimalMark(table.rows.map((other) => table.shown(other, this.column)));
    }
    // Semicolons part the cells where commas are decimal marks, and there a point may group thousands.
    const mark =
      this.#mark ?? (text.includes('.') && table.layout.sheet.delimiter !== ';' ? 'point' : undefined);
    if (!mark) {
      const reason = `${this.#shown(row)} is ambiguous: ${point} with a decimal point, ${comma} with a decimal comma.`;
      const flag = '--decimal point or --decimal comma';
      return table.refuse({ code: 'ambiguous', reason, setting: 'decimal', flag }, row, this.column);
    }
    const message = `Numbers in ${labelOf(this.column)} are read with a decimal ${mark}.`;
    if (this.#mark) table.source.inform(message);
    else table.source.warn(message, table.place(row, this.column));
    return mark === 'point' ? point : comma;
  }

  #shown(row: Row): string {
    return quote(this.table.shown(row, this.column));
  }

  #refuse(row: Row, problem: string): never {
    const reason = `${this.#shown(row)} in ${labelOf(this.column)} ${problem}`;
    return this.table.refuse({ code: 'bad-value', reason }, row, this.column);
  }
}
