import { DEFAULT_AGENT, LIMITS, type Constraint, type Task } from '@overtakt/engine';
import type { Row } from '../grid/cell.js';
import { refuseSize } from '../grid/size.js';
import { quote, quoteAll } from '../refusal.js';
import type { Table } from '../table/table.js';
import { splitList } from '../values/list.js';
import { readingsOf, wholeNumberOf } from '../values/number.js';
import type { Spellings } from '../values/spellings.js';
import { saysNothing } from '../values/words.js';

const byNumberInName = new Intl.Collator('en', { numeric: true }).compare;

/** Each station is named once and in turn, in the first row of its tasks. */
function namesEachStationOnce(labels: string[]): boolean {
  const given = labels.filter(Boolean);
  const follows = (before: string, label: string) => {
    const number = wholeNumberOf(label);
    if (number !== undefined && number % 5 !== 0) return number === Number(before) + 1;
    return !/\d/.test(label) || byNumberInName(before, label) < 0;
  };
  const isInTurn = given.slice(1).every((label, at) => follows(given[at] ?? '', label));
  return labels[0] !== '' && given.length > 1 && new Set(given).size === given.length && isInTurn;
}

/** 1, 2, 4 are places along the belt. 10, 20, 30 and 101, 102 only give an order. */
function arePlaces(numbers: number[], stated = 0): boolean {
  if (!numbers.every((number) => number >= 1)) return false;
  const within = (most: number) => numbers.every((number) => number <= most);
  return (
    within(stated) || (within(100 + numbers.length) && numbers.some((number) => number < 10 && number !== 5))
  );
}

/** Names in the order of their first rows, except that a station comes after those that it waits for. */
function inOrderOfWork(labels: string[], waitsFor: Map<string, Set<string>>): string[] {
  const ordered = new Set<string>();
  const seen = new Set<string>();
  const visit = (label: string) => {
    if (seen.has(label)) return;
    seen.add(label);
    waitsFor.get(label)?.forEach(visit);
    ordered.add(label);
  };
  labels.forEach(visit);
  return [...ordered];
}

function numberStations(
  table: Table,
  labelOfTask: Map<string, string>,
  constraints: readonly Constraint[],
  stated: number | undefined,
): Map<string, number> {
  const labels = [...new Set(labelOfTask.values())].filter(Boolean);
  if (labels.length > LIMITS.stations)
    refuseSize(
      table.source,
      'The table has',
      LIMITS.stations,
      'stations',
      table.place(undefined, table.one('station')),
    );
  const numbers = labels.map((label) => wholeNumberOf(label) ?? NaN);
  if (arePlaces(numbers, stated)) return new Map(labels.map((label, at) => [label, numbers[at] ?? 0]));

  const waitsFor = new Map(labels.map((label) => [label, new Set<string>()]));
  for (const { from, to } of constraints) {
    const earlier = labelOfTask.get(from);
    if (earlier) waitsFor.get(labelOfTask.get(to) ?? '')?.add(earlier);
  }
  const prefixes = new Set(labels.map((label) => (label.length === 1 ? '' : label.replace(/\d.*/, ''))));
  const ordered = prefixes.size === 1 ? labels.toSorted(byNumberInName) : inOrderOfWork(labels, waitsFor);
  table.source.inform(`The stations are numbered from 1 in this order: ${quoteAll(ordered)}.`);
  return new Map(ordered.map((label, at) => [label, at + 1]));
}

/** Sets each task's station. `stated` is the number of stations, if the file gives it. */
export function readStations(
  table: Table,
  entries: readonly { row: Row; task: Task }[],
  constraints: readonly Constraint[],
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
  const labelOfTask = new Map(entries.map(({ task }, at) => [task.id, labels[at] ?? '']));
  const numbers = numberStations(table, labelOfTask, constraints, stated);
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
