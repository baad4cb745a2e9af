import { quote, quoteAll, refuse } from '../scenario/fault.js';
import type { CarGraph } from './car-graph.js';

/** Puts the blocks of a graph that was just built in order. Refuses a cycle, naming its tasks. */
export function sortOrRefuseCycle(graph: CarGraph): void {
  if (!graph.kernel.sortTopologically()) refuseCycle(graph, findCycle(graph));
}

/** Each block that the sort left waiting has a predecessor that it left too, so walking back must loop. */
function findCycle({ kernel, size }: CarGraph): number[] {
  const { waiting, edge, firstEdge } = kernel;
  const stuck = [...waiting.subarray(0, size).keys()].filter((block) => waiting[block]! > 0);
  const before = new Map<number, number>();
  for (const block of stuck)
    for (const next of edge.subarray(firstEdge[block], firstEdge[block + 1])) before.set(next, block);
  const walked = new Set<number>();
  let block = stuck[0]!;
  for (; !walked.has(block); block = before.get(block)!) walked.add(block);
  const path = [...walked];
  return [block, ...path.slice(path.indexOf(block) + 1).reverse()];
}

function refuseCycle(graph: CarGraph, cycle: number[]): never {
  const members = cycle.map((block) => graph.membersOf(block));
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
