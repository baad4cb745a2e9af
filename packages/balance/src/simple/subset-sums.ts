import { hasBit, setBit, wordsFor } from '../bits.js';

/** For longer cycles, in units of the times' grain, the table costs more than it saves. */
const LONGEST_CYCLE = 4_096;

/** Which gaps the candidates from some position on could close, if they had no order to keep. */
export class SubsetSums {
  private readonly words: number;
  private rows = new Int32Array();

  private constructor(cycle: number) {
    this.words = wordsFor(cycle + 1);
  }

  static upTo(cycle: number): SubsetSums | undefined {
    return cycle <= LONGEST_CYCLE ? new SubsetSums(cycle) : undefined;
  }

  /** A gap counts as closed if at most `mostIdle` of it is left. Returns the steps taken. */
  fill(times: Float64Array, candidates: Int32Array, count: number, mostIdle: number): number {
    const { words } = this;
    if (this.rows.length <= count * words) this.rows = new Int32Array(2 * (count + 1) * words);
    const { rows } = this;
    rows.fill(0, count * words, (count + 1) * words);
    for (let gap = 0; gap <= mostIdle; gap++) setBit(rows, count * words, gap);

    for (let position = count - 1; position >= 0; position--) {
      const time = times[candidates[position]!]!;
      const row = position * words;
      const without = row + words;
      const wholeWords = time >>> 5;
      const bits = time & 31;
      let carry = 0;
      for (let word = 0; word < wholeWords; word++) rows[row + word] = rows[without + word]!;
      for (let word = wholeWords; word < words; word++) {
        const source = rows[without + word - wholeWords]!;
        rows[row + word] = rows[without + word]! | (source << bits) | carry;
        // In two shifts, since a shift by 32 would do nothing.
        carry = (source >>> 1) >>> (31 - bits);
      }
    }
    return (count * words) >>> 2;
  }

  canClose(position: number, gap: number): boolean {
    return hasBit(this.rows, position * this.words, gap);
  }
}
