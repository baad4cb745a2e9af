import { literalOf, textOf, tidy, type Cell } from '../grid/cell.js';

export interface Item {
  text: string;
  /** It was in quotes, so it is neither split further nor read as a word such as "none". */
  literal: boolean;
}

const ITEM = / *(?:("(?:[^"\\]|\\.)*")(?= *(?:[,;|\n]|$))|'([^']*)'(?= *(?:[,;|\n]|$))|([^,;|\n，；、]+))/g;
const BRACKETED = /^\s*(?:\[([^]*)\]|\(([^()]*)\)|\{([^]*)\})\s*$/;

/** The items of `2,3`, `2; 3` or `["a", "b"]`. Spaces may be part of an item, so they are left to the caller. */
export function splitList(cell: Cell): Item[] {
  const raw = typeof cell === 'string' ? cell.trim() : textOf(cell);
  const bracketed = BRACKETED.exec(raw);
  const list = (bracketed ? (bracketed[1] ?? bracketed[2] ?? bracketed[3] ?? '') : raw).replace(
    / {2,}/g,
    ' ',
  );
  const items: Item[] = [];
  for (const [, double, single, plain] of list.matchAll(ITEM)) {
    const literal = double === undefined ? single : literalOf(double);
    const text = literal ?? tidy(plain ?? double ?? '');
    if (text !== '') items.push({ text, literal: literal !== undefined });
  }
  return items;
}

export const AND = /^(?:and|und|y|et|e|en|och|i|a|és|ve|dan|и|및|和|と)$/i;

/** The words of `2 3`, `2 + 3` or `2/3`. */
export const splitWords = (text: string) => text.split(/[\s&+/]+/).filter(Boolean);
