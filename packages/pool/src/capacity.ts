import { availableParallelism, totalmem } from 'node:os';
import { REUSE_BYTES } from '@overtakt/engine';

/** For each thread: enough for a few runs that take turns. */
export const SIMULATORS_KEPT = 3;
/** The rest is for the scenarios themselves, the server and Postgres. */
const SHARE_FOR_REUSE = 0.5;

export interface Machine {
  cores: number;
  bytes: number;
}

export interface Capacity {
  threads: number;
  /** Each simulator's share of the memory that it would take for reuse if it were alone. */
  memory: number;
}

function thisMachine(): Machine {
  // A container's limit, where there is one. Node gives 0, undefined or a huge number where there is none.
  return {
    cores: availableParallelism(),
    bytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  };
}

/** Threads past the cores would add no speed, and each would keep its own copy of every schedule. */
export function capacityFor(wantedThreads: number, { cores, bytes } = thisMachine()): Capacity {
  const threads = Math.min(wantedThreads, cores);
  const wantedBytes = threads * SIMULATORS_KEPT * REUSE_BYTES;
  return { threads, memory: Math.min(1, (SHARE_FOR_REUSE * bytes) / wantedBytes) };
}
