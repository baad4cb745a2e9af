import type { CellResult, RunResult, Summary } from '@overtakt/engine';
import { comparisonOf, completionUnit, designName, UNITS, type Unit } from '@overtakt/report';

/** Something that each replication gives one value of. */
export interface Measure {
  name: string;
  meaning: string;
  unit: Unit;
  read: (cell: CellResult) => Summary | null | undefined;
}

export const THROUGHPUT: Measure = {
  name: 'Throughput',
  meaning: 'Cars an hour, over the whole run. Higher is better.',
  unit: UNITS.carsAnHour,
  read: (cell) => cell.throughput,
};

export const STEADY_THROUGHPUT: Measure = {
  name: 'Steady throughput',
  meaning: 'Cars an hour once the warm-up is over and the plant is full.',
  unit: UNITS.carsAnHour,
  read: (cell) => cell.steadyThroughput,
};

export const ERROR_DELAY: Measure = {
  name: 'Error delay',
  meaning: 'How much longer a design takes than it would without errors.',
  unit: UNITS.percent,
  read: (cell) => cell.errorDelay,
};

export const completionOf = (...runs: RunResult[]): Measure => ({
  name: 'Completion',
  meaning: 'Time until the last car is out. Lower is better.',
  unit: completionUnit(...runs),
  read: (cell) => cell.completion,
});

export const savingOf = (run: RunResult): Measure => ({
  name: 'Saving',
  meaning: `Time saved against ${designName(run, run.designs[0]?.id ?? '')}, on the same cars and errors.`,
  unit: UNITS.percent,
  read: (cell) => comparisonOf(run, cell.design, cell.errorLevel)?.saving,
});
