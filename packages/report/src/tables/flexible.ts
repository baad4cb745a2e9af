import type { AgentTime, FlexibleMeasures, RunResult } from '@overtakt/engine';
import { timeUnitFor, UNITS } from '../format.js';
import { bandFields, bandRows, type BandRow } from './band-rows.js';
import { numberField, tableOf, textField, type Table } from './table.js';

export const AGENT_TIME_PARTS = [
  { key: 'work', label: 'Work' },
  { key: 'lostWork', label: 'Lost work' },
  { key: 'fixing', label: 'Fixing' },
  { key: 'rework', label: 'Rework' },
  { key: 'idleOnCar', label: 'Idle on the car' },
  { key: 'returning', label: 'Returning' },
  { key: 'waitingForCar', label: 'Waiting for a car' },
] as const satisfies { key: keyof AgentTime; label: string }[];

type FlexibleRow = BandRow & FlexibleMeasures;

function flexibleRows(run: RunResult, errorLevel?: number): FlexibleRow[] {
  return bandRows(run, errorLevel).flatMap((row) =>
    row.band.flexible ? [{ ...row, ...row.band.flexible }] : [],
  );
}

export function agentTimeTable(run: RunResult, errorLevel?: number): Table {
  const share = (label: string, seconds: (row: FlexibleRow) => number) =>
    numberField(label, UNITS.percent, (row: FlexibleRow) => seconds(row) / (row.facts.agents * row.window));
  const note = 'Shares of all the agents’ time. Idle after the finish is a part of idle on the car.';
  return tableOf({ id: 'agent-time', title: 'Agent time', note }, flexibleRows(run, errorLevel), [
    ...bandFields(run, errorLevel),
    ...AGENT_TIME_PARTS.map(({ key, label }) => share(label, (row) => row.agentTime[key])),
    share('Idle after the finish', (row) => row.idleAfterFinish),
  ]);
}

export function spotsTable(run: RunResult, errorLevel?: number): Table {
  const rows = flexibleRows(run, errorLevel).flatMap((row) =>
    row.spots.map((spot, index) => ({ ...row, ...spot, id: row.facts.spotIds[index] ?? null })),
  );
  return tableOf({ id: 'spots', title: 'Use of spots' }, rows, [
    ...bandFields(run, errorLevel),
    textField('Spot', (row) => row.id),
    numberField('Cars parked', UNITS.number, (row) => row.parkings),
    numberField('Occupied', UNITS.percent, (row) => row.occupied / row.window),
  ]);
}

/** One halt in 30 replications would read as 0.0, beside the time that it took. */
const RARE_COUNT = { ...UNITS.number, decimals: 2 };

export function haltsTable(run: RunResult, errorLevel?: number): Table {
  const rows = flexibleRows(run, errorLevel);
  const unit = timeUnitFor(...rows.map((row) => Math.max(row.haltsAtEnd.seconds, row.haltsForSpot.seconds)));
  const note = 'Means for a replication. A halted car stops every unparked car behind it.';
  return tableOf({ id: 'halts', title: 'Halts', note }, rows, [
    ...bandFields(run, errorLevel),
    numberField('Halts at the end', RARE_COUNT, (row) => row.haltsAtEnd.count),
    numberField('Halted at the end', unit, (row) => row.haltsAtEnd.seconds),
    numberField('Halts for a spot', RARE_COUNT, (row) => row.haltsForSpot.count),
    numberField('Halted for a spot', unit, (row) => row.haltsForSpot.seconds),
    numberField('Spots given up', RARE_COUNT, (row) => row.evictions),
  ]);
}

export function finishPositionsTable(run: RunResult, errorLevel?: number): Table {
  const rows = flexibleRows(run, errorLevel).flatMap((row) =>
    row.finishPositions.map((cars, index, { length }) => ({
      ...row,
      cars,
      from: index / length,
      to: (index + 1) / length,
    })),
  );
  const note = 'The stretches are shares of the band’s length; the last includes its end.';
  return tableOf({ id: 'finish-positions', title: 'Where cars finish', note }, rows, [
    ...bandFields(run, errorLevel),
    numberField('From', UNITS.percent, (row) => row.from),
    numberField('To', UNITS.percent, (row) => row.to),
    numberField('Cars', UNITS.number, (row) => row.cars),
  ]);
}

export function orderTable(run: RunResult, errorLevel?: number): Table {
  const note = 'Displacement is how many places a car’s turn to leave differs from its turn to launch.';
  return tableOf({ id: 'order', title: 'Finish and order of cars', note }, flexibleRows(run, errorLevel), [
    ...bandFields(run, errorLevel),
    numberField('Mean finish position', UNITS.metres, (row) => row.meanFinishPosition),
    numberField('Cars out of order', UNITS.number, (row) => row.carsOutOfOrder),
    numberField('Mean displacement', { ...UNITS.number, decimals: 2 }, (row) => row.meanDisplacement),
    numberField('Largest displacement', UNITS.number, (row) => row.maxDisplacement),
  ]);
}
