import { workOf, type Line } from '../line/line.js';
import { canStaff } from '../line/staffing.js';
import { stationsByWeight, strongestWeighings } from '../simple/packing-bounds.js';

/** The longest chain of work and delays from the start of each block to the end of the line. */
export function chainsOf({ blocks }: Line): Float64Array {
  const chains = new Float64Array(blocks.length);
  for (let index = blocks.length - 1; index >= 0; index--) {
    const block = blocks[index]!;
    let after = 0;
    for (const { block: later, delay } of block.next) {
      after = Math.max(after, chains[later]! + (block.counts && blocks[later]!.counts ? delay : 0));
    }
    chains[index] = workOf(block) + after;
  }
  return chains;
}

/** The last station that each block can have, given the fixed blocks after it and who works where. */
export function deadlinesOf({ blocks, staffing }: Line): Float64Array {
  const deadlines = new Float64Array(blocks.length);
  for (let index = blocks.length - 1; index >= 0; index--) {
    const { fixedAt, next, agents } = blocks[index]!;
    let deadline = Math.min(fixedAt ?? Infinity, (staffing.rosters?.length ?? Infinity) - 1);
    for (const { block } of next) deadline = Math.min(deadline, deadlines[block]!);
    while (deadline >= 0 && !canStaff(staffing, agents, 0, deadline)) deadline--;
    deadlines[index] = deadline;
  }
  return deadlines;
}

/** No balance has fewer stations: each agent's work must be packed, and each chain must have its time. */
export function lowerBoundOf({ blocks, staffing }: Line, chains: Float64Array, cycle: number): number {
  const shifts = (lengths: number[]) => {
    const times = Float64Array.from(lengths);
    return Math.max(
      ...[{ weights: times, capacity: cycle }, ...strongestWeighings(times, cycle, 1)].map(stationsByWeight),
    );
  };
  const lengthsByAgent = Array.from({ length: staffing.size }, (): number[] => []);
  for (const block of blocks) for (const agent of block.agents) lengthsByAgent[agent]!.push(workOf(block));

  let bound =
    staffing.turns > 1
      ? Math.ceil(shifts(lengthsByAgent.flat()) / staffing.size)
      : lengthsByAgent.reduce((most, lengths) => Math.max(most, shifts(lengths)), 0);
  blocks.forEach(({ fixedAt = 0, notBefore, counts }, block) => {
    const start = Math.max(fixedAt * cycle, counts ? notBefore : 0);
    bound = Math.max(bound, fixedAt + 1, Math.ceil((start + chains[block]!) / cycle));
  });
  return bound;
}
