/** One car's work in one scope, as the scheduler reads it. Blocks are numbered in file order. */
export interface BlockGraph {
  size: number;
  duration: Float64Array;
  team: Int32Array;
  /** Each block's place in the order of priority, where 0 goes first, and the reverse of that. */
  rank: Int32Array;
  byRank: Int32Array;
  /** The edges of block b are at `firstEdge[b]` up to `firstEdge[b + 1]`. */
  firstEdge: Int32Array;
  /** A block that waits for this one. Or a lag, which is a delay above zero: ~(its place in the lag arrays). */
  edge: Int32Array;
  lagCount: number;
  lagFrom: Int32Array;
  lagTo: Int32Array;
  lagDelay: Float64Array;
  /** By the scope's tasks; `NONE` for one that the car lacks. */
  blockOf: Int32Array;
}

export const NONE = -1;

export type Allocate = (length: number) => Float64Array;

/** All the arrays are views of one buffer, which is much quicker to allocate than ten. */
export function allocateGraph(
  tasks: number,
  blocks: number,
  edges: number,
  lags: number,
  allocate: Allocate = (length) => new Float64Array(length),
): BlockGraph {
  const doubles = blocks + lags;
  const memory = allocate(doubles + Math.ceil((4 * blocks + 1 + edges + 2 * lags + tasks) / 2));
  let used = memory.byteOffset + 8 * doubles;
  const integers = (length: number) =>
    new Int32Array(memory.buffer, (used += 4 * length) - 4 * length, length);
  return {
    size: blocks,
    duration: memory.subarray(0, blocks),
    team: integers(blocks),
    rank: integers(blocks),
    byRank: integers(blocks),
    firstEdge: integers(blocks + 1),
    edge: integers(edges),
    lagCount: lags,
    lagFrom: integers(lags),
    lagTo: integers(lags),
    lagDelay: memory.subarray(blocks, doubles),
    blockOf: integers(tasks),
  };
}

const ARRAYS = [
  'duration',
  'team',
  'rank',
  'byRank',
  'firstEdge',
  'edge',
  'lagFrom',
  'lagTo',
  'lagDelay',
  'blockOf',
] as const;

/** A copy without spare room. */
export function copyGraph(graph: BlockGraph, allocate?: Allocate): BlockGraph {
  const copy = allocateGraph(
    graph.blockOf.length,
    graph.size,
    graph.firstEdge[graph.size]!,
    graph.lagCount,
    allocate,
  );
  for (const name of ARRAYS) copy[name].set(graph[name].subarray(0, copy[name].length));
  return copy;
}

/** What a copy takes. */
export function bytesOf({ size, firstEdge, lagCount, blockOf }: BlockGraph): number {
  return 24 * size + 4 * firstEdge[size]! + 16 * lagCount + 4 * blockOf.length + 1_000;
}

/** The blocks that wait for one, in code that is not in a hurry. */
export function dependentsOf({ firstEdge, edge }: BlockGraph, block: number): Int32Array {
  return edge.subarray(firstEdge[block], firstEdge[block + 1]).filter((next) => next >= 0);
}
