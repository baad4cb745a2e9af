import { quote, refuse } from '../scenario/fault.js';
import { toSeconds } from '../time.js';
import type { CompiledConstraint, CompiledTask } from './product.js';

export interface Member {
  task: CompiledTask;
  /** From the block's start. */
  offset: number;
}

/** Tasks that simultaneous and immediate constraints tie together. */
export interface RigidBlock {
  /** In file order. */
  members: Member[];
  duration: number;
}

const endOf = ({ task, offset }: Member) => offset + task.duration;

/** Splits tasks into blocks along their ties, each of which must be between two of them. */
export function mergeIntoBlocks(
  tasks: readonly CompiledTask[],
  ties: readonly CompiledConstraint[],
): RigidBlock[] {
  const tiesOf = new Map<CompiledTask, CompiledConstraint[]>(tasks.map((task) => [task, []]));
  for (const tie of ties) {
    tiesOf.get(tie.from)!.push(tie);
    tiesOf.get(tie.to)!.push(tie);
  }
  const offsets = new Map<CompiledTask, number>();
  const blocks: RigidBlock[] = [];
  for (const first of tasks) {
    if (offsets.has(first)) continue;
    offsets.set(first, 0);
    const reached = [first];
    for (const task of reached) {
      for (const tie of tiesOf.get(task)!) {
        const gap = tie.type === 'immediate' ? tie.from.duration : 0;
        const other = task === tie.from ? tie.to : tie.from;
        if (!offsets.has(other)) {
          offsets.set(other, offsets.get(task)! + (other === tie.to ? gap : -gap));
          reached.push(other);
        }
        const actual = offsets.get(tie.to)! - offsets.get(tie.from)!;
        if (actual !== gap) refuseContradiction(tie, tie.from, tie.to, gap, actual);
      }
    }
    const start = reached.reduce((least, task) => Math.min(least, offsets.get(task)!), 0);
    const members = reached
      .sort((a, b) => a.index - b.index)
      .map((task) => ({ task, offset: offsets.get(task)! - start }));
    blocks.push({ members, duration: members.reduce((end, member) => Math.max(end, endOf(member)), 0) });
  }
  return blocks;
}

export function refuseContradiction(
  constraint: CompiledConstraint,
  from: CompiledTask,
  to: CompiledTask,
  needed: number,
  actual: number,
): never {
  const gap = (time: number) => `${toSeconds(Math.abs(time))} s ${time < 0 ? 'before' : 'after'}`;
  const bound = constraint.type === 'delay' || constraint.to !== to ? 'at least ' : '';
  refuse(
    ['product', 'constraints', constraint.index],
    `this constraint cannot hold: ${quote(to.id)} must start ${bound}${gap(needed)} ${quote(from.id)} starts, ` +
      `which contradicts the simultaneous and immediate constraints that put it ${gap(actual)}`,
  );
}

/** Members in the order that they take their agents: one of no length is over before the others start. */
export function inStartOrder(block: RigidBlock): Member[] {
  return block.members.toSorted((a, b) => a.offset - b.offset || a.task.duration - b.task.duration);
}

/** The most agents at work at one instant. */
export function peakAgents(block: RigidBlock): number {
  const byEnd = block.members.filter(({ task }) => task.duration > 0).sort((a, b) => endOf(a) - endOf(b));
  let ended = 0;
  let atWork = 0;
  let peak = 0;
  for (const { task, offset } of inStartOrder(block)) {
    while (ended < byEnd.length && endOf(byEnd[ended]!) <= offset)
      atWork -= byEnd[ended++]!.task.agents.length;
    peak = Math.max(peak, atWork + task.agents.length);
    if (task.duration > 0) atWork += task.agents.length;
  }
  return peak;
}

/** All the agents that the members name. Refuses members that need one of them at the same time. */
export function namedAgents(block: RigidBlock): string[] {
  const latest = new Map<string, Member>();
  for (const member of inStartOrder(block)) {
    for (const agent of member.task.agents) {
      const before = latest.get(agent);
      if (before && endOf(before) > member.offset) {
        refuse(
          ['product', 'tasks', member.task.index, 'agents'],
          `${quote(before.task.id)} and ${quote(member.task.id)} are tied so that they overlap, but both need ` +
            `agent ${quote(agent)} of station ${member.task.station}; give them different agents`,
        );
      }
      latest.set(agent, member);
    }
  }
  return [...latest.keys()];
}
