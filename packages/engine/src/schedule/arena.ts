const FIRST_SLAB = 2 ** 16;
const LARGEST_SLAB = 2 ** 23;
/** What the heap holds for each copy, with the objects around it. */
const OVERHEAD = 256;

/**
 * Copies of arrays that all become garbage at one moment, up to a number of bytes. A few large buffers are far
 * cheaper than one for each copy, and cheaper still when they are used again.
 */
export class Arena {
  private readonly slabs: ArrayBuffer[] = [];
  private slab = 0;
  private usedOfSlab = 0;
  private used = 0;

  constructor(private readonly bytes: number) {}

  /** Undefined once the arena is full. */
  keep(values: Float64Array): Float64Array | undefined;
  keep(values: Int32Array): Int32Array | undefined;
  keep(values: Float64Array | Int32Array): Float64Array | Int32Array | undefined {
    const bytes = 8 * Math.ceil(values.byteLength / 8);
    if (this.used + bytes + OVERHEAD > this.bytes) return undefined;
    const slab = this.slabWithRoomFor(bytes);
    const copy = new (values instanceof Int32Array ? Int32Array : Float64Array)(
      slab,
      this.usedOfSlab,
      values.length,
    );
    copy.set(values);
    this.usedOfSlab += bytes;
    this.used += bytes + OVERHEAD;
    return copy;
  }

  /** No copy may be used after this. */
  reset(): void {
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
