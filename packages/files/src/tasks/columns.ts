import { literalOf } from '../grid/cell.js';
import { durationsIn } from '../table/duration-column.js';
import { IDENTIFIER_WORD } from '../table/header-words.js';
import type { Meaning } from '../table/headers.js';
import { labelOf, type Column, type Table } from '../table/table.js';
import { splitList, splitWords } from '../values/list.js';
import { wholeNumberOf } from '../values/number.js';
import { unitOfHeader, unitOfWord } from '../values/units.js';
import { fold, oneOf, saysNothing, yesOrNo } from '../values/words.js';

const ROW_COUNTER = oneOf('no nr n num index sl_no s_no sr_no sn lp lfd_nr 序号 순번');
const isNone = (text: string) => saysNothing(text) || text === '0';

export const meaning = (table: Table, ...terms: Meaning['task'][]) =>
  table.free((column) => terms.includes(column.meaning.task));

const mostly = (texts: string[], fits: (text: string) => boolean) =>
  texts.filter(fits).length > 0.8 * texts.length;

function referencesIn(table: Table, column: Column, rows = table.rows.slice(0, 2000)): string[][] {
  return rows.map((row) =>
    splitList(row.cells[column.index]).flatMap(({ text, literal }) => (literal || !isNone(text) ? text : [])),
  );
}

function findDuration(table: Table): void {
  if (table.one('duration')) return;
  const holdsDurations = (column: Column) => durationsIn(table, column) !== 'none';
  // Some tables call a task's time its cycle time. The line's own is the same in every row.
  const cycles = meaning(table, 'cycle').filter(holdsDurations);
  const varying = cycles.filter((column) => new Set(table.sample(column)).size > 1);
  const named = [...meaning(table, 'duration').filter(holdsDurations), ...varying];
  const withUnit = table.free(
    (column) =>
      !column.meaning.task &&
      (durationsIn(table, column) === 'with-unit' ||
        (holdsDurations(column) && unitOfHeader(column.header) !== undefined)),
  );
  // A column of the right name with the wrong content is best refused at its first bad cell.
  const byNameAlone = table.columns.filter((column) => !column.role && column.meaning.task === 'duration');
  const candidates = [named, byNameAlone, cycles, withUnit].find((columns) => columns.length > 0) ?? [];
  if (
    !table.claim(
      'duration',
      candidates.sort((a, b) => a.index - b.index),
    )
  )
    table.refuseMissing('duration', 'the durations of the tasks');
}

/** Of "No.", "Task" and "Description", the id is the one that the predecessors refer to. */
function findId(table: Table): void {
  if (table.one('id')) return;
  const lists = [...table.all('predecessors'), ...table.all('successors')];
  const references = lists
    .flatMap((column) => referencesIn(table, column).flat())
    .map((text) => text.toLowerCase());
  const first = table.columns.find(({ isEmpty }) => !isEmpty);
  const named = meaning(table, 'id', 'task', 'name');
  const unnamed = table.free((column) => !column.meaning.task && (column === first || references.length > 0));

  const ranked = [...named, ...unnamed].map((column) => {
    const values = table.sample(column, Infinity).map((text) => (literalOf(text) ?? text).toLowerCase());
    const known = new Set(values.map((text) => String(wholeNumberOf(text) ?? text)));
    const isKnown = (text: string) => known.has(String(wholeNumberOf(text) ?? text));
    const found = references.filter((text) => isKnown(text) || splitWords(text).some(isKnown)).length;
    const explains = found > references.length / 2;
    const isComplete = known.size > 0.9 * table.rows.length - 2 && known.size > values.length / 2;
    const { task } = column.meaning;
    const isCode = mostly(values, (text) => !text.includes(' '));
    const byHeader =
      task === 'id'
        ? ROW_COUNTER.test(fold(column.header))
          ? 3
          : 5
        : task === 'task'
          ? isCode && /\d|^.{1,2}$/.test(values[0] ?? '')
            ? 4
            : 2
          : task
            ? 1
            : 0;
    const isUsable =
      task !== undefined ||
      (isComplete && (explains || references.length === 0) && column === first) ||
      (isComplete && found === references.length && found > 0);
    return {
      column,
      isUsable,
      score: (explains ? 20 + (4 * found) / references.length : 0) + (isComplete ? 10 : 0) + byHeader,
    };
  });
  const best = ranked.filter(({ isUsable }) => isUsable).sort((a, b) => b.score - a.score)[0];
  // Names that no predecessor uses stay names, and the rows are numbered.
  const countsRows = references.length > 0 && mostly(references, (text) => /^\d/.test(text));
  if (
    best &&
    !(
      best.score < 20 &&
      countsRows &&
      best.column.meaning.task !== 'id' &&
      !mostly(table.sample(best.column), (text) => /\d/.test(text))
    )
  ) {
    best.column.role = 'id';
  } else if (!best && table.all('name').length === 0) {
    table.refuseMissing('id', 'the ids or names of the tasks');
  }
}

