import type { Constraint, ScenarioFile, Task } from '@overtakt/engine';
import { withValue } from '../draft/paths';
import { followIds } from '../sheet/renames';

export type DraftProduct = ScenarioFile['product'];

/** A task with its predecessors beside it, as planners' tables have them. */
export interface TaskRow extends Task {
  after?: readonly string[];
  /** The row as it came from the product; a new row has none. */
  source?: { task: Task; after: readonly string[] | undefined };
}

const isOrder = ({ type }: Constraint) => type !== 'simultaneous';

export function taskRows({ tasks, constraints = [] }: DraftProduct): TaskRow[] {
  const predecessors = new Map<string, string[]>();
  for (const { from, to } of constraints.filter(isOrder)) {
    const known = predecessors.get(to);
    if (!known) predecessors.set(to, [from]);
    else if (!known.includes(from)) known.push(from);
  }
  return tasks.map((task) => {
    const after = predecessors.get(task.id);
    return { ...task, after, source: { task, after } };
  });
}

/**
 * The product with its tasks as the rows have them. Constraints follow a renamed task and go with a removed one.
 * A new predecessor becomes a delay constraint of 0 s; one that stays keeps its type, delay and options.
 */
export function withTaskRows(product: DraftProduct, rows: readonly TaskRow[]): DraftProduct {
  const follow = followIds(
    product.tasks,
    rows.map(({ id, source }) => ({ id, was: source?.task.id })),
  );
  const edited = new Map(
    rows.filter((row) => row.after !== row.source?.after).map((row) => [row.id, row.after ?? []]),
  );
  const missing = new Map([...edited].map(([id, after]) => [id, new Set(after)]));

  const kept = (product.constraints ?? []).flatMap((constraint) => {
    const [from, to] = [follow(constraint.from), follow(constraint.to)];
    if (from === undefined || to === undefined) return [];
    if (isOrder(constraint)) {
      if (edited.get(to)?.includes(from) === false) return [];
      missing.get(to)?.delete(from);
    }
    return from === constraint.from && to === constraint.to ? constraint : { ...constraint, from, to };
  });
  const added = [...missing].flatMap(([to, froms]) =>
    [...froms].map((from): Constraint => ({ type: 'delay', from, to })),
  );

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the two are named to be left out
  const tasks = rows.map(({ after, source, ...task }) => task);
  const constraints = [...kept, ...added];
  return withValue(
    { ...product, tasks },
    ['constraints'],
    constraints.length > 0 ? constraints : product.constraints && [],
  );
}
