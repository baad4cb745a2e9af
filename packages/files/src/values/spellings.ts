import type { Item } from './list.js';

export const spellingKey = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+|\.$/g, '');

/** Gives each option or agent one id, however its name is capitalised or spaced. */
export class Spellings {
  readonly #exact = new Set<string>();
  readonly #loose = new Map<string, string>();

  constructor(known: Iterable<{ id: string; name?: string }> = []) {
    const entries = [...known];
    for (const { id, name } of entries) if (name) this.#loose.set(spellingKey(name), id);
    for (const { id } of entries) this.#remember(id);
  }

  find(text: string): string | undefined {
    return this.#exact.has(text) ? text : this.#loose.get(spellingKey(text));
  }

  idOf({ text, literal }: Item): string {
    return (literal ? undefined : this.find(text)) ?? this.#remember(text);
  }

  #remember(id: string): string {
    this.#exact.add(id);
    this.#loose.set(spellingKey(id), id);
    return id;
  }
}
