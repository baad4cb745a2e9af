import type { Task } from '@overtakt/engine';
import { literalOf, type Row } from '../grid/cell.js';
import { quote } from '../refusal.js';
import { DurationColumn } from '../table/duration-column.js';
import { labelOf, type Table } from '../table/table.js';
import type { Unit } from '../types.js';
import { wholeNumberOf } from '../values/number.js';
import { Spellings } from '../values/spellings.js';
import { yesOrNo } from '../values/words.js';
import { delayReader } from './arcs.js';
import { findTaskColumns, meaning } from './columns.js';
import { conditionReader, takeRateReader } from './conditions.js';
import type { ProductDraft } from './draft.js';
import { lineFactOf } from './line-facts.js';
import { ReferenceColumn } from './references.js';
import { RowSorter } from './row-sorter.js';
import { readAgents, readStations } from './stations.js';

interface Entry {
  row: Row;
  task: Task;
}

function idOf(table: Table, row: Row, count: number): string {
  const column = table.one('id');
  if (!column) return String(count + 1);
  const shown = table.shown(row, column);
  if (shown === '')
    table.refuse({ code: 'missing', reason: 'This row has a duration, but no task id.' }, row, column);
  if (/^(?:nan|-?inf(?:inity)?|n\/a|null)$/i.test(shown))
    table.refuse({ code: 'bad-value', reason: `${quote(shown)} is not a task id.` }, row, column);
  const text = table.text(row, column);
  // Data frames write whole numbers as 12.0.
  const number = literalOf(shown) === undefined && !/^\d+$/.test(text) ? wholeNumberOf(text) : undefined;
  return number === undefined || /^\d+e\d/i.test(text) ? text : String(number);
}

function readTasks(table: Table, draft: ProductDraft, sorter: RowSorter): Entry[] {
  const conditionOf = conditionReader(table, draft);
  const takeRateOf = takeRateReader(table, table.one('take-rate'));
  const [name, band, fixed, links] = [
    table.one('name'),
    table.one('band'),
    table.one('fixed'),
    table.all('predecessors'),
  ];
  const agentNames = new Spellings();
  const entries: Entry[] = [];
  table.rows.forEach((row, at) => {
    const duration = sorter.durationOf(row, at);
    if (duration === undefined) return;
    const task: Task = {
      id: idOf(table, row, draft.tasks.length),
      name: table.text(row, name) || undefined,
      duration,
      station: undefined,
      agents: readAgents(table, row, agentNames),
      band: wholeNumberOf(table.text(row, band)),
      fixed: yesOrNo(table.text(row, fixed)) || undefined,
      ...conditionOf(row),
    };
    const option = task.when?.length === 1 ? draft.options.get(task.when[0] ?? '') : undefined;
    if (option) option.takeRate ??= takeRateOf(row);

    // A database's export repeats a task for each of its predecessors.
    const last = entries.at(-1);
    const repeats =
      last &&
      links.length === 1 &&
      last.task.id === task.id &&
      table.columns.every(
        (column) => (table.shown(last.row, column) === table.shown(row, column)) !== (column === links[0]),
      );
    if (repeats)
      table.source.warn('Rows that differ only in the predecessor are read as one task.', table.place(row));
    else draft.addTask(task, { source: table.source, place: table.place(row, table.one('id')) });
    entries.push({ row, task: repeats ? last.task : task });
  });
  return entries;
}

function readLinks(table: Table, draft: ProductDraft, entries: readonly Entry[], unit: Unit): void {
  const [predecessors = [], successors = []] = (['predecessors', 'successors'] as const).map((role) =>
    table.all(role).map((column) => new ReferenceColumn(table, column, draft)),
  );
  const delayColumn = table.one('delay');
  const delayOf = delayReader(table, unit);
  const delays = new Map(entries.map(({ row, task }) => [task.id, delayOf(row)]));
  const delayFollows =
    delayColumn?.meaning.task === 'delay-after' || (predecessors.length === 0 && successors.length > 0);
  if (delayColumn) {
    const when = delayFollows ? 'a task and its successors' : 'a task and its predecessors';
    table.source.inform(`${labelOf(delayColumn)} is the least wait between ${when}.`);
  }
  for (const { row, task } of entries) {
    for (const references of [...predecessors, ...successors]) {
      const origin = { source: table.source, place: table.place(row, references.column) };
      for (const { id, lag } of references.read(row, task.id)) {
        const [from, to] = references.column.role === 'predecessors' ? [id, task.id] : [task.id, id];
        draft.addConstraint(
          { type: 'delay', from, to, delay: lag ?? delays.get(delayFollows ? from : to) },
          origin,
        );
      }
    }
  }
}

/** Reads the tasks and the arcs in their rows. Returns the unit of their durations. */
export function readTaskTable(table: Table, draft: ProductDraft): Unit {
  const refuseEmpty = () =>
    table.refuse({ code: 'missing', reason: 'The table has a header, but no tasks.' });
  if (table.rows.length === 0) refuseEmpty();
  findTaskColumns(table);
  const column = table.one('duration') ?? table.refuseMissing('duration', 'the durations of the tasks');
  table.reportColumns();
  const warning = `${labelOf(column)} states no unit, so its numbers are read as seconds. If they are not, set the unit.`;
  const durations = new DurationColumn(table, column, { unit: 's', warning });
  const unit = durations.unit ?? 's';
  const sorter = new RowSorter(table, durations);
  const entries = readTasks(table, draft, sorter);
  if (entries.length === 0) refuseEmpty();
  readLinks(table, draft, entries, unit);
  readStations(table, entries, draft.constraints, sorter.facts.stations);

  const [cycleColumn] = meaning(table, 'cycle');
  const [first] = entries;
  const inColumn =
    cycleColumn &&
    first &&
    lineFactOf({ number: 0, cells: [cycleColumn.header, first.row.cells[cycleColumn.index]] }, unit);
  draft.cycleTime = sorter.facts.cycleTime ?? inColumn?.cycleTime;
  return unit;
}
