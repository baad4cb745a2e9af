import type { Row } from '../grid/cell.js';
import { AND, splitList, splitWords, type Item } from '../values/list.js';
import { spellingKey, type Spellings } from '../values/spellings.js';
import { saysNothing } from '../values/words.js';
import type { Column, Table } from './table.js';

/** Reads cells such as `sunroof, tow bar`. Spaces part options only where the column has no better separator. */
export function optionListReader(table: Table, column: Column, names: Spellings): (row: Row) => Item[] {
  const alone = new Set<string>();
  let hasSeparators = false;
  for (const row of table.rows.slice(0, 5000)) {
    const items = splitList(row.cells[column.index]);
    hasSeparators ||= items.length > 1;
    for (const { text } of items) alone.add(spellingKey(text));
  }
  const isOption = (word: string) => names.find(word) !== undefined || alone.has(spellingKey(word));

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
