/** The 32-bit finaliser of MurmurHash3: each bit of the input moves about half the bits of the output. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * Random numbers that depend on a seed and a few whole-number keys, and on nothing else. Giving each car its
 * own stream is what makes cars and errors common to all designs, levels and threads.
 * The generator is Doty-Humphrey's SFC32.
 */
export class RandomStream {
  private a = 0x243f6a88;
  private b = 0x13198a2e;
  private c = 0x299f31d0;
  private counter = 1;

  constructor(seed: number, ...keys: number[]) {
    this.absorb(seed | 0);
    this.absorb(Math.floor(seed / 2 ** 32) | 0);
    for (const key of keys) this.absorb(key | 0);
  }

  /** Uniform on (0, 1); never 0 or 1. */
  next(): number {
    const word = (((this.a + this.b) | 0) + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + word) | 0;
    return ((word >>> 0) + 0.5) / 2 ** 32;
  }

  /** Uniform on 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  private absorb(word: number): void {
    this.a = scramble(((this.a ^ word) + this.c) | 0);
    this.b = scramble((this.b + this.a) | 0);
    this.c = scramble(this.c ^ this.b);
  }
}

/** The first key of each of the engine's streams. Changing one changes every seeded result. */
export const Purpose = { car: 1, poolCar: 2, poolPick: 3, errors: 4, picture: 5, check: 6 } as const;
