import { LIMITS } from '@overtakt/engine';
import type { Row } from '../grid/cell.js';
import { refuseSize } from '../grid/size.js';
import { quote } from '../refusal.js';
import { labelOf, type Column, type Table } from '../table/table.js';
import { parseDuration } from '../values/duration.js';
import { AND, splitList, splitWords } from '../values/list.js';
import { readingsOf, roundSeconds } from '../values/number.js';
import { SECONDS_IN } from '../values/units.js';
import { fold, oneOf, saysNothing } from '../values/words.js';
import type { ProductDraft } from './draft.js';

export interface Reference {
  id: string;
  /** Seconds, from a project planner's `3FS+20s`. */
  lag?: number;
}

const OUTSIDE_THE_GRAPH = oneOf(
  '0+ 0_0+ start begin end finish anfang ende inicio fin debut no_pred* no_succ*',
);
const FILLER = oneOf('task tasks op step no nr after');
const SPELLED_RANGE = /^(\S+?) ?(?:\.{2,3}|…|[~〜～]| (?:to|through|bis|al?|à) ) ?(\S+)$/i;
const DASH = / ?[-–—] ?/;
const WITH_LAG = /^(.+?) ?(?:FS|EA|FC|FD)(?: ?\+ ?(.+))?$/;

/** Reads a column that lists tasks, such as the predecessors. */
export class ReferenceColumn {
  /** Null until a cell needs it. */
  #dashes: 'range' | 'list' | undefined | null = null;
  #expanded = 0;

  constructor(
    private readonly table: Table,
    readonly column: Column,
    private readonly draft: ProductDraft,
  ) {}

  /** `self` is the row's own task, if it has one. */
  read(row: Row, self?: string): Reference[] {
    const cell = this.table.cell(row, this.column);
    const whole = this.table.shown(row, this.column);
    if (whole === '') return [];
    if (typeof cell === 'object' && cell.type === 'time') {
      const reason = `The spreadsheet has turned this list of tasks into the date or time ${quote(whole)}. Format the column as text and type it again.`;
      this.table.refuse({ code: 'bad-value', reason }, row, this.column);
    }
    // Even where a task is called 0, it does not wait for itself.
    if (whole === '0' && self === '0') return [];
    // 1,0 would pass for the number 1.
    const id = whole.startsWith('"') || /^\d+,0+$/.test(whole) ? undefined : this.draft.resolve(whole);
    if (id !== undefined) return [{ id }];
    return splitList(cell).flatMap(({ text, literal }) => {
      const named = this.draft.resolve(text);
      if (named !== undefined) return [{ id: named }];
      return literal
        ? this.#refuseUnknown(row, text)
        : (this.#readItem(row, text, self) ?? this.#readNames(text) ?? this.#readWords(row, text, self));
    });
  }

  /** `2 3`, `2 and 3` or `Task 2`. */
  #readWords(row: Row, text: string, self: string | undefined): Reference[] {
    return splitWords(text).flatMap((word) => {
      const id = this.draft.resolve(word);
      if (id !== undefined) return [{ id }];
      // A capital on its own is a task that is missing, not the word for "and".
      const isGlue = word !== text && (AND.test(word) || FILLER.test(fold(word))) && !/^[A-Z]$/.test(word);
      return isGlue ? [] : (this.#readItem(row, word, self) ?? this.#refuseUnknown(row, word, text));
    });
  }

  /** What is not itself a task: a word for none, a range, or a task with a lag. */
  #readItem(row: Row, text: string, self: string | undefined): Reference[] | undefined {
    if (text.length > LIMITS.nameLength) return undefined;
    if (saysNothing(text) || text === '-1' || OUTSIDE_THE_GRAPH.test(fold(text))) return [];

    const ends = this.#resolveAll(SPELLED_RANGE.exec(text)?.slice(1));
    const isRange =
      ends &&
      !splitWords(text)
        .slice(1, -1)
        .some((word) => this.draft.resolve(word));
    const ids =
      (isRange ? this.#between(ends) : undefined) ??
      this.#readDashes(row, text) ??
      this.#readPoints(row, text, self);
    if ((this.#expanded += ids?.length ?? 0) > LIMITS.constraints) {
      refuseSize(
        this.table.source,
        'The ranges make',
        LIMITS.constraints,
        'constraints',
        this.table.place(row, this.column),
      );
    }
    return ids?.map((id) => ({ id })) ?? this.#readLag(text);
  }

  /** `Fit the door and Fit the seal`. */
  #readNames(text: string): Reference[] | undefined {
    const names = text.replace(/^and /, '').split(/ (?:and|und|y|et|e|[&+/]) /);
    return /\p{L}{2} \p{L}{2}/u.test(text) ? this.#resolveAll(names)?.map((id) => ({ id })) : undefined;
  }

  #readLag(text: string): Reference[] | undefined {
    const [, task = '', lagText] = WITH_LAG.exec(text) ?? [];
    const id = this.draft.resolve(task);
    if (id === undefined) return undefined;
    if (lagText === undefined) return [{ id }];
    const lag = parseDuration(lagText);
    if (lag?.form !== 'with-units') return undefined;
    const seconds = lag.parts.reduce((sum, { number, unit }) => {
      const { point, comma } = readingsOf(number);
      return sum + (point ?? comma ?? NaN) * SECONDS_IN[unit];
    }, 0);
    return Number.isNaN(seconds) ? undefined : [{ id, lag: roundSeconds(seconds) }];
  }

