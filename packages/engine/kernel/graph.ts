// One car's work in one scope, as the scheduler reads it. Blocks are numbered in file order.
import { CONSTRAINTS, Integers, TASKS, TEAMS, Times } from './table';

@unmanaged
class Counts {
  tasks: i32 = 0;
  blocks: i32 = 0;
  lags: i32 = 0;
  teams: i32 = 0;
}
export const count = changetype<Counts>(memory.data(offsetof<Counts>()));

export function blockCount(): i32 {
  return count.blocks;
}

/** By task; `NONE` for one that the car lacks. */
export const blockOf = changetype<Integers>(memory.data(4 * TASKS));

export const duration = changetype<Times>(memory.data(8 * TASKS));
export const team = changetype<Integers>(memory.data(4 * TASKS));
/** By team: how many blocks need it. */
export const blocksOfTeam = changetype<Integers>(memory.data(4 * TEAMS));
/** The blocks in the order of priority. */
export const byRank = changetype<Integers>(memory.data(4 * TASKS));
/** The edges of block b are at `firstEdge[b]` up to `firstEdge[b + 1]`. */
export const firstEdge = changetype<Integers>(memory.data(4 * TASKS));

/** A lag is a delay above zero between two blocks. There is an edge between them too. */
export const lagFrom = changetype<Integers>(memory.data(4 * CONSTRAINTS));
export const lagTo = changetype<Integers>(memory.data(4 * CONSTRAINTS));
export const lagDelay = changetype<Times>(memory.data(8 * CONSTRAINTS));

const ROOM_TO_PACK = 8 * TASKS;
/** A block that waits for this one. */
export const edge = changetype<Integers>(memory.data(4 * (LIMIT_STEPS + CONSTRAINTS) + ROOM_TO_PACK));

/** The lags that each block starts, as linked lists. */
export const firstLag = changetype<Integers>(memory.data(4 * TASKS));
export const nextLag = changetype<Integers>(memory.data(4 * CONSTRAINTS));

export function listLags(): void {
  memory.fill(firstLag.addressOf(0), 0xff, 4 * count.blocks);
  for (let lag = 0; lag < count.lags; lag++) {
    nextLag[lag] = firstLag[lagFrom[lag]];
    firstLag[lagFrom[lag]] = lag;
  }
}

/**
 * Puts what is costly to find again behind the edges, so that one copy saves it all. Returns the length of that.
 */
export function packGraph(): i32 {
  const blocks = count.blocks;
  const edges = firstEdge[blocks];
  memory.copy(edge.addressOf(edges), byRank.addressOf(0), 4 * blocks);
  // Counts are smaller than places, and so fit in a narrower copy.
  for (let block = 0; block < blocks; block++)
    edge[edges + blocks + block] = firstEdge[block + 1] - firstEdge[block];
  return edges + 2 * blocks;
}

/** Call once the car's blocks are numbered and its saved graph is back in `edge`. */
export function unpackGraph(length: i32): void {
  const blocks = count.blocks;
  const edges = length - 2 * blocks;
  memory.copy(byRank.addressOf(0), edge.addressOf(edges), 4 * blocks);
  let first = 0;
  for (let block = 0; block < blocks; block++) {
    firstEdge[block] = first;
    first += edge[edges + blocks + block];
  }
  firstEdge[blocks] = first;
}
