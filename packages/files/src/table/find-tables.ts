import { textOf, type Cell, type Row, type Sheet } from '../grid/cell.js';
import { unitOfWord } from '../values/units.js';
import { saysNothing, yesOrNo } from '../values/words.js';
import { countKnownHeaders, kindOfHeader, type TableKind } from './headers.js';
import { filledCells } from './summary-rows.js';
import type { TableLayout } from './table.js';

/** Rows with content among which a sheet's first header is looked for. */
const HEAD_ROWS = 40;
/** Rows of a sheet that are tried as a header, in all. */
const MOST_TRIES = 500;

interface Header {
  row: Row;
  /** Its index among the sheet's rows. */
  at: number;
  kind?: TableKind;
}

/** A number, a time, a date or a list of numbers. */
const isValue = (cell: Cell) =>
  typeof cell === 'string' ? /^[-+[]?\d[\d\s.,:;/\]-]*$/.test(cell.trim()) : cell !== undefined;
const hasValues = ({ cells }: Row) => cells.some(isValue);
const hasDigits = ({ cells }: Row) => cells.some((cell) => /\d/.test(textOf(cell)));
const textsOf = (row: Row | undefined) => row?.cells.map(textOf) ?? [];
const repeats = (row: Row, names: readonly string[]) =>
  names.every((name, index) => textOf(row.cells[index]) === name);

/** A title or a row of group names can look like a header too. The real one follows, and names more. */
function supersedes(later: Header, earlier: Header, rows: readonly Row[]): boolean {
  const gain = countKnownHeaders(later.row.cells) - countKnownHeaders(earlier.row.cells);
  if (later.at === earlier.at + 1)
    return gain > 0 || (gain === 0 && !hasDigits(later.row) && earlier.kind !== 'arcs');
  return (
    gain > 0 &&
    later.at < HEAD_ROWS &&
    rows.slice(earlier.at + 1, later.at).every((row) => filledCells(row).length < 3 && !hasDigits(row))
  );
}

/** Rows that name enough columns to be the header of some kind of table. */
function recognisedHeaders(rows: readonly Row[]): Header[] {
  const headers: Header[] = [];
  let tries = 0;
  for (const [at, row] of rows.entries()) {
    // The gap may be followed by a title first.
    const followsGap = row.number - (rows[at - 2]?.number ?? 0) > 2;
    if ((at >= HEAD_ROWS && !followsGap) || hasValues(row)) continue;
    if (++tries > MOST_TRIES) break;
    const header = { row, at, kind: kindOfHeader(row.cells) };
    const last = headers.at(-1);
    if (!header.kind || (last && repeats(row, textsOf(last.row)))) continue;
    if (last && headers.length === 1 && supersedes(header, last, rows)) headers[0] = header;
    else if (!last || (followsGap && at > last.at + 1 && !hasDigits(row))) headers.push(header);
  }
  return headers;
}

/** Without known words, the header is the row with the most names, above the first row of values. */
function likeliestHeader(rows: readonly Row[]): Header | undefined {
  const width = Math.max(...rows.slice(0, HEAD_ROWS).map((row) => filledCells(row).length));
  let best: { header: Header; names: number; known: number } | undefined;
  for (const [at, row] of rows.slice(0, HEAD_ROWS).entries()) {
    const filled = filledCells(row);
    const values = filled.filter(isValue).length;
    const names = new Set(
      filled.filter((cell) => !isValue(cell) && yesOrNo(textOf(cell)) === undefined).map(textOf),
    ).size;
    const known = countKnownHeaders(row.cells);
    // Some headers are numbers, as the years or the models of a table can be.
    const isHeader = names > 0 && (values === 0 || (kindOfHeader(row.cells) !== undefined && known > 2));
    if (!isHeader && filled.length > Math.max(2, width / 2)) break;
    const isWider =
      !best ||
      (names > best.names && known >= best.known) ||
      (names > best.names + 1 && best.names * 2 <= width);
    if (isHeader && (isWider || (names === best?.names && known > best.known + 1)))
      best = { header: { row, at }, names, known };
  }
  return best && (best.names > 1 || width < 3)
    ? { ...best.header, kind: kindOfHeader(best.header.row.cells) }
    : undefined;
}

