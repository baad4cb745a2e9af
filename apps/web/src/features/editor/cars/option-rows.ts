import type { Option, ScenarioFile } from '@overtakt/engine';
import { sameValue, withValue } from '../draft/paths';
import { followIds, type Tracked } from '../sheet/renames';

export type OptionRow = Option & Tracked;

export const optionRows = (options: readonly Option[] = []): OptionRow[] =>
  options.map((option) => ({ ...option, was: option.id }));

/**
 * The scenario with these options. Tasks, constraints and cars follow a renamed one. They keep the name of a removed
 * one, and so show up as faults: dropping it would quietly put an option's work on every car.
 */
export function withOptionRows(draft: ScenarioFile, rows: readonly OptionRow[]): ScenarioFile {
  const follow = followIds(draft.product.options ?? [], rows);
  const options = rows.map((row) => withValue(row, ['was'], undefined));
  let next = withValue(draft, ['product', 'options'], options);
  if (rows.every(({ id, was }) => was === undefined || was === id)) return next;

  function rename<Item extends Partial<Record<Key, string[]>>, Key extends string>(
    item: Item,
    keys: Key[],
  ): Item {
    return keys.reduce((renamed, key) => {
      const ids = item[key]?.map((id) => follow(id) ?? id);
      return sameValue(ids, item[key]) ? renamed : withValue(renamed, [key], ids);
    }, item);
  }
  next = withValue(
    next,
    ['product', 'tasks'],
    draft.product.tasks.map((task) => rename(task, ['when', 'unless'])),
  );
  next = withValue(
    next,
    ['product', 'constraints'],
    draft.product.constraints?.map((constraint) => rename(constraint, ['when', 'unless'])),
  );
  return withValue(
    next,
    ['cars', 'sequence'],
    draft.cars.sequence?.map((car) => rename(car, ['options'])),
  );
}
