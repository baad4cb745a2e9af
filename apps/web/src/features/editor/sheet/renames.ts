/** A row that remembers the id that it had before the edit; a new row has none. */
export interface Tracked {
  id: string;
  was?: string;
}

/** What became of each id: the same, another or, for a removed row, undefined. Throws if an edit made two alike. */
export function followIds(
  before: readonly { id: string }[],
  after: readonly Tracked[],
): (id: string) => string | undefined {
  const counts = new Map<string, number>();
  for (const { id } of after) counts.set(id, (counts.get(id) ?? 0) + 1);
  const twin = after.find(({ id, was }) => id !== was && counts.get(id) !== 1);
  if (twin) throw new Error(`Another row has the id “${twin.id}” already.`);

  const fates = new Map<string, string | undefined>(before.map(({ id }) => [id, undefined]));
  for (const { id, was } of after) if (was !== undefined) fates.set(was, id);
  return (id) => (fates.has(id) ? fates.get(id) : id);
}
