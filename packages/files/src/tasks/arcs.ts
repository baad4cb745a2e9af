import type { Constraint } from '@overtakt/engine';
import type { Row } from '../grid/cell.js';
import { quote } from '../refusal.js';
import { DurationColumn } from '../table/duration-column.js';
import { filledCells, footerStart, isTotalLabel } from '../table/summary-rows.js';
import { labelOf, Table } from '../table/table.js';
import type { Unit } from '../types.js';
import { UNIT_NAMES } from '../values/units.js';
import { fold, oneOf, saysNothing } from '../values/words.js';
import { meaning } from './columns.js';
import { conditionReader } from './conditions.js';
import type { ProductDraft } from './draft.js';
import { ReferenceColumn } from './references.js';

const TYPES: [Constraint['type'], RegExp][] = [
  ['delay', oneOf('delay precedence fs ea finish_start finish_to_start end_start normal vorrang')],
  ['immediate', oneOf('immediate* sofort unmittelbar inmediat* immediat*')],
  ['simultaneous', oneOf('simultan* gleichzeitig')],
];

/** Reads the table's delays. Without a unit of their own, they have that of the durations. */
export function delayReader(table: Table, unit: Unit): (row: Row) => number | undefined {
  const column = table.one('delay');
  if (!column) return () => undefined;
  const warning = `${labelOf(column)} states no unit, and is read as ${UNIT_NAMES[unit]}.`;
  const delays = new DurationColumn(table, column, { unit, warning });
  return (row) =>
    saysNothing(table.shown(row, column)) || table.shown(row, column) === '0'
      ? undefined
      : delays.read(row) || undefined;
}

function findEnds(table: Table): void {
  const first = (...candidates: ReturnType<typeof meaning>[]) => candidates.flat().slice(0, 1);
  const earlier = meaning(table, 'from', 'before', 'predecessors');
  table.claimAll(
    'from',
    earlier.every((column) => column.meaning.task === 'predecessors')
      ? earlier
      : first(meaning(table, 'from', 'before')),
  );
  // "After" is the later task where there is a "Before".
  table.claimAll('to', first(meaning(table, 'to', 'successors'), meaning(table, 'predecessors')));
  for (const end of ['from', 'to'] as const)
    table.claimAll(end, first(meaning(table, 'id', 'task'), meaning(table, 'name')));

  const unnamed = table.free();
  if (unnamed.length === 2 && table.columns.every(({ role }) => !role)) {
    table.claimAll('from', unnamed.slice(0, 1));
    table.claimAll('to', unnamed.slice(1));
    table.source.warn('Each row is read as a task and then one that comes after it.');
  }
  if (table.all('from').length === 0) table.refuseMissing('from', 'the task that comes first');
  if (table.all('to').length === 0) table.refuseMissing('to', 'the task that comes after');
}

function typeOf(table: Table, row: Row): Constraint['type'] {
  const column = table.one('type');
  const text = table.text(row, column);
  if (saysNothing(text)) return 'delay';
  const reason = `${quote(text)} is not a type of constraint. The types are delay, immediate and simultaneous.`;
  return (
    TYPES.find(([, words]) => words.test(fold(text)))?.[0] ??
    table.refuse({ code: 'bad-value', reason }, row, column)
  );
}

/** Reads a table with a row for each arc, or for each task and its predecessors. */
export function readArcs(table: Table, draft: ProductDraft, unit: Unit): void {
  if (table.rows.length === 0) {
    table.source.warn('The table of arcs has a header, but no rows.');
    return;
  }
  findEnds(table);
  table.claim('type', meaning(table, 'type').slice(0, 1));
  table.claim('delay', meaning(table, 'delay', 'delay-after'));
  table.claimAll('options', meaning(table, 'options'));
  table.claimAll('unless', meaning(table, 'unless'));
  table.checkWidths();
  table.reportColumns();

  const [froms = [], tos = []] = (['from', 'to'] as const).map((end) =>
    table.all(end).map((column) => new ReferenceColumn(table, column, draft)),
  );
  const delayOf = delayReader(table, unit);
  const conditionOf = conditionReader(table, draft);
  const isPairList = [...froms, ...tos].every(({ column }) =>
    ['from', 'to', undefined].includes(column.meaning.task),
  );
  const footer = footerStart(table);
  table.rows.forEach((row, at) => {
    const ends = [...froms, ...tos].map(({ column }) => table.shown(row, column));
    const isRemark =
      ends.some((text) => isTotalLabel(text) && !draft.resolve(text)) ||
      (at >= footer && filledCells(row).length === 1);
    if (isRemark) return;
    const origin = { source: table.source, place: table.place(row) };
    if (isPairList && ends.includes('') && ends.some(Boolean)) {
      table.refuse({ code: 'missing', reason: 'This arc has only one of its two tasks.' }, row);
    }
    const later = tos.flatMap((column) => column.read(row));
    const earlier = froms.flatMap((column) => column.read(row));
    for (const from of earlier) {
      for (const to of later) {
        const delay = from.lag ?? to.lag ?? delayOf(row);
        draft.addConstraint(
          { type: typeOf(table, row), from: from.id, to: to.id, delay, ...conditionOf(row) },
          origin,
        );
      }
    }
  });
}

/** Arcs in columns of their own, to the right of the tasks. */
export function arcsBeside(tasks: Table, draft: ProductDraft): Table | undefined {
  const [[from], [to]] = [meaning(tasks, 'from'), meaning(tasks, 'to')];
  if (!from || !to || !tasks.sample(from).some((text) => draft.resolve(text))) return undefined;
  const arcs = new Table(tasks.source, tasks.layout);
  for (const column of arcs.columns) {
    if (column.index < Math.min(from.index, to.index) || tasks.columns[column.index]?.role)
      column.role = 'unused';
  }
  return arcs;
}
