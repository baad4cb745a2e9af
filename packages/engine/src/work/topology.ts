import { quote, quoteAll, refuse } from '../scenario/fault.js';
import { dependentsOf } from './block-graph.js';
import type { GraphBuilder } from './graph-builder.js';

/**
 * Writes the blocks of the last graph built into `order`, each before its dependents. Refuses a cycle, naming
 * its tasks. `waiting` is scratch space, one number for each block.
 */
export function sortTopologically(builder: GraphBuilder, order: Int32Array, waiting: Int32Array): void {
  const { size, firstEdge, edge } = builder.graph;
  waiting.fill(0);
  for (let place = 0, last = firstEdge[size]!; place < last; place++)
    if (edge[place]! >= 0) waiting[edge[place]!]!++;
  let sorted = 0;
  for (let block = 0; block < size; block++) if (waiting[block] === 0) order[sorted++] = block;
  for (let index = 0; index < sorted; index++) {
    const block = order[index]!;
    for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
      const next = edge[place]!;
      if (next >= 0 && --waiting[next]! === 0) order[sorted++] = next;
    }
  }
  if (sorted < size) refuseCycle(builder, findCycle(builder, waiting));
}

export function refuseIfCyclic(builder: GraphBuilder): void {
  const { size, firstEdge } = builder.graph;
  if (firstEdge[size]! > 0) sortTopologically(builder, new Int32Array(size), new Int32Array(size));
}

/** Each block that the sort left waiting has a predecessor that it left too, so walking back must loop. */
function findCycle({ graph }: GraphBuilder, waiting: Int32Array): number[] {
  const stuck = [...waiting.keys()].filter((block) => waiting[block]! > 0);
  const before = new Map<number, number>();
  for (const block of stuck) for (const next of dependentsOf(graph, block)) before.set(next, block);
  const walked = new Set<number>();
  let block = stuck[0]!;
  for (; !walked.has(block); block = before.get(block)!) walked.add(block);
  const path = [...walked];
  return [block, ...path.slice(path.indexOf(block) + 1).reverse()];
}

function refuseCycle({ blocks, leaders }: GraphBuilder, cycle: number[]): never {
  const members = cycle.map((block) => blocks.membersOf(leaders[block]!));
  const names = members.map((tasks) => {
    const ids = tasks.map(({ id }) => id);
    return ids.length === 1 ? quote(ids[0]!) : `the block of ${quoteAll(ids, ' + ')}`;
  });
  const shown = names.length > 60 ? [...names.slice(0, 60), `${names.length - 60} more`] : names;
  const closing = members
    .at(-1)!
    .flatMap((task) => task.outgoing.filter(({ to }) => members[0]!.includes(to)));
  refuse(
    ['product', 'constraints', ...closing.slice(0, 1).map(({ index }) => index)],
    `the constraints form a cycle: ${[...shown, names[0]].join(' -> ')}`,
  );
}
