import type { CellResult, Comparison, RunResult } from '@overtakt/engine';
import { UNITS } from '../format.js';
import { cellOf, comparisonOf, completionUnit, defaultLevel, designName, levelsOf } from '../lookup.js';
import { numberField, tableOf, textField, type Field, type Table } from './table.js';

type Keyed = Pick<CellResult, 'design' | 'errorLevel'>;

export const INTERVAL_NOTE = 'Means over the replications, with their 95% intervals.';

/** The columns that say which design and level a row is about. */
export function keyFields(run: RunResult): Field<Keyed>[] {
  return [
    textField('Design', (row) => designName(run, row.design)),
    numberField('Error level', null, (row) => row.errorLevel),
  ];
}

/** A row for each level, with each design's completion and saving: the layout of the thesis's Table 5.1. */
export function completionTable(run: RunResult): Table {
  const unit = completionUnit(run);
  const others = run.designs.slice(1);
  return tableOf(
    { id: 'completion', title: 'Completion by error level', note: INTERVAL_NOTE },
    levelsOf(run),
    [
      numberField('Error level', null, (level) => level),
      ...run.designs.map(({ id }) =>
        numberField(designName(run, id), unit, (level: number) => cellOf(run, id, level)?.completion),
      ),
      ...others.map(({ id }) =>
        numberField(
          others.length > 1 ? `Saving of ${designName(run, id)}` : 'Saving',
          UNITS.percent,
          (level: number) => comparisonOf(run, id, level)?.saving,
        ),
      ),
    ],
  );
}

/** A row for each design at each level. It stays narrow however many designs there are. */
export function resultsTable(run: RunResult): Table {
  const unit = completionUnit(run);
  const spreadUnit = { ...unit, decimals: unit.maxDecimals };
  return tableOf({ id: 'results', title: 'Results', note: INTERVAL_NOTE }, run.results, [
    ...keyFields(run),
    run.partial && numberField('Replications', UNITS.count, (cell) => cell.replications.length),
    numberField('Completion', unit, (cell) => cell.completion),
    run.replications > 1 && numberField('Standard deviation', spreadUnit, (cell) => cell.completion.sd),
    numberField('Throughput', UNITS.carsAnHour, (cell) => cell.throughput),
    run.warmUpCars > 0 && numberField('Steady throughput', UNITS.carsAnHour, (cell) => cell.steadyThroughput),
    run.designs.length > 1 &&
      numberField('Saving', UNITS.percent, (cell) => comparisonOf(run, cell.design, cell.errorLevel)?.saving),
    numberField('Error delay', UNITS.percent, (cell) => cell.errorDelay),
    numberField('Errors struck', UNITS.number, (cell) => cell.errorsStruck.mean),
  ]);
}

export function savingsTable(run: RunResult): Table {
  const note = `Against the baseline, paired by replication. ${INTERVAL_NOTE}`;
  return tableOf<Comparison>({ id: 'savings', title: 'Savings', note }, run.comparisons, [
    ...keyFields(run),
    numberField('Saving', UNITS.percent, (row) => row.saving),
    numberField('Without errors', UNITS.percent, (row) => row.savingWithoutErrors),
    numberField('From coping with errors', UNITS.percent, (row) => row.savingFromErrors),
  ]);
}

/** What each design takes, beside what it gives at one level. */
export function footprintTable(run: RunResult, errorLevel = defaultLevel(run)): Table {
  const rows = run.designs.map((design) => ({
    ...design,
    rate: cellOf(run, design.id, errorLevel)?.throughput,
  }));
  const note = `Throughput at error level ${errorLevel}. Buffers take no area.`;
  const fine = { ...UNITS.carsAnHour, decimals: 2 };
  return tableOf({ id: 'footprint', title: 'Footprint', note }, rows, [
    textField('Design', ({ id }) => designName(run, id)),
    numberField('Agents', UNITS.count, (row) => row.agents),
    numberField('Stations', UNITS.count, (row) => row.stations),
    numberField('Spots', UNITS.count, (row) => row.spots),
    numberField('Area', UNITS.squareMetres, (row) => row.area),
    numberField('Throughput', UNITS.carsAnHour, (row) => row.rate),
    numberField('For each agent', fine, ({ rate, agents }) => rate && rate.mean / agents),
    numberField('For each 100 m²', fine, ({ rate, area }) => rate && (100 * rate.mean) / area),
  ]);
}

export function replicationsTable(run: RunResult): Table {
  const rows = run.results.flatMap((cell) => {
    const comparison = comparisonOf(run, cell.design, cell.errorLevel);
    const savings = new Map(comparison?.replications.map((each, at) => [each, comparison.saving.values[at]]));
    return cell.replications.map((replication, at) => ({
      ...cell,
      replication,
      at,
      saving: savings.get(replication),
    }));
  });
  return tableOf({ id: 'replications', title: 'Replications' }, rows, [
    ...keyFields(run),
    numberField('Replication', UNITS.count, (row) => row.replication),
    numberField('Completion', UNITS.seconds, (row) => row.completion.values[row.at]),
    numberField('Throughput', UNITS.carsAnHour, (row) => row.throughput.values[row.at]),
    run.warmUpCars > 0 &&
      numberField('Steady throughput', UNITS.carsAnHour, (row) => row.steadyThroughput?.values[row.at]),
    run.designs.length > 1 && numberField('Saving', UNITS.percent, (row) => row.saving),
    numberField('Error delay', UNITS.percent, (row) => row.errorDelay.values[row.at]),
    numberField('Errors struck', UNITS.count, (row) => row.errorsStruck.values[row.at]),
    numberField('Errors skipped', UNITS.count, (row) => row.errorsSkipped.values[row.at]),
  ]);
}

/** Each design at one level: what it gives, and what it takes. */
export function designsTable(run: RunResult, errorLevel: number): Table {
  const rows = run.designs.map((design) => ({ ...design, cell: cellOf(run, design.id, errorLevel) }));
  return tableOf({ id: 'designs', title: 'Designs', note: INTERVAL_NOTE }, rows, [
    textField('Design', ({ id }) => designName(run, id)),
    numberField('Completion', completionUnit(run), ({ cell }) => cell?.completion),
    numberField('Throughput', UNITS.carsAnHour, ({ cell }) => cell?.throughput),
    run.warmUpCars > 0 && numberField('Steady', UNITS.carsAnHour, ({ cell }) => cell?.steadyThroughput),
    rows.length > 1 &&
      numberField('Saving', UNITS.percent, ({ id }) => comparisonOf(run, id, errorLevel)?.saving),
    numberField('Error delay', UNITS.percent, ({ cell }) => cell?.errorDelay),
    numberField('Agents', UNITS.count, (row) => row.agents),
    numberField('Area', UNITS.squareMetres, (row) => row.area),
  ]);
}
