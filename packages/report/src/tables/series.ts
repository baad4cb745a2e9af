import type { RunResult } from '@overtakt/engine';
import { UNITS } from '../format.js';
import { bandFields, bandRows, type BandRow } from './band-rows.js';
import { numberField, tableOf, textField, type Table } from './table.js';

export const BAND_TIME_PARTS = [
  { key: 'working', label: 'Working' },
  { key: 'blocked', label: 'Blocked' },
  { key: 'starved', label: 'Starved' },
  { key: 'drained', label: 'Drained' },
] as const;

export function bandsTable(run: RunResult, errorLevel?: number): Table {
  const note =
    'The bottleneck is the band that is working for the longest. A drained band has let its last car go.';
  return tableOf({ id: 'bands', title: 'Bands', note }, bandRows(run, errorLevel), [
    ...bandFields(run, errorLevel),
    textField('Layout', (row) => row.facts.layout),
    ...BAND_TIME_PARTS.map(({ key, label }) =>
      numberField(label, UNITS.percent, (row: BandRow) => row.band.time[key] / row.window),
    ),
    numberField('Cars in progress', UNITS.number, (row) => row.band.carsInProgress),
    textField('Bottleneck', (row) => (row.isBottleneck ? 'yes' : 'no')),
  ]);
}

export function buffersTable(run: RunResult, errorLevel?: number): Table {
  const rows = bandRows(run, errorLevel).filter((row) => row.band.buffer);
  const note = 'Cars in the buffer before each band. The peak is the mean of the replications’ peaks.';
  return tableOf({ id: 'buffers', title: 'Buffers', note }, rows, [
    ...bandFields(run, errorLevel),
    numberField('Mean level', UNITS.number, (row) => row.band.buffer?.meanLevel),
    numberField('Peak level', UNITS.number, (row) => row.band.buffer?.maxLevel),
  ]);
}
