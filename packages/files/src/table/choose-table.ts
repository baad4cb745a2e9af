import type { Sheet } from '../grid/cell.js';
import { looksLikeOrders } from '../orders/read-orders.js';
import { quote, quoteAll } from '../refusal.js';
import type { Source } from '../source.js';
import { COLUMN_ROLES, FILE_KINDS, type FileKind } from '../types.js';
import { findTables } from './find-tables.js';
import { countKnownHeaders } from './headers.js';
import { Table } from './table.js';

/** What the rest of the import suggests that a file is. */
export interface Expectation {
  /** There are tasks already, from a scenario or an earlier file. */
  hasTasks: boolean;
  /** A number of cars is given, which only a log needs. */
  wantsLog: boolean;
}

const has = (table: Table, ...terms: string[]) =>
  table.columns.some(({ meaning }) => terms.includes(meaning.task ?? ''));
const isLinked = (table: Table) => has(table, 'predecessors', 'successors');
const isOrders = (table: Table) =>
  (!table.layout.kind || (table.layout.kind === 'tasks' && !isLinked(table))) && looksLikeOrders(table);

function chosenSheet(source: Source, sheets: Sheet[]): Sheet | undefined {
  const { sheet: wanted } = source.options;
  if (wanted === undefined || sheets[0]?.name === undefined) return undefined;
  const names = sheets.map(({ name = '' }) => name);
  const byName =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => name?.trim().toLowerCase() === wanted.trim().toLowerCase());
  const reason = `There is no sheet ${quote(wanted)}. The sheets are ${quoteAll(names)}.`;
  return byName ?? sheets[Number(wanted) - 1] ?? source.refuse({ code: 'missing', reason, setting: 'sheet' });
}

/** The tables that a file offers as its main one, and all that it has. */
export function listTables(source: Source, sheets: Sheet[]): { offered: Table[]; all: Table[] } {
  const chosen = chosenSheet(source, sheets);
  const shown = sheets.filter((sheet) => sheet === chosen || !sheet.hidden);
  const all = shown.flatMap((sheet) => {
    const headerRow = !chosen || sheet === chosen ? source.options.headerRow : undefined;
    return findTables(sheet, headerRow).map((layout) => new Table(source, layout));
  });
  const offered = all.filter(({ layout }) => !chosen || layout.sheet === chosen);
  if (offered.length > 0) return { offered, all };
  const { headerRow } = source.options;
  const reason = headerRow
    ? `Row ${headerRow} is empty, so it is no header.`
    : `The ${chosen ? 'sheet' : 'file'} is empty.`;
  return source.refuse(
    { code: 'missing', reason, setting: headerRow ? 'headerRow' : undefined },
    { sheet: chosen?.name },
  );
}

export function guessKind(
  source: Source,
  tables: readonly Table[],
  { hasTasks, wantsLog }: Expectation,
): FileKind {
  const roles = source.options.columns?.map(({ role }) => role).filter((role) => role !== 'unused') ?? [];
  const allowed = FILE_KINDS.filter((kind) =>
    roles.every((role) => (COLUMN_ROLES[kind] as readonly string[]).includes(role)),
  );
  const any = (kind: FileKind) => tables.some(({ layout }) => layout.kind === kind);
  const linkedTasks = tables.some((table) => table.layout.kind === 'tasks' && isLinked(table));
  const orders = tables.some(isOrders);
  const timed = tables.some(
    (table) =>
      !isLinked(table) &&
      table.columns.some(({ meaning }) => meaning.log === 'cause' || meaning.log === 'duration'),
  );
  // The first that fits is taken.
  const likely: [FileKind, boolean][] = hasTasks
    ? [
        ['log', wantsLog && (any('log') || timed)],
        ['orders', orders && !any('log')],
        ['log', any('log')],
        ['tasks', linkedTasks],
        ['arcs', any('arcs') && !wantsLog],
        ['log', wantsLog || (timed && !any('tasks'))],
        ['tasks', any('tasks')],
        ['orders', true],
      ]
    : [
        ['tasks', any('tasks')],
        ['log', any('log')],
        [
          'orders',
          orders &&
            tables.every(
              (table) =>
                table.columns.some(({ meaning }) => meaning.order) && !has(table, 'task', 'duration'),
            ),
        ],
        ['tasks', true],
      ];
  return likely.find(([kind, fits]) => fits && allowed.includes(kind))?.[0] ?? allowed[0] ?? 'tasks';
}

/** The one table of this kind. Of several that are as likely, the user must choose. */
export function chooseTable(source: Source, tables: readonly Table[], kind: FileKind): Table {
  const fitting = tables.filter((table) =>
    kind === 'orders' ? isOrders(table) : table.layout.kind === kind,
  );
  let candidates = fitting.some(({ rows }) => rows.length > 0)
    ? fitting.filter(({ rows }) => rows.length > 0)
    : fitting;
  if (kind === 'tasks' && candidates.some(isLinked)) candidates = candidates.filter(isLinked);
  if (candidates.length > 1) {
    const names = [...new Set(candidates.map(({ layout }) => layout.sheet.name ?? ''))];
    if (names.length > 1) {
      const reason = `It is ambiguous which sheet to read: ${quoteAll(names)} each have such a table.`;
      source.refuse({
        code: 'ambiguous',
        reason,
        setting: 'sheet',
        flag: `--sheet ${quote(names[0] ?? '')}, or another name`,
      });
    }
    const rows = candidates.map(({ layout }) => layout.headerRow);
    const reason = `It is ambiguous which table to read: there are headers in rows ${rows.slice(0, 10).join(' and ')}.`;
    if (source.options.headerRow === undefined) {
      source.refuse(
        {
          code: 'ambiguous',
          reason,
          setting: 'headerRow',
          flag: `--header-row ${rows[0] ?? 1}, or another row`,
        },
        { sheet: candidates[0]?.layout.sheet.name },
      );
    }
  }
  // Where no header says enough, the refusal that follows should be about the likeliest table.
  const promise = ({ layout, rows, columns }: Table) =>
    (layout.kind ? 0 : 100) * Math.min(1, columns.length - 1) +
    countKnownHeaders(layout.headers) +
    Math.log10(1 + rows.length * columns.length);
  return candidates[0] ?? tables.reduce((a, b) => (promise(b) > promise(a) ? b : a));
}
