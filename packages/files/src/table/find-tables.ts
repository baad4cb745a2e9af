import { isBlank, textOf, type Cell, type Row, type Sheet } from '../grid/cell.js';
import { unitOfWord } from '../values/units.js';
import { saysNothing, yesOrNo } from '../values/words.js';
import { countKnownHeaders, kindOfHeader, type TableKind } from './headers.js';
import type { TableLayout } from './table.js';

/** Rows with content among which a sheet's first header is looked for. */
const HEAD_ROWS = 40;
/** Places further down, after an empty row, where another table is looked for. */
const LATER_TRIES = 500;

const isValue = (cell: Cell) =>
  typeof cell === 'string' ? /^\s*[-+[]?\d[\d\s.,:;/\]-]*$/.test(cell) : cell !== undefined;
const textsOf = (row: Row | undefined) => row?.cells.map(textOf) ?? [];

interface Header {
  /** Its index among the sheet's rows. */
  at: number;
  kind?: TableKind;
}

function repeats(row: Row, headers: readonly string[]): boolean {
  return headers.every((header, index) => textOf(row.cells[index]) === header);
}

/** Rows that name enough columns to be the header of some kind of table. */
function recognisedHeaders(rows: readonly Row[]): Header[] {
  const headers: Header[] = [];
  let tries = LATER_TRIES;
  rows.forEach((row, at) => {
    const followsGap = row.number - (rows[at - 2]?.number ?? 0) > 2;
    if ((at >= HEAD_ROWS && !followsGap) || row.cells.some(isValue) || tries-- < 0) return;
    const kind = kindOfHeader(row.cells);
    if (!kind) return;
    const last = headers.at(-1);
    const lastRow = last && rows[last.at];
    if (!last || !lastRow) return void headers.push({ at, kind });
    if (repeats(row, textsOf(lastRow))) return;
    // A title, or a row of group names, can look like a header too; the real one names more.
    const between = rows.slice(last.at + 1, at);
    const gain = countKnownHeaders(row.cells) - countKnownHeaders(lastRow.cells);
    const isTitle =
      between.length === 0
        ? gain >= 0
        : gain > 0 && headers.length === 1 && !between.some(({ cells }) => cells.some(isValue));
    if (isTitle && !row.cells.some((cell) => /\d/.test(textOf(cell)) && gain === 0))
      headers[headers.length - 1] = { at, kind };
    else if (followsGap && !row.cells.some((cell) => /\d/.test(textOf(cell)))) headers.push({ at, kind });
  });
  return headers;
}

/** Without known words, the header is the first row with the most names in it. A row of values is none. */
function likeliestHeader(rows: readonly Row[]): Header | undefined {
  const candidates = rows.slice(0, HEAD_ROWS).map(({ cells }, at) => {
    const names = new Set(
      cells
        .filter((cell) => !isValue(cell))
        .map(textOf)
        .filter((text) => yesOrNo(text) === undefined),
    );
    const values = cells.filter(isValue).length;
    const known = countKnownHeaders(cells);
    return {
      at,
      score: names.size + known / 2 - values,
      isHeader: values === 0 ? names.size > 0 : known > 2 && names.size > values,
    };
  });
  const firstData = rows.findIndex(
    ({ cells }, at) =>
      at >= HEAD_ROWS || (cells.filter((cell) => !isBlank(cell)).length > 2 && !candidates[at]?.isHeader),
  );
  const above = candidates.filter(
    ({ at, isHeader }) => isHeader && (firstData < 0 || at < firstData || (candidates[at]?.score ?? 0) > 3),
  );
  const best = above.reduce<(typeof above)[number] | undefined>(
    (a, b) =>
      !a ||
      b.score > a.score + 0.5 ||
      (b.score > a.score && filledCount(rows[b.at]) > filledCount(rows[a.at]))
        ? b
        : a,
    undefined,
  );
  return best && { at: best.at };
}

const filledCount = (row: Row | undefined) => row?.cells.filter((cell) => !isBlank(cell)).length ?? 0;

/** A row such as `, , [s], -` under the names. */
function holdsUnits(row: Row, headers: readonly string[]): boolean {
  const texts = textsOf(row).filter((text, index) => text !== headers[index] && !saysNothing(text));
  const isUnit = (text: string) =>
    unitOfWord(text) !== undefined || /^[([]\D*[)\]]$|^(?:0\/1|y\/n|yes\/no|%)$/i.test(text);
  return (
    texts.every((text) => isUnit(text) || !/\d/.test(text)) &&
    texts.filter(isUnit).length * 2 >= texts.length &&
    texts.some((text) => isUnit(text) && (texts.length === 1 || text.length > 1 || /[a-z]/.test(text)))
  );
}

function layOut(sheet: Sheet, { at, kind }: Header, previous: number, next: number): TableLayout {
  const header = sheet.rows[at];
  const names = textsOf(header);
  const above =
    at > previous && sheet.rows[at - 1]?.number === (header?.number ?? 0) - 1
      ? sheet.rows[at - 1]
      : undefined;
  const below = sheet.rows[at + 1];
  const units =
    at + 1 < next && below && kind !== 'arcs' && holdsUnits(below, names) ? textsOf(below) : undefined;
  // In a header of two rows, a name that stands for both is often in the upper one.
  const upper = filledCount(above) > 1 && !above?.cells.some(isValue) ? textsOf(above) : [];
  const headers = Array.from({ length: Math.max(names.length, upper.length) }, (_, index) => {
    const name = names[index] || (upper[index] ?? '');
    const unit = units?.[index];
    return unit && unit !== name && unitOfWord(unit) ? `${name} (${unit.replace(/[()[\]]/g, '')})` : name;
  });
  const rows = sheet.rows.slice(at + (units ? 2 : 1), next).filter((row) => !repeats(row, names));
  return {
    sheet,
    kind,
    headerRow: header?.number ?? 0,
    headers,
    preamble: sheet.rows.slice(previous, at),
    rows,
  };
}

/** The tables on a sheet, from the top. `headerRow` says where the first one's header is; 0 means nowhere. */
export function findTables(sheet: Sheet, headerRow?: number): TableLayout[] {
  const { rows } = sheet;
  if (rows.length === 0) return [];
  let headers = recognisedHeaders(rows);
  if (headerRow !== undefined) {
    const at = rows.findIndex(({ number }) => number === headerRow);
    if (headerRow > 0 && at < 0) return [];
    headers =
      at < 0
        ? []
        : [
            { at, kind: kindOfHeader(rows[at]?.cells ?? []) },
            ...headers.filter((header) => header.at > at + 1),
          ];
  } else if (
    headers.length === 0 ||
    rows.slice(0, headers[0]?.at).filter((row) => filledCount(row) > 2 && row.cells.some(isValue)).length > 8
  ) {
    const likeliest = likeliestHeader(rows.slice(0, headers[0]?.at));
    if (likeliest) headers.unshift(likeliest);
  }
  if (headers.length === 0) return [{ sheet, headerRow: 0, headers: [], preamble: [], rows }];
  return headers.map((header, index) =>
    layOut(sheet, header, index === 0 ? 0 : header.at, headers[index + 1]?.at ?? rows.length),
  );
}
