/**
 * The blocks in progress. They are no more than the agents, so the next to end is found by looking at each,
 * without a branch; that is quicker than the mispredicted comparisons of a heap.
 */
export class RunningBlocks {
  private count = 0;
  private soonest = 0;
  private readonly ends: Float64Array;
  private readonly blocks: Int32Array;

  constructor(mostBlocks: number) {
    this.ends = new Float64Array(mostBlocks + 1).fill(Infinity);
    this.blocks = new Int32Array(mostBlocks + 1);
  }

  /** Infinity when none is running. */
  get nextEnd(): number {
    return this.ends[this.soonest]!;
  }

  add(block: number, end: number): void {
    const place = this.count++;
    this.soonest += (0 - +(end < this.nextEnd)) & (place - this.soonest);
    this.ends[place] = end;
    this.blocks[place] = block;
  }

  takeNext(): number {
    const { ends, blocks } = this;
    const block = blocks[this.soonest]!;
    const count = --this.count;
    ends[this.soonest] = ends[count]!;
    blocks[this.soonest] = blocks[count]!;
    ends[count] = Infinity;
    let soonest = 0;
    for (let place = 1; place < count; place++)
      soonest += (0 - +(ends[place]! < ends[soonest]!)) & (place - soonest);
    this.soonest = soonest;
    return block;
  }
}
