const typeOf = (value: unknown) => (value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value);

/** Fields whose value tells one kind of entry from another, and so is part of the shape. */
const TAGS = ['type', 'layout'];

/** The types found at each path. All entries of one kind in a list share a path. */
function shapeOf(value, path = '', shape = new Map<string, Set<string>>()) {
  shape.set(path, (shape.get(path) ?? new Set()).add(typeOf(value)));
  if (Array.isArray(value)) {
    for (const entry of value) shapeOf(entry, `${path}[${TAGS.map((tag) => entry?.[tag]).join('')}]`, shape);
  } else if (typeOf(value) === 'object') {
    for (const [name, field] of Object.entries(value)) shapeOf(field, `${path}.${name}`, shape);
  }
  return shape;
}

/** What would trip a program that was written to read `before`. Other numbers and further fields would not. */
export function breakingChanges(before: unknown, after: unknown): string[] {
  const present = shapeOf(after);
  return [...shapeOf(before)].flatMap(([path, known]) => {
    const types = present.get(path);
    if (!types) return [`${path} is gone`];
    // A field that was only ever null has not shown its type.
    if (known.size === 1 && known.has('null')) return [];
    return [...types].filter((type) => !known.has(type)).map((type) => `${path} has become ${type}`);
  });
}

/** The entries of `before` that `after` has lost. One that stood twice must stand twice. */
export function missing(before: readonly string[], after: readonly string[]): string[] {
  const times = (list: readonly string[], entry: string) => list.filter((other) => other === entry).length;
  return before.filter((entry) => times(after, entry) < times(before, entry));
}
