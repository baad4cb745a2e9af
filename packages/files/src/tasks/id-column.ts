import { literalOf } from '../grid/cell.js';
import { labelOf, type Column, type Table } from '../table/table.js';
import { splitList, splitWords } from '../values/list.js';
import { wholeNumberOf } from '../values/number.js';
import { fold, mostly, oneOf, saysNothing } from '../values/words.js';

const ROW_COUNTER = oneOf('no nr n num index sl_no s_no sr_no sn lp lfd_nr 序号 순번');
const isNone = (text: string) => saysNothing(text) || text === '0';
const keyOf = (text: string) => String(wholeNumberOf(text) ?? text.toLowerCase());

function referencesIn(table: Table, column: Column, rows = table.rows.slice(0, 2000)): string[][] {
  return rows.map((row) =>
    splitList(row.cells[column.index]).flatMap(({ text, literal }) => (literal || !isNone(text) ? text : [])),
  );
}

/** How much a header promises ids: "Task id", then "Task" over codes, "No.", "Task" over words, and "Name". */
function rankOfHeader({ header, meaning }: Column, values: string[]): number {
  if (meaning.task === 'id') return ROW_COUNTER.test(fold(header)) ? 3 : 5;
  if (meaning.task === 'task') return mostly(values, /^\S*\d\S*$|^\S{1,2}$/) ? 4 : 2;
  return meaning.task === 'name' ? 1 : 0;
}

function weigh(table: Table, column: Column, references: string[]) {
  const values = table.sample(column, Infinity).map((text) => literalOf(text) ?? text);
  const keys = new Set(values.map(keyOf));
  const found = references.filter((text) =>
    [text, ...splitWords(text)].some((word) => keys.has(keyOf(word))),
  );
  return {
    column,
    /** The share of the references that it explains, if that is most of them. */
    explains: found.length > references.length / 2 ? found.length / references.length : 0,
    isComplete: keys.size > 0.9 * table.rows.length - 2 && keys.size > values.length / 2,
    hasDigits: mostly(values, /\d/),
    rank: rankOfHeader(column, values),
  };
}

/** Of "No.", "Task" and "Description", the id is the one that the predecessors refer to. */
export function findId(table: Table): void {
  if (table.one('id')) return;
  const lists = [...table.all('predecessors'), ...table.all('successors')];
  const references = lists.flatMap((column) => referencesIn(table, column).flat());
  const first = table.columns.find(({ isEmpty }) => !isEmpty);
  const candidates = table
    .free(({ meaning }) => [undefined, 'id', 'task', 'name'].includes(meaning.task))
    .map((column) => weigh(table, column, references))
    // A column under an unknown header has to prove itself.
    .filter(
      ({ column, rank, isComplete, explains }) =>
        rank > 0 ||
        (isComplete && (explains === 1 || (column === first && (explains > 0 || references.length === 0)))),
    );
  const score = ({ explains, isComplete, rank }: (typeof candidates)[number]) =>
    (explains > 0 ? 20 + 4 * explains : 0) + (isComplete ? 10 : 0) + rank;
  const [best] = candidates.sort((a, b) => score(b) - score(a));
  if (!best && table.all('name').length === 0) table.refuseMissing('id', 'the ids or names of the tasks');

  // Where the predecessors are numbers and the only candidates are words, the numbers count the rows.
  const countsRows =
    best?.explains === 0 && mostly(references, /^\d/) && best.column.meaning.task !== 'id' && !best.hasDigits;
  if (best && !countsRows) best.column.role = 'id';
}

/** A column under an unknown header that lists earlier tasks, and none for the first, gives the order. */
export function findUnnamedLinks(table: Table, id: Column): boolean {
  const rows = table.rows.slice(0, 2000);
  const position = new Map(table.rows.map((row, at) => [table.shown(row, id), at]));
  for (const column of table.free(
    ({ meaning: { task } }) =>
      !task || task === 'before' || task === 'task' || task === 'from' || task === 'to',
  )) {
    const lists = referencesIn(table, column, rows).map((list) =>
      list.flatMap((text) => (position.has(text) ? text : splitWords(text))),
    );
    const steps = lists.flatMap((list, at) => list.map((text) => (position.get(text) ?? NaN) - at));
    const isVaried = new Set(lists.flat()).size > rows.length / 4;
    if (!isVaried || steps.some((step) => Number.isNaN(step) || step === 0)) continue;
    const role =
      steps.filter((step) => step < 0).length > 0.8 * steps.length
        ? 'predecessors'
        : steps.every((step) => step > 0)
          ? 'successors'
          : undefined;
    if (!role) continue;
    column.role = role;
    table.source.warn(`${labelOf(column)} lists other tasks, and is read as the ${role}.`);
    return true;
  }
  return false;
}
