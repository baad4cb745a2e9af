/** Edits to get from one word to another, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j]! + 1, row[j - 1]! + 1, last[j - 1]! + +(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j]!, beforeLast[j - 2]! + 1);
      }
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length]!;
}

const plain = (word: string) =>
  word
    .slice(0, 40)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The known name nearest to a word, and whether it is near enough to be a slip of the pen. */
export function nearest(
  word: string,
  known: Iterable<string>,
): { name: string; isClose: boolean } | undefined {
  const wanted = plain(word);
  let best: { name: string; edits: number } | undefined;
  for (const name of known) {
    const candidate = plain(name);
    const abbreviates = Math.min(wanted.length, candidate.length) >= 3;
    const contains = abbreviates && (candidate.includes(wanted) || wanted.includes(candidate));
    const edits = Math.min(distance(wanted, candidate), contains ? 1.5 : Infinity);
    if (!best || edits < best.edits) best = { name, edits };
  }
  return best && { name: best.name, isClose: best.edits <= Math.max(1.5, wanted.length / 3) };
}
