import type { ScenarioFile } from '@overtakt/engine';
import { isContainer, sameValue, valueAt } from './paths';

const CLASH = Symbol('clash');

/** Whether the items at one index of the three lists are the same thing, so that they can be combined. */
function linedUp(field: string, base: unknown[], ...edited: unknown[][]): boolean {
  const identity = (item: unknown) => valueAt(item, [field === 'bands' ? 'layout' : 'id']);
  return edited.every(
    (list) =>
      list.length === base.length &&
      base.every((item, index) => identity(item) !== undefined && identity(item) === identity(list[index])),
  );
}

function combineValues(field: string, base: unknown, mine: unknown, theirs: unknown): unknown {
  if (sameValue(base, mine) || sameValue(mine, theirs)) return theirs;
  if (sameValue(base, theirs)) return mine;
  if (Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs)) {
    if (!linedUp(field, base, mine, theirs)) return CLASH;
    const items = base.map((item, index) => combineValues(field, item, mine[index], theirs[index]));
    return items.includes(CLASH) ? CLASH : items;
  }
  if (!isContainer(base) || !isContainer(mine) || !isContainer(theirs)) return CLASH;
  const fields = Object.keys({ ...theirs, ...mine }).map(
    (key) => [key, combineValues(key, base[key], mine[key], theirs[key])] as const,
  );
  if (fields.some(([, value]) => value === CLASH)) return CLASH;
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** Both people's changes to `base` in one scenario; undefined if they changed the same thing. */
export function combine(
  base: ScenarioFile,
  mine: ScenarioFile,
  theirs: ScenarioFile,
): ScenarioFile | undefined {
  const combined = combineValues('', base, mine, theirs);
  return combined === CLASH ? undefined : (combined as ScenarioFile);
}
