import type { RunResult } from '@overtakt/engine';
import { timeUnitFor, UNITS } from '../format.js';
import { completionUnit } from '../lookup.js';
import { bandFields, bandRows, hasSeries, type BandRow } from './band-rows.js';
import { numberField, tableOf, textField, type Table } from './table.js';

/** The parts of a belt's time, in the order that they are charged. */
export const BELT_PARTS = [
  { key: 'ideal', label: 'Ideal' },
  { key: 'overload', label: 'Overload' },
  { key: 'errors', label: 'Errors' },
  { key: 'starving', label: 'Starving' },
  { key: 'blocking', label: 'Blocking' },
] as const;

function beltRows(run: RunResult, errorLevel?: number) {
  return bandRows(run, errorLevel).flatMap((row) =>
    row.band.conventional ? [{ ...row, belt: row.band.conventional }] : [],
  );
}

export function beltTable(run: RunResult, errorLevel?: number): Table {
  const unit = completionUnit(run);
  const rows = beltRows(run, errorLevel);
  const note = 'Ideal is one cycle for each move of the belt; the rest is what the belt waited for.';
  return tableOf({ id: 'belt-time', title: 'Belt time', note }, rows, [
    ...bandFields(run, errorLevel),
    ...BELT_PARTS.map(({ key, label }) =>
      numberField(label, unit, (row: (typeof rows)[number]) => row.belt[key]),
    ),
    hasSeries(run) && numberField('Drained', unit, (row) => row.band.time.drained),
    numberField('Total', unit, (row) => row.window),
  ]);
}

interface Wait extends BandRow {
  culprit: string;
  seconds: number;
  total: number;
}

function waitFields(waits: Wait[], culprit: string) {
  const unit = timeUnitFor(waits.reduce((longest, wait) => Math.max(longest, wait.seconds), 0));
  return [
    textField(culprit, (wait: Wait) => wait.culprit),
    numberField('Belt waited', unit, (wait: Wait) => wait.seconds),
    numberField('Share', UNITS.percent, (wait: Wait) => wait.seconds / wait.total),
  ];
}

export function stationsTable(run: RunResult, errorLevel?: number): Table {
  const waits = beltRows(run, errorLevel).flatMap(({ belt, ...row }) =>
    belt.overloadByStation.map((seconds, index) => ({
      ...row,
      culprit: `${index + 1}`,
      seconds,
      total: belt.overload,
    })),
  );
  const note = 'A wait is charged to the station that ended last.';
  return tableOf({ id: 'stations', title: 'Overload by station', note }, waits, [
    ...bandFields(run, errorLevel),
    ...waitFields(waits, 'Station'),
  ]);
}

export function errorKindsTable(run: RunResult, errorLevel?: number): Table {
  const waits = beltRows(run, errorLevel).flatMap(({ belt, ...row }) =>
    run.errorKinds.map((culprit, index) => ({
      ...row,
      culprit,
      seconds: belt.errorsByKind[index] ?? 0,
      total: belt.errors,
    })),
  );
  const note = 'A wait is charged to the error that was resolved last.';
  return tableOf({ id: 'error-kinds', title: 'Waits by error kind', note }, waits, [
    ...bandFields(run, errorLevel),
    ...waitFields(waits, 'Error kind'),
  ]);
}
