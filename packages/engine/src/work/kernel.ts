import { KERNEL_BINARY } from '../generated/kernel-binary.js';

/** Every JavaScript runtime has it, but TypeScript declares it only together with a browser's API. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

const FLAGS = ['applies'] as const;
const TIMES = ['taskDuration', 'constraintDelay', 'offset', 'ledDuration', 'duration', 'start'] as const;
const INTEGERS = [
  ...[
    'taskCondition',
    'taskAgents',
    'firstOutgoing',
    'delayed',
    'constraintSource',
    'constraintTarget',
    'constraintCondition',
  ],
  ...['leader', 'nextMember', 'ownTeam', 'ledTeam', 'teamSize', 'firstMember', 'members'],
  ...['blockOf', 'leaderOf', 'team', 'firstEdge', 'edge', 'contradiction', 'waiting', 'score'],
] as const;

/** Views of the kernel's memory. They have no end of their own. */
type Tables = Record<(typeof FLAGS)[number], Uint8Array> &
  Record<(typeof TIMES)[number], Float64Array> &
  Record<(typeof INTEGERS)[number], Int32Array>;

/** Each is described where it is defined, in the folder `kernel`. */
interface Calls {
  numberBlocks(tasks: number, teams: number, edgesNameBlocks: boolean): number;
  findDependents(): 0 | 1;
  findLags(delays: number): void;
  pointEdgesAtBlocks(): void;
  blockCount(): number;
  sortTopologically(): 0 | 1;
  rankByDependents(): void;
  rankByLongestPath(): void;
  scoreByOtherAgents(): number;
  rankByScore(): void;
  packGraph(): number;
  unpackGraph(length: number): void;
  delayBlock(block: number, until: number): void;
  withdrawAgent(until: number): void;
  schedule(agents: number): number;
  cutAt(now: number): number;
  agentsBusyAtCut(): number;
  resume(agents: number, now: number): number;
}

type Exports = Calls & Record<keyof Tables, { value: number }> & { memory: { buffer: ArrayBuffer } };

/**
 * The loops over single tasks, which WebAssembly does twice as fast as JavaScript. The kernel holds one car's
 * graph and schedule at a time.
 */
export type Kernel = Calls & Tables;

/** No block, or no task. */
export const NONE = -1;

let shared: Kernel | undefined;

/** A thread has one, from when it is first needed. */
export const sharedKernel = (): Kernel => (shared ??= createKernel());

function createKernel(): Kernel {
  const module = new WebAssembly.Module(new Uint8Array(KERNEL_BINARY));
  const { exports } = new WebAssembly.Instance(module);
  const { buffer } = exports.memory;
  return Object.fromEntries([
    ...Object.entries(exports).filter(([, value]) => typeof value === 'function'),
    ...FLAGS.map((name) => [name, new Uint8Array(buffer, exports[name].value)]),
    ...TIMES.map((name) => [name, new Float64Array(buffer, exports[name].value)]),
    ...INTEGERS.map((name) => [name, new Int32Array(buffer, exports[name].value)]),
  ]) as Kernel;
}
