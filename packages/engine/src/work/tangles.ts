import type { CompiledConstraint, CompiledTask } from './product.js';

/**
 * The groups of tasks in which each can be reached from each other one, taking the constraints of all cars
 * together. A cycle or a block of any one car lies within one such tangle, so each can be checked alone.
 * This is Kosaraju's algorithm, without recursion since a chain can be as long as the product.
 */
export function findTangles(
  tasks: readonly CompiledTask[],
  follows: (constraint: CompiledConstraint) => boolean,
  followsBackwards: (constraint: CompiledConstraint) => boolean,
): CompiledTask[][] {
  const neighbours = (task: CompiledTask, forwards: boolean) => {
    const found: CompiledTask[] = [];
    for (const out of task.outgoing) if ((forwards ? follows : followsBackwards)(out)) found.push(out.to);
    for (const into of task.incoming)
      if ((forwards ? followsBackwards : follows)(into)) found.push(into.from);
    return found;
  };

  const unplaced = new Set<CompiledTask>();
  const finished: CompiledTask[] = [];
  for (const root of tasks) {
    if (unplaced.has(root)) continue;
    unplaced.add(root);
    const stack = [{ task: root, toVisit: neighbours(root, true) }];
    for (let top; (top = stack.at(-1));) {
      const next = top.toVisit.pop();
      if (!next) finished.push(stack.pop()!.task);
      else if (!unplaced.has(next)) {
        unplaced.add(next);
        stack.push({ task: next, toVisit: neighbours(next, true) });
      }
    }
  }

  const tangles: CompiledTask[][] = [];
  for (const root of finished.reverse()) {
    if (!unplaced.delete(root)) continue;
    const tangle = [root];
    for (const task of tangle)
      for (const next of neighbours(task, false)) if (unplaced.delete(next)) tangle.push(next);
    if (tangle.length > 1) tangles.push(tangle.sort((a, b) => a.index - b.index));
  }
  return tangles.sort((a, b) => a[0]!.index - b[0]!.index);
}
