import type { Option } from '@overtakt/engine';
import type { Row } from '../grid/cell.js';
import { AND, splitList, splitWords, type Item } from '../values/list.js';
import { saysNothing } from '../values/words.js';
import type { Column, Table } from './table.js';

const keyOf = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

/** Gives each option one id, however its name is capitalised or spaced. */
export class OptionNames {
  readonly #exact = new Set<string>();
  readonly #loose = new Map<string, string>();

  constructor(known: Iterable<Pick<Option, 'id' | 'name'>> = []) {
    const options = [...known];
    for (const { id, name } of options) if (name) this.#loose.set(keyOf(name), id);
    for (const { id } of options) this.#remember(id);
  }

  find(text: string): string | undefined {
    return this.#exact.has(text) ? text : this.#loose.get(keyOf(text));
  }

  idOf({ text, literal }: Item): string {
    return (literal ? undefined : this.find(text)) ?? this.#remember(text);
  }

  #remember(id: string): string {
    this.#exact.add(id);
    this.#loose.set(keyOf(id), id);
    return id;
  }
}

/** Reads cells such as `sunroof, tow bar`. Spaces part options only where the column has no better separator. */
export function optionListReader(table: Table, column: Column, names: OptionNames): (row: Row) => Item[] {
  const alone = new Set<string>();
  let hasSeparators = false;
  for (const row of table.rows.slice(0, 5000)) {
    const items = splitList(row.cells[column.index]);
    hasSeparators ||= items.length > 1;
    for (const { text } of items) alone.add(keyOf(text));
  }
  const isOption = (word: string) => names.find(word) !== undefined || alone.has(keyOf(word));

  const splitFurther = (item: Item): Item[] => {
    if (item.literal || names.find(item.text) !== undefined) return [item];
    if (saysNothing(item.text) || item.text === '0') return [];
    const joined = item.text.split(/ ?\+ ?(?=.)| (?:and|und|y|et|&|\/) /i);
    if (joined.length > 1 && (!hasSeparators || joined.some(isOption)))
      return joined.flatMap((text) => splitFurther({ text, literal: false }));
    const slashed = item.text.split('/');
    const words =
      slashed.length > 1 && slashed.some(isOption)
        ? slashed
        : splitWords(item.text).filter((word) => isOption(word) || !AND.test(word));
    const isList = words.length > 1 && (words.every(isOption) || (!hasSeparators && words.some(isOption)));
    return isList ? words.map((text) => ({ text, literal: false })) : [item];
  };
  return (row) => splitList(table.cell(row, column)).flatMap(splitFurther);
}
