import { columnLetter, ImportRefused, quote } from './refusal.js';
import type { Note, ReadOptions, Refusal } from './types.js';

/** Rows and columns count from 1. */
export type Place = Pick<Refusal, 'sheet' | 'row' | 'column'>;
export type Objection = Pick<Refusal, 'code' | 'reason' | 'setting' | 'flag'>;

export function describePlace({ sheet, row, column }: Place): string {
  const letter = column === undefined ? '' : columnLetter(column - 1);
  const parts = [
    sheet !== undefined && `sheet ${quote(sheet)}`,
    row !== undefined && `row ${row}`,
    letter && (row === undefined ? `column ${letter}` : `cell ${letter}${row}`),
  ];
  return parts.filter(Boolean).join(', ');
}

/** A file that is being read. It keeps what the readers have to say, and puts its name to their refusals. */
export class Source {
  readonly #notes = new Map<string, { level: Note['level']; place?: Place; times: number }>();

  constructor(
    readonly name: string | undefined,
    readonly options: ReadOptions = {},
  ) {}

  inform(message: string, place?: Place): void {
    this.#note('info', message, place);
  }

  warn(message: string, place?: Place): void {
    this.#note('warning', message, place);
  }

  refuse(objection: Objection, place: Place = {}): never {
    throw new ImportRefused({
      file: this.name,
      ...place,
      place: describePlace(place) || undefined,
      ...objection,
    });
  }

  /** A note made at many places is given once, with the first of them. */
  notes(): Note[] {
    return [...this.#notes].map(([message, { level, place, times }]) => {
      const more = times > 1 ? ` and ${times - 1} more` : '';
      return {
        level,
        file: this.name,
        message: place ? `${message} (${describePlace(place)}${more})` : message,
      };
    });
  }

  #note(level: Note['level'], message: string, place?: Place): void {
    const earlier = this.#notes.get(message);
    if (earlier) earlier.times++;
    else this.#notes.set(message, { level, place, times: 1 });
  }
}
