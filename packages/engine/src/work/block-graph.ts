/** One car's work in one scope, as the scheduler reads it. Blocks are numbered by priority: 0 goes first. */
export interface BlockGraph {
  size: number;
  duration: Float64Array;
  team: Int32Array;
  /** The edges of block b are at `firstEdge[b]` up to `firstEdge[b + 1]`. */
  firstEdge: Int32Array;
  /** The block that an edge leads to; or, if it has a delay, ~(its place in the three arrays below). */
  edge: Int32Array;
  lagCount: number;
  lagFrom: Int32Array;
  lagTo: Int32Array;
  lagDelay: Float64Array;
  /** By the scope's tasks; `NONE` for one that the car lacks. */
  blockOf: Int32Array;
}

/** All the arrays are views of one buffer, which is much quicker to allocate than eight. */
export function allocateGraph(tasks: number, blocks: number, edges: number, lags: number): BlockGraph {
  const doubles = blocks + lags;
  const buffer = new ArrayBuffer(8 * doubles + 4 * (2 * blocks + 1 + edges + 2 * lags + tasks));
  let used = 8 * doubles;
  const integers = (length: number) => new Int32Array(buffer, (used += 4 * length) - 4 * length, length);
  return {
    size: blocks,
    duration: new Float64Array(buffer, 0, blocks),
    team: integers(blocks),
    firstEdge: integers(blocks + 1),
    edge: integers(edges),
    lagCount: lags,
    lagFrom: integers(lags),
    lagTo: integers(lags),
    lagDelay: new Float64Array(buffer, 8 * blocks, lags),
    blockOf: integers(tasks),
  };
}

export const bytesOf = (graph: BlockGraph): number => graph.duration.buffer.byteLength + 1_000;
