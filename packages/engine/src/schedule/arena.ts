const FIRST_SLAB = 2 ** 16;
const LARGEST_SLAB = 2 ** 23;
/** What the heap holds for each copy. */
const OVERHEAD = 160;

type Numbers = Float64Array | Int32Array | Uint32Array | Uint16Array;
type NumbersOf = new (buffer: ArrayBuffer, offset: number, length: number) => Numbers;
export type Width = NumbersOf & { BYTES_PER_ELEMENT: number };

/** A place to keep copies of arrays. Whoever asks it must be able to do without. */
export interface Store {
  keep(values: Numbers, width: Width): Copy | undefined;
}

export class Copy {
  private readonly generation: number;

  constructor(
    private readonly array: Numbers,
    private readonly arena: Arena,
  ) {
    this.generation = arena.generation;
  }

  /** Undefined once its memory has been given to others. */
  get values(): Numbers | undefined {
    return this.generation === this.arena.generation ? this.array : undefined;
  }
}

/** Takes copies until it is full. A few large buffers are far cheaper than one for each copy. */
export class Arena implements Store {
  generation = 0;
  private readonly slabs: ArrayBuffer[] = [];
  private slab = 0;
  private usedOfSlab = 0;
  private used = 0;

  constructor(private readonly bytes: number) {}

  keep(values: Numbers, width: Width): Copy | undefined {
    const bytes = 8 * Math.ceil((values.length * width.BYTES_PER_ELEMENT) / 8);
    if (this.used + bytes + OVERHEAD > this.bytes) return undefined;
    const array = new width(this.slabWithRoomFor(bytes), this.usedOfSlab, values.length);
    array.set(values);
    this.usedOfSlab += bytes;
    this.used += bytes + OVERHEAD;
    return new Copy(array, this);
  }

  /** Drops every copy, and keeps the memory. */
  empty(): void {
    this.generation++;
    this.slab = this.usedOfSlab = this.used = 0;
  }

  private slabWithRoomFor(bytes: number): ArrayBuffer {
    for (; ; this.slab++, this.usedOfSlab = 0) {
      const usual = Math.min(FIRST_SLAB * 2 ** this.slab, LARGEST_SLAB);
      const slab = (this.slabs[this.slab] ??= new ArrayBuffer(Math.max(usual, bytes)));
      if (this.usedOfSlab + bytes <= slab.byteLength) return slab;
    }
  }
}

/** Makes room by dropping its older half, so that it always has what the cars now on a band need. */
export class RecentCopies implements Store {
  private newer: Arena;
  private older: Arena;

  constructor(bytes: number) {
    this.newer = new Arena(bytes / 2);
    this.older = new Arena(bytes / 2);
  }

  keep(values: Numbers, width: Width): Copy | undefined {
    const copy = this.newer.keep(values, width);
    if (copy) return copy;
    [this.newer, this.older] = [this.older, this.newer];
    this.newer.empty();
    return this.newer.keep(values, width);
  }

  empty(): void {
    this.newer.empty();
    this.older.empty();
  }
}
