// One car's work in one scope, as the scheduler reads it. Blocks are numbered in file order.
import { CONSTRAINTS, Integers, Table, TASKS, TEAMS, Times } from './table';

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

const ROOM_TO_PACK = 24 * TASKS + 4 * TEAMS + 16 * CONSTRAINTS;
/** A block that waits for this one. */
export const edge = changetype<Integers>(memory.data(4 * (LIMIT_STEPS + CONSTRAINTS) + ROOM_TO_PACK));

/** The lags that each block starts, as linked lists. A saved graph lacks them, since they are quickly made again. */
export const firstLag = changetype<Integers>(memory.data(4 * TASKS));
export const nextLag = changetype<Integers>(memory.data(4 * CONSTRAINTS));

export function listLags(): void {
  memory.fill(firstLag.addressOf(0), 0xff, 4 * count.blocks);
  for (let lag = 0; lag < count.lags; lag++) {
    nextLag[lag] = firstLag[lagFrom[lag]];
    firstLag[lagFrom[lag]] = lag;
  }
}

/** Puts the rest of the graph behind its edges, so that one copy saves it all. Returns the length of that. */
export function packGraph(): i32 {
  const end = moveTables(edge.addressOf(firstEdge[count.blocks]), true);
  memory.copy(end, changetype<usize>(count), offsetof<Counts>());
  return i32(end + offsetof<Counts>() - edge.addressOf(0)) / 4;
}

/** Call once a saved graph is back in `edge`. */
export function unpackGraph(length: i32): void {
  const end = edge.addressOf(length) - offsetof<Counts>();
  memory.copy(changetype<usize>(count), end, offsetof<Counts>());
  moveTables(end - (4 * count.tasks + 4 * count.teams + 20 * count.blocks + 4 + 16 * count.lags), false);
  listLags();
}

function moveTables(place: usize, packing: bool): usize {
  place = move(blockOf, count.tasks, place, packing);
  place = move(duration, count.blocks, place, packing);
  place = move(team, count.blocks, place, packing);
  place = move(blocksOfTeam, count.teams, place, packing);
  place = move(byRank, count.blocks, place, packing);
  place = move(firstEdge, count.blocks + 1, place, packing);
  place = move(lagFrom, count.lags, place, packing);
  place = move(lagTo, count.lags, place, packing);
  return move(lagDelay, count.lags, place, packing);
}

function move<T>(table: Table<T>, length: i32, place: usize, packing: bool): usize {
  const home = table.addressOf(0);
  const bytes = table.addressOf(length) - home;
  memory.copy(packing ? place : home, packing ? home : place, bytes);
  return place + bytes;
}