const isUnit = (text: string) =>
  unitOfWord(text) !== undefined || /^[([]\D+[)\]]$|^(?:0\/1|y\/n|yes\/no|%)$/i.test(text);

/** A row such as `-, , [s], -` under the names. */
function holdsUnits(row: Row, names: readonly string[], next: Row | undefined): boolean {
  const texts = textsOf(row).filter((text, index) => text !== names[index] && !saysNothing(text));
  // Dashes alone are a car without options, unless the other rows have more to say.
  if (texts.length === 0)
    return names.length > 1 && textsOf(next).some((text) => yesOrNo(text) === undefined);
  // A lone capital is more likely an id.
  const units = texts.filter((text) => isUnit(text) && !/^[A-Z]$/.test(text));
  return units.length * 2 >= texts.length && texts.every((text) => isUnit(text) || !/\d/.test(text));
}

/** `start` and `end` bound the rows that belong to this table, with those above its header. */
function layOut(sheet: Sheet, { row, at, kind }: Header, start: number, end: number): TableLayout {
  const names = textsOf(row);
  const [above, below] = [sheet.rows[at - 1], sheet.rows[at + 1]];
  const hasUnits =
    at + 1 < end &&
    below !== undefined &&
    kind !== 'arcs' &&
    kind !== 'options' &&
    holdsUnits(below, names, sheet.rows[at + 2]);
  const units = hasUnits ? textsOf(below) : [];
  // In a header of two rows, a name that stands for both is often in the upper one.
  const hasUpper =
    at > start && above?.number === row.number - 1 && filledCells(above).length > 1 && !hasValues(above);
  const upper = hasUpper ? textsOf(above) : [];
  const headers = Array.from({ length: Math.max(names.length, upper.length) }, (_, index) => {
    const [own = '', over = '', unit = ''] = [names[index], upper[index], units[index]];
    const name = own === '' ? over : over && over !== own && unitOfWord(own) ? `${over} (${own})` : own;
    return unit !== name && unitOfWord(unit) ? `${name} (${unit.replace(/[()[\]]/g, '')})` : name;
  });
  const rows = sheet.rows.slice(at + (hasUnits ? 2 : 1), end).filter((other) => !repeats(other, names));
  return { sheet, kind, headerRow: row.number, headers, preamble: sheet.rows.slice(start, at), rows };
}

function findHeaders(rows: readonly Row[], headerRow: number | undefined): Header[] | undefined {
  if (headerRow === 0) return [];
  const recognised = recognisedHeaders(rows);
  if (headerRow !== undefined) {
    const at = rows.findIndex(({ number }) => number === headerRow);
    const row = rows[at];
    return (
      row && [
        { row, at, kind: kindOfHeader(row.cells) },
        ...recognised.filter((header) => header.at > at + 1),
      ]
    );
  }
  const above = rows.slice(0, recognised[0]?.at);
  const isTableAbove = above.filter((row) => filledCells(row).length > 2 && hasValues(row)).length > 8;
  const likeliest = recognised.length === 0 || isTableAbove ? likeliestHeader(above) : undefined;
  return likeliest ? [likeliest, ...recognised] : recognised;
}

/** The tables on a sheet, from the top. `headerRow` says where the first one's header is; 0 means nowhere. */
export function findTables(sheet: Sheet, headerRow?: number): TableLayout[] {
  const { rows } = sheet;
  const headers = rows.length > 0 ? findHeaders(rows, headerRow) : undefined;
  if (headers?.length === 0) return [{ sheet, headerRow: 0, headers: [], preamble: [], rows }];
  return (headers ?? []).map((header, index, all) =>
    layOut(sheet, header, index === 0 ? 0 : header.at, all[index + 1]?.at ?? rows.length),
  );
}
