const SLAB = 2 ** 17;
const MOST_SLABS = 32;

/** Arrays that all become garbage at one moment. Reusing their memory is far cheaper than asking the system. */
export class Arena {
  private readonly slabs: Float64Array[] = [];
  private slab = 0;
  private used = 0;

  /** With whatever its last user left in it. Past the arena's size, arrays are ordinary ones. */
  take(length: number): Float64Array {
    if (this.used + length > SLAB) [this.slab, this.used] = [this.slab + 1, 0];
    if (this.slab >= MOST_SLABS || length > SLAB) return new Float64Array(length);
    return (this.slabs[this.slab] ??= new Float64Array(SLAB)).subarray(this.used, (this.used += length));
  }

  /** No array that was taken may be used after this. */
  reset(): void {
    this.slab = this.used = 0;
  }
}
