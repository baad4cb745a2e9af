import { quote, quoteAll, refuse } from '../scenario/fault.js';
import type { Dependents } from './dependents.js';

/**
 * Writes the car's leaders into `order`, each before its dependents. Refuses a cycle, naming its tasks.
 * `waiting` is scratch space, one number for each task.
 */
export function sortTopologically(dependents: Dependents, order: Int32Array, waiting: Int32Array): void {
  const { leaders, blockCount, first, end, task } = dependents;
  const { leader } = dependents.blocks;
  waiting.fill(0);
  for (let entry = 0; entry < dependents.count; entry++) waiting[leader[task[entry]!]!]!++;
  let sorted = 0;
  for (let index = 0; index < blockCount; index++) {
    if (waiting[leaders[index]!] === 0) order[sorted++] = leaders[index]!;
  }
  for (let index = 0; index < sorted; index++) {
    const block = order[index]!;
    for (let entry = first[block]!; entry < end[block]!; entry++) {
      const next = leader[task[entry]!]!;
      if (--waiting[next]! === 0) order[sorted++] = next;
    }
  }
  if (sorted < blockCount) refuseCycle(dependents, findCycle(dependents, waiting));
}

export function refuseIfCyclic(dependents: Dependents): void {
  const size = dependents.leaders.length;
  sortTopologically(dependents, new Int32Array(size), new Int32Array(size));
}

/** Each block that the sort left waiting has a predecessor that it left too, so walking back must loop. */
function findCycle(
  { leaders, blockCount, first, end, task, blocks }: Dependents,
  waiting: Int32Array,
): number[] {
  const stuck = [...leaders.subarray(0, blockCount)].filter((block) => waiting[block]! > 0);
  const before = new Map<number, number>();
  for (const block of stuck) {
    for (const next of task.subarray(first[block], end[block])) before.set(blocks.leader[next]!, block);
  }
  const walked = new Set<number>();
  let block = stuck[0]!;
  for (; !walked.has(block); block = before.get(block)!) walked.add(block);
  const path = [...walked];
  return [block, ...path.slice(path.indexOf(block) + 1).reverse()];
}

function refuseCycle({ blocks }: Dependents, cycle: number[]): never {
  const members = cycle.map((leader) => blocks.membersOf(leader));
  const names = members.map((tasks) =>
    tasks.length === 1
      ? quote(tasks[0]!.id)
      : `the block of ${quoteAll(
          tasks.map(({ id }) => id),
          ' + ',
        )}`,
  );
  const shown = names.length > 60 ? [...names.slice(0, 60), `${names.length - 60} more`] : names;
  const closing = members
    .at(-1)!
    .flatMap((task) => task.outgoing.filter(({ to }) => members[0]!.includes(to)));
  refuse(
    ['product', 'constraints', ...closing.slice(0, 1).map(({ index }) => index)],
    `the constraints form a cycle: ${[...shown, names[0]].join(' -> ')}`,
  );
}
