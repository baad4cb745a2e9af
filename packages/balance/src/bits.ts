// Sets of small integers, 32 to a word. Many sets lie end to end in one array; `start` is a set's first word.

export const wordsFor = (size: number): number => (size + 31) >>> 5;

export function hasBit(words: Int32Array, start: number, bit: number): boolean {
  return (words[start + (bit >>> 5)]! & (1 << (bit & 31))) !== 0;
}

export function setBit(words: Int32Array, start: number, bit: number): void {
  words[start + (bit >>> 5)]! |= 1 << (bit & 31);
}

export function clearBit(words: Int32Array, bit: number): void {
  words[bit >>> 5]! &= ~(1 << (bit & 31));
}

/** The first member from `from` on. There must be one. */
export function nextBit(words: Int32Array, from: number): number {
  let index = from >>> 5;
  let word = words[index]! & (-1 << (from & 31));
  while (word === 0) word = words[++index]!;
  return (index << 5) + 31 - Math.clz32(word & -word);
}