  #readDashes(row: Row, text: string): string[] | undefined {
    const ids = this.#resolveAll(text.split(DASH));
    const range = ids?.length === 2 ? this.#between(ids) : undefined;
    if (!ids || !range || range.length === 2) return ids;
    if (this.#dashes === null) this.#dashes = this.table.source.options.dashes ?? this.#provenDashes();
    if (!this.#dashes) {
      const reason = `${quote(text)} is ambiguous: two tasks, or a range of ${range.length}.`;
      const flag = '--dashes list or --dashes range';
      this.table.refuse({ code: 'ambiguous', reason, setting: 'dashes', flag }, row, this.column);
    }
    const meaning = this.#dashes === 'range' ? 'a range of tasks' : 'two tasks';
    this.table.source.warn(`A dash as in 2-5 is read as ${meaning}.`, this.table.place(row, this.column));
    return this.#dashes === 'range' ? range : ids;
  }

  /** Whoever writes 1-2-5 makes lists with dashes; whoever makes them with commas does not. */
  #provenDashes(): 'range' | 'list' | undefined {
    const texts = this.table.sample(this.column, Infinity);
    const lists = texts.some((text) => (this.#resolveAll(text.split(DASH))?.length ?? 0) > 2);
    const commas = texts.some((text) => /[,;]/.test(text));
    if (lists === commas) return undefined;
    return lists ? 'list' : 'range';
  }

  /** Where the comma is the decimal mark, a spreadsheet stores a typed 2,3 as the number 2.3, and 2,10 as 2.1. */
  #readPoints(row: Row, text: string, self: string | undefined): string[] | undefined {
    const parts = text.split('.').filter(Boolean);
    if (!text.includes('.') || this.draft.tasks[0]?.id.includes('.')) return undefined;
    const [first = '', second = ''] = parts;
    if (typeof row.cells[this.column.index] === 'number') {
      const seconds = ['', '0', '00']
        .flatMap((zeros) => this.draft.resolve(second + zeros) ?? [])
        .filter((id) => id !== self && id !== first);
      const earlier = seconds.filter(
        (id) => (this.draft.indexOf(id) ?? 0) < (this.draft.indexOf(self ?? '') ?? Infinity),
      );
      const likely = this.column.role === 'predecessors' && earlier.length > 0 ? earlier : seconds;
      if (likely.length > 1) {
        const reason = `The spreadsheet has stored this list as the number ${text}, which could be ${likely.map((id) => `${first},${id}`).join(' or ')}. Format the column as text and type it again.`;
        this.table.refuse({ code: 'ambiguous', reason }, row, this.column);
      }
      parts[1] = likely[0] ?? second;
    }
    const ids = this.#resolveAll(parts);
    if (ids && ids.length > 1)
      this.table.source.warn(
        'A list such as 2.3 is read as the tasks 2 and 3.',
        this.table.place(row, this.column),
      );
    return ids;
  }

  #resolveAll(texts: string[] | undefined): string[] | undefined {
    const ids = texts?.flatMap((text) => this.draft.resolve(text) ?? []);
    return ids?.length && ids.length === texts?.length ? ids : undefined;
  }

  /** The tasks from one to another: by number if they are numbered, else as the table lists them. */
  #between([first = '', last = '']: string[]): string[] | undefined {
    const { draft } = this;
    if (/^\d+$/.test(first + last) && Number(last) - Number(first) <= 10 * draft.tasks.length) {
      const count = Number(last) - Number(first) + 1;
      if (count < 2) return undefined;
      return Array.from(
        { length: count },
        (_, step) => draft.resolve(String(Number(first) + step)) ?? [],
      ).flat();
    }
    const range = draft.tasks.slice(draft.indexOf(first), (draft.indexOf(last) ?? 0) + 1);
    return range.length > 1 ? range.map(({ id }) => id) : undefined;
  }

  #refuseUnknown(row: Row, word: string, item = word): never {
    const missing = /\d/.test(word) || word.length < 3 ? word : item;
    const reason = `${labelOf(this.column)} names the task ${quote(missing)}, but no task has that id.`;
    return this.table.refuse({ code: 'inconsistent', reason }, row, this.column);
  }
}