/** A column under an unknown header that lists earlier tasks, and none for the first, gives the order. */
function findUnnamedLinks(table: Table, id: Column): boolean {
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

function findAgents(table: Table): void {
  if (table.all('agents').length + table.all('agent-count').length > 0) return;
  const holdsNumbers = (column: Column) =>
    mostly(table.sample(column), (text) => /^[\d.,]+$/.test(text) && !/,\d+,/.test(text));
  const columns = meaning(table, 'agents', 'agent-count');
  // "Workers: 2" is a count, but "Worker: 2" is somebody.
  const isCount = (column: Column) =>
    holdsNumbers(column) &&
    (column.meaning.task === 'agent-count' ||
      /agents|required|needed|anzahl|count|qty|^n[ou]/.test(fold(column.header)));
  const names = columns.filter((column) => !isCount(column));
  table.claim('agents', names.slice(0, 1));
  table.claim('agent-count', columns.filter(isCount).slice(0, 1));
}

/** Gives each column of a task table its role. */
export function findTaskColumns(table: Table): void {
  const named = (term: Meaning['task']) =>
    table.columns.filter((column) => !column.role && column.meaning.task === term);
  table.claimAll('predecessors', named('predecessors'));
  table.claimAll('successors', named('successors'));
  findDuration(table);
  const hasArcColumns = meaning(table, 'from').length > 0 && meaning(table, 'to').length > 0;
  if (table.all('predecessors').length + table.all('successors').length === 0 && !hasArcColumns) {
    const likelyIds = [...table.all('id'), ...meaning(table, 'id', 'task'), ...table.free().slice(0, 1)];
    likelyIds.slice(0, 4).some((column) => findUnnamedLinks(table, column));
  }
  findId(table);

  const texts = [
    ...meaning(table, 'name'),
    ...meaning(table, 'task').filter((column) => !mostly(table.sample(column), (text) => /^\d+$/.test(text))),
  ];
  table.claim('name', texts.slice(0, 1));
  table.claim(
    'unit',
    meaning(table, 'unit').filter((column) => table.sample(column).some((text) => unitOfWord(text))),
  );
  const stations = meaning(table, 'station');
  const numbered = stations.filter(
    (column) => IDENTIFIER_WORD.test(fold(column.header)) || !/name|desc/.test(fold(column.header)),
  );
  table.claim('station', numbered.length > 0 ? numbered : stations);
  findAgents(table);
  const holdsFlags = (column: Column) => table.sample(column).every((text) => yesOrNo(text) !== undefined);
  table.claimAll(
    'options',
    meaning(table, 'options').filter((column) => !holdsFlags(column)),
  );
  table.claimAll(
    'unless',
    meaning(table, 'unless').filter((column) => !holdsFlags(column)),
  );
  table.claim('take-rate', meaning(table, 'take-rate'));
  table.claim(
    'delay',
    meaning(table, 'delay', 'delay-after').filter(
      (column) =>
        durationsIn(table, column) !== 'none' || table.sample(column).some((text) => /\d/.test(text)),
    ),
  );
  table.claim(
    'band',
    meaning(table, 'band').filter((column) => table.sample(column).every((text) => wholeNumberOf(text))),
  );
  table.claim('fixed', meaning(table, 'fixed').filter(holdsFlags));
  table.checkWidths();
  if (!table.one('id'))
    table.source.warn(`No column holds ids, so the tasks are numbered from 1 in the order of their rows.`);
}
