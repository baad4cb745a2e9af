import { grainOf } from '../time.js';
import type { BandWork, Job } from './band-work.js';
import { groupsInOrder } from './groups.js';
import type { Staffing } from './staffing.js';

export interface Arc {
  block: number;
  delay: number;
}

/** What the balancer moves: a task, or tasks that must stay together. */
export interface Block {
  /** In the order of the file. */
  jobs: Job[];
  length: number;
  /** The agents that it holds, before any turn. */
  agents: number[];
  /** The same for each of its jobs. */
  agentsOfJobs: number[][];
  fixedAt: number | undefined;
  notBefore: number;
  /** The options that decide whether a car has this block. Empty when its length is scaled by take rates. */
  when: string[];
  unless: string[];
  /** Whether one heavily equipped car has it. Bounds add up only such blocks, as two others may never meet. */
  counts: boolean;
  next: Arc[];
  previous: Arc[];
  /** The jobs that wait for it, by their places in their block (`job`) and in the band (`id`). */
  dependents: { block: number; job: number; id: number }[];
}

/** One band, ready to be balanced. Every arc points to a later block. */
export interface Line {
  blocks: Block[];
  staffing: Staffing;
  hasDelays: boolean;
  /** Some lengths are means over cars. */
  varies: boolean;
  /** A station's time is the sum of its blocks' lengths. */
  isAdditive: boolean;
  /** Every length and delay is a multiple of this. */
  grain: number;
}

export function buildLine(work: BandWork, staffing: Staffing, atWorst: boolean): Line {
  const { jobs, links } = work;
  const groups = groupsInOrder(work);
  const blockOf = new Int32Array(jobs.length);
  const placeInBlock = new Int32Array(jobs.length);
  const blocks = groups.map(({ members, length }, block) => {
    members.forEach((member, place) => {
      blockOf[member] = block;
      placeInBlock[member] = place;
    });
    return blockFrom(
      members.map((member) => jobs[member]!),
      length,
      staffing,
      atWorst,
    );
  });

  for (const { from, to, delay } of links) {
    const [earlier, later] = [blockOf[from]!, blockOf[to]!];
    if (earlier === later) continue;
    blocks[earlier]!.next.push({ block: later, delay });
    blocks[later]!.previous.push({ block: earlier, delay });
    blocks[earlier]!.dependents.push({ block: later, job: placeInBlock[to]!, id: to });
  }
  markHeavyCar(blocks);

  const delays = blocks.flatMap(({ next, notBefore }) => [notBefore, ...next.map(({ delay }) => delay)]);
  const hasDelays = delays.some((delay) => delay > 0);
  return {
    blocks,
    staffing,
    hasDelays,
    varies: jobs.some(({ variation }) => variation),
    isAdditive: staffing.size === 1 && !hasDelays && blocks.every(({ counts }) => counts),
    grain: grainOf([...blocks.map(({ length }) => length), ...delays]),
  };
}

function blockFrom(jobs: Job[], length: number, staffing: Staffing, atWorst: boolean): Block {
  const agentsOfJobs = staffing.numberAgents(jobs);
  const sharedByAll = (side: 'when' | 'unless') =>
    atWorst
      ? (jobs[0]!.task[side] ?? []).filter((id) => jobs.every(({ task }) => task[side]?.includes(id)))
      : [];
  return {
    jobs,
    length,
    agents: [...new Set(agentsOfJobs.flat())],
    agentsOfJobs,
    fixedAt: jobs.find(({ fixedAt }) => fixedAt !== undefined)?.fixedAt,
    notBefore: jobs.reduce((latest, { notBefore }) => Math.max(latest, notBefore), 0),
    when: sharedByAll('when'),
    unless: sharedByAll('unless'),
    counts: true,
    next: [],
    previous: [],
    dependents: [],
  };
}

/** That car has each option which adds more work than it takes away. */
function markHeavyCar(blocks: Block[]): void {
  const added = new Map<string, number>();
  for (const { when, unless, length } of blocks) {
    for (const id of when) added.set(id, (added.get(id) ?? 0) + length);
    for (const id of unless) added.set(id, (added.get(id) ?? 0) - length);
  }
  const has = (id: string) => added.get(id)! >= 0;
  for (const block of blocks) block.counts = block.when.every(has) && !block.unless.some(has);
}

export const workOf = ({ counts, length }: Block): number => (counts ? length : 0);
