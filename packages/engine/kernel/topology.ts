import { count, edge, firstEdge } from './graph';
import { Integers, TASKS } from './table';

/** The blocks, each before its dependents. */
export const inOrder = changetype<Integers>(memory.data(4 * TASKS));
/** By block: its predecessors that could not be put in order. */
export const waiting = changetype<Integers>(memory.data(4 * TASKS));

/** Returns false if the graph has a cycle. */
export function sortTopologically(): bool {
  const blocks = count.blocks;
  waiting.clear(blocks);
  for (let place = 0, end = firstEdge[blocks]; place < end; place++) waiting[edge[place]] += 1;
  let sorted = 0;
  for (let block = 0; block < blocks; block++) {
    inOrder[sorted] = block;
    sorted += i32(waiting[block] == 0);
  }
  for (let index = 0; index < sorted; index++) {
    const block = inOrder[index];
    for (let place = firstEdge[block], end = firstEdge[block + 1]; place < end; place++) {
      const next = edge[place];
      waiting[next] -= 1;
      inOrder[sorted] = next;
      sorted += i32(waiting[next] == 0);
    }
  }
  return sorted == blocks;
}
