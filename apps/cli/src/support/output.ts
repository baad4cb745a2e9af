import { once } from 'node:events';

/** Users' text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A line for people, on standard output. */
export function print(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** A line for people, on standard error. */
export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Excel needs the byte-order mark only for text beyond ASCII, and some scripts trip over it. */
export function printCsv(csv: string): void {
  const bare = csv.replace(/^\uFEFF/, '');
  process.stdout.write(/\P{ASCII}/u.test(bare) ? csv : bare);
}

/** For output too large for one string: waits for the reader, so that memory stays level. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

const isFigure = (cell: string) => /^([-−+]?\d|[-–—]?$)/.test(cell) && !/\p{L}{4}/u.test(cell);

/** The first row is the headings. Columns of figures are aligned to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => printable(cell).replace(/\s/g, ' ')));
  const columns = (cells[0] ?? []).map((_, index) => {
    const column = cells.map((row) => row[index] ?? '');
    const width = column.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    return column.slice(1).every(isFigure)
      ? (cell: string) => cell.padStart(width)
      : (cell: string) => cell.padEnd(width);
  });
  return cells
    .map((row) =>
      columns
        .map((pad, index) => pad(row[index] ?? ''))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** Breaks a paragraph at spaces. */
export function wrap(text: string, width = Math.min(process.stdout.columns || 100, 100)): string {
  return text.replace(new RegExp(`(.{1,${width}})(?: +|$)`, 'g'), '$1\n').trimEnd();
}
