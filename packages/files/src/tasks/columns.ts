import { durationsIn } from '../table/duration-column.js';
import { IDENTIFIER_WORD } from '../table/header-words.js';
import type { Meaning } from '../table/headers.js';
import type { Column, Table } from '../table/table.js';
import { wholeNumberOf } from '../values/number.js';
import { unitOfHeader, unitOfWord } from '../values/units.js';
import { fold, mostly, yesOrNo } from '../values/words.js';
import { findId, findUnnamedLinks } from './id-column.js';

export const meaning = (table: Table, ...terms: Meaning['task'][]) =>
  table.free((column) => terms.includes(column.meaning.task));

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

function findAgents(table: Table): void {
  if (table.all('agents').length + table.all('agent-count').length > 0) return;
  const holdsNumbers = (column: Column) => mostly(table.sample(column), /^\d+(?:[.,]\d+)?$/);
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
    ...meaning(table, 'task').filter((column) => !mostly(table.sample(column), /^\d+$/)),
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
