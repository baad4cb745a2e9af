// How two scenarios differ, in a planner's words. It walks the data, so a new field of the format shows up by itself.
import { isDeepStrictEqual } from 'node:util';
import { designSchema, type Constraint, type Design, type Scenario, type Spot } from '@overtakt/engine';
import type { ZodType } from 'zod';
import { describeValue, labelOf, unitOf } from './field-words.js';

export interface Change {
  /** The place, as in a fault. */
  path: string;
  text: string;
}

/** Up to this many added, removed or changed items of one list are named; more are only counted. */
const NAMED_ITEMS = 5;

type Fields = Record<string, unknown>;

interface Place {
  path: string;
  /** What the field belongs to, such as `design "flex"`. */
  owners: string[];
}

/** A list of things: what one is called, and how it is recognised in the other scenario. */
interface ListKind {
  noun: string;
  nameOf(item: Fields, index: number): string;
}

const quoted = (text: unknown) => JSON.stringify(text);
const byId = (noun: string): ListKind => ({ noun, nameOf: ({ id }) => quoted(id) });
const byNumber = (noun: string): ListKind => ({ noun, nameOf: (_, index) => String(index + 1) });

const LISTS: Partial<Record<string, ListKind>> = {
  'product.options': byId('option'),
  tasks: byId('task'),
  designs: byId('design'),
  spots: byId('spot'),
  bands: byNumber('band'),
  sequence: byNumber('listed car'),
  list: byNumber('listed error'),
  kinds: { noun: 'error kind', nameOf: ({ name }, index) => (name ? quoted(name) : String(index + 1)) },
  constraints: {
    noun: 'constraint',
    nameOf: (item) => `${quoted((item as Constraint).from)} → ${quoted((item as Constraint).to)}`,
  },
};

const BAND_DEFAULTS = new Map<string, unknown>(
  designSchema.shape.bands.element.options.flatMap(({ shape }) =>
    Object.entries<ZodType>(shape).map(([key, field]) => [key, field.safeParse(undefined).data] as const),
  ),
);

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const change = ({ path, owners }: Place, text: string): Change => ({
  path,
  text: owners.length > 0 ? `${owners.join(', ')}: ${text}` : text,
});

function itemsByName(kind: ListKind, items: Fields[]) {
  const found = new Map<string, { item: Fields; index: number }>();
  const repeats = new Map<string, number>();
  items.forEach((item, index) => {
    const name = kind.nameOf(item, index);
    const repeat = (repeats.get(name) ?? 0) + 1;
    repeats.set(name, repeat);
    found.set(repeat > 1 ? `${name} (${repeat})` : name, { item, index });
  });
  return found;
}

function listChanges(place: Place, kind: ListKind, before: Fields[], after: Fields[]): Change[] {
  const [old, now] = [itemsByName(kind, before), itemsByName(kind, after)];
  const counted = (names: string[], verb: string): Change[] => {
    if (names.length === 0) return [];
    const count = `${names.length.toLocaleString('en')} ${kind.noun}${names.length === 1 ? '' : 's'} ${verb}`;
    return [change(place, names.length > NAMED_ITEMS ? count : `${count} (${names.join(', ')})`)];
  };
  const kept = [...now].filter(([name]) => old.has(name));
  const changed = kept.filter(([name, { item }]) => !isDeepStrictEqual(item, old.get(name)?.item));
  const details = changed.slice(0, NAMED_ITEMS).flatMap(([name, { item, index }]) => {
    // The only band of a design needs no name.
    const owner = kind.noun === 'band' && after.length === 1 ? [] : [`${kind.noun} ${name}`];
    const itemPlace = { path: `${place.path}[${index}]`, owners: [...place.owners, ...owner] };
    return fieldChanges(itemPlace, old.get(name)?.item ?? {}, item);
  });
  const keptNames = kept.map(([name]) => name);
  const sameOrder = isDeepStrictEqual(
    keptNames,
    [...old.keys()].filter((name) => now.has(name)),
  );
  return [
    ...(changed.length > NAMED_ITEMS
      ? counted(
          changed.map(([name]) => name),
          'changed',
        )
      : details),
    ...counted(
      [...now.keys()].filter((name) => !old.has(name)),
      'added',
    ),
    ...counted(
      [...old.keys()].filter((name) => !now.has(name)),
      'removed',
    ),
    ...(sameOrder ? [] : [change(place, `${kind.noun}s reordered`)]),
  ];
}

function valueChanges(parent: Place, key: string, before: unknown, after: unknown): Change[] {
  if (isDeepStrictEqual(before, after)) return [];
  const place = { ...parent, path: parent.path ? `${parent.path}.${key}` : key };
  const kind = LISTS[place.path] ?? LISTS[key];
  if (kind && Array.isArray(before ?? after)) {
    const changes = listChanges(place, kind, (before ?? []) as Fields[], (after ?? []) as Fields[]);
    if (changes.length > 0) return changes;
  }
  if (isFields(before) && isFields(after)) return fieldChanges(place, before, after);

  const label = labelOf(key, place.path);
  if (key !== 'duration' && isFields(before ?? after)) {
    return [change(place, `${label} ${before === undefined ? 'added' : 'removed'}`)];
  }
  const [from, to] = [describeValue(key, before), describeValue(key, after)];
  if (from === to) return [change(place, `${label} changed`)];
  const unit = (value: unknown) => (typeof value === 'number' ? unitOf(key) : '');
  return [change(place, `${label} ${from}${unit(after) ? '' : unit(before)} → ${to}${unit(after)}`)];
}

/** "length 56 m", "shared spots 5" and so on, for what is not at its default. */
function settingsOf(fields: [string, unknown][]): string[] {
  return fields.flatMap(([key, value]) => {
    if (value === BAND_DEFAULTS.get(key)) return [];
    if (isFields(value)) return settingsOf(Object.entries(value));
    if (key === 'spots') return `listed spots ${(value as Spot[]).length}`;
    return `${labelOf(key, key)} ${describeValue(key, value)}${unitOf(key)}`;
  });
}

function fieldChanges(place: Place, before: Fields, after: Fields): Change[] {
  const changesOf = (keys: string[]) =>
    keys.flatMap((key) => valueChanges(place, key, before[key], after[key]));
  const keys = [...new Set([...Object.keys(after), ...Object.keys(before)])];
  const kind = ['layout', 'distribution'].find((key) => before[key] !== after[key]);
  if (!kind) return changesOf(keys);

  // A band of another layout, like another distribution, has other fields. They come with the one change.
  const isCommon = (key: string) => key !== kind && (key === 'name' || (key in before && key in after));
  const settings = settingsOf(Object.entries(after).filter(([key]) => key !== kind && !isCommon(key)));
  const brought = settings.length > 0 ? ` (${settings.join(', ')})` : '';
  return [
    ...changesOf([kind]).map(({ path, text }) => ({ path, text: text + brought })),
    ...changesOf(keys.filter(isCommon)),
  ];
}

export function describeChanges(before: Scenario, after: Scenario): Change[] {
  return fieldChanges({ path: '', owners: [] }, before, after);
}

/** Only what bears on the numbers of one design in each scenario. */
export function describeInputChanges(...sides: { scenario: Scenario; design: Design }[]): Change[] {
  const [before = {}, after = {}] = sides.map(
    ({ scenario: { product, cars, errors, experiment }, design }) => ({
      bands: design.bands,
      product,
      cars,
      errors,
      experiment,
    }),
  );
  return fieldChanges({ path: '', owners: [] }, before, after);
}
