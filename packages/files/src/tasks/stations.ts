import { DEFAULT_AGENT, LIMITS, type Task } from '@overtakt/engine';
import type { Row } from '../grid/cell.js';
import { quote, quoteAll } from '../refusal.js';
import type { Table } from '../table/table.js';
import { splitList } from '../values/list.js';
import { readingsOf, wholeNumberOf } from '../values/number.js';
import type { Spellings } from '../values/spellings.js';
import { saysNothing } from '../values/words.js';

const byNumberInName = new Intl.Collator('en', { numeric: true }).compare;

/** Each station is named once, in the first row of its tasks. */
function namesEachStationOnce(labels: string[]): boolean {
  const given = labels.filter(Boolean);
  return (
    labels[0] !== '' &&
    given.length > 1 &&
    new Set(given).size === given.length &&
    given.every(
      (label, at) =>
        at === 0 ||
        !/\d/.test(label) ||
        (wholeNumberOf(label) === undefined
          ? byNumberInName(given[at - 1] ?? '', label) < 0
          : Number(label) - Number(given[at - 1]) === 1 || Number(label) % 5 === 0),
    )
  );
}

/** Numbers for the stations' labels. 1, 2, 4 are kept; 10, 20, 30 and names count from 1. */
function numberStations(table: Table, labels: string[], stated: number | undefined): Map<string, number> {
  const numbers = labels.map((label) => wholeNumberOf(label) ?? NaN);
  const highest = numbers.reduce((a, b) => Math.max(a, b), 0);
  const arePlaces =
    numbers.every((number) => number >= 1) &&
    (highest <= (stated ?? 0) ||
      (highest < 100 + labels.length &&
        numbers.some((number) => number % 5 !== 0) &&
        numbers.some((number) => number < 10)));
  if (arePlaces) return new Map(labels.map((label, at) => [label, numbers[at] ?? 0]));

  const areNumbered = labels.every(
    (label) => /^\D*\d/.test(label) && label.replace(/\d.*/, '') === labels[0]?.replace(/\d.*/, ''),
  );
  const ordered =
    areNumbered || labels.every((label) => label.length === 1) ? labels.toSorted(byNumberInName) : labels;
  table.source.inform(`The stations are numbered from 1 in this order: ${quoteAll(ordered)}.`);
  return new Map(ordered.map((label, at) => [label, at + 1]));
}

/** Sets each task's station. `stated` is the number of stations, if the file gives it. */
export function readStations(
  table: Table,
  entries: readonly { row: Row; task: Task }[],
  stated: number | undefined,
): void {
  const column = table.one('station');
  if (!column) return;
  const spellings = new Map<string, string>();
  let labels = entries.map(({ row }) => {
    const text = table.text(row, column);
    if (saysNothing(text)) return '';
    const label = String(wholeNumberOf(text) ?? text);
    const key = label.toLowerCase().replace(/[\s_-]/g, '');
    if (!spellings.has(key)) spellings.set(key, label);
    return spellings.get(key) ?? label;
  });
  if (
    labels.includes('') &&
    stated === undefined &&
    !/prefer|fix/i.test(column.header) &&
    namesEachStationOnce(labels)
  ) {
    let above = '';
    labels = labels.map((label) => (above = label || above));
    table.source.warn('A task without a station is put at the station above it.');
  }
  const numbers = numberStations(table, [...spellings.values()], stated);
  entries.forEach(({ task }, at) => (task.station = numbers.get(labels[at] ?? '')));
}

/** The agents that a row names or counts; undefined for one without a name. */
export function readAgents(table: Table, row: Row, spellings: Spellings): string[] | undefined {
  const nameColumn = table.one('agents');
  const items = nameColumn ? splitList(table.cell(row, nameColumn)) : [];
  const names = items.flatMap((item) => {
    if (item.literal) return spellings.idOf(item);
    const texts = saysNothing(item.text) ? [] : item.text.split(/ ?[+&/] ?| (?:and|und|y|et) /);
    return texts.filter(Boolean).map((text) => spellings.idOf({ text, literal: false }));
  });
  if (names.length > 0) return [...new Set(names)];

  const countColumn = table.one('agent-count');
  const text = table.text(row, countColumn);
  if (saysNothing(text)) return undefined;
  const { point, comma } = readingsOf(text.normalize('NFKC'));
  const stated = comma ?? point;
  if (stated === undefined || stated > LIMITS.agentsPerTask) {
    const reason = `${quote(text)} is not a number of agents from 1 to ${LIMITS.agentsPerTask}.`;
    return table.refuse({ code: 'bad-value', reason }, row, countColumn);
  }
  const count = Math.max(1, Math.ceil(stated));
  if (count !== stated)
    table.source.warn('A number of agents is rounded up to a whole one.', table.place(row, countColumn));
  if (count === 1) return undefined;
  return Array.from({ length: count }, (_, index) =>
    index === 0 ? DEFAULT_AGENT : `${DEFAULT_AGENT} ${index + 1}`,
  );
}
