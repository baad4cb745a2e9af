import type { Path } from '@overtakt/engine';

type Container = Record<string | number, unknown>;

export const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null;

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((value, step) => (isContainer(value) ? value[step] : undefined), root);
}

/** A copy with one value changed, which shares all else. Undefined removes a field or an item of a list. */
export function withValue<Root>(root: Root, path: Path, value: unknown): Root {
  const [step, ...rest] = path;
  if (step === undefined) return value as Root;
  const child = withValue(valueAt(root, [step]), rest, value);
  if (typeof step === 'number') {
    const list = (root ?? []) as unknown[];
    return (child === undefined ? list.toSpliced(step, 1) : list.toSpliced(step, 1, child)) as Root;
  }
  const fields = Object.entries({ ...root, [step]: child });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined)) as Root;
}

/** Equal as JSON, in any order of fields. Quick on copies that share most of their parts. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) || Array.isArray(b)) {
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, index) => sameValue(item, b[index]))
    );
  }
  return (
    isContainer(a) && isContainer(b) && Object.keys({ ...a, ...b }).every((key) => sameValue(a[key], b[key]))
  );
}

/** Whether a fault's place is `place` or lies inside it. */
export function isWithin(faultPath: string, place: string): boolean {
  return faultPath.startsWith(place) && /^($|[.[])/.test(faultPath.slice(place.length));
}

/** `stem`, or else the first of `stem-2`, `stem-3` and so on that is not taken. */
export function unusedId(taken: ReadonlySet<string>, stem: string): string {
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
  return id;
}

export const idsOf = (items: readonly { id: string }[]) => new Set(items.map(({ id }) => id));
