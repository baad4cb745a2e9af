/** The blocks in progress, the next to end last. They are no more than the agents, so a sorted array beats a heap. */
export class RunningBlocks {
  private count = 0;
  /** Place 0 holds Infinity, which ends each search and is the next end while none is running. */
  private readonly ends: Float64Array;
  private readonly blocks: Int32Array;

  constructor(mostBlocks: number) {
    this.ends = new Float64Array(mostBlocks + 1).fill(Infinity);
    this.blocks = new Int32Array(mostBlocks + 1);
  }

  get nextEnd(): number {
    return this.ends[this.count]!;
  }

  add(block: number, end: number): void {
    const { ends, blocks } = this;
    let place = ++this.count;
    for (; ends[place - 1]! < end; place--) {
      ends[place] = ends[place - 1]!;
      blocks[place] = blocks[place - 1]!;
    }
    ends[place] = end;
    blocks[place] = block;
  }

  takeNext(): number {
    return this.blocks[this.count--]!;
  }
}
