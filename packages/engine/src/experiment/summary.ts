import { errorKindNames } from '../random/errors.js';
import type { Design } from '../scenario/design-schema.js';
import { footprintOf, spotsOf } from '../scenario/footprint.js';
import { carCount, type Scenario } from '../scenario/schema.js';
import { ENGINE_VERSION } from '../version.js';
import type { CellResult, Comparison, DesignFacts, ReplicationKey } from './results.js';
import type { ReplicationResult, RunResult } from './results.js';
import { meanOfEach, summarise } from './statistics.js';

const HOUR = 3600;

/** All the work of a run. Neighbours share their cars and errors, so it pays to keep them on one simulator. */
export function listReplications({ designs, experiment }: Scenario): ReplicationKey[] {
  const keys: ReplicationKey[] = [];
  const levels = experiment.errorLevels.toSorted((a, b) => a - b);
  for (let replication = 1; replication <= experiment.replications; replication++) {
    for (const { id } of designs)
      for (const errorLevel of levels) keys.push({ design: id, errorLevel, replication });
  }
  return keys;
}

function describeDesign(scenario: Scenario, design: Design): DesignFacts {
  const footprint = footprintOf(scenario.product, design);
  const bands = design.bands.map((band, index) => ({
    layout: band.layout,
    name: band.name || `Band ${index + 1}`,
    ...footprint.bands[index]!,
    spotIds: band.layout === 'flexible' ? spotsOf(band).map(({ id }) => id) : [],
  }));
  return { id: design.id, name: design.name || design.id, ...footprint, bands };
}

function summariseCell(scenario: Scenario, results: ReplicationResult[]): CellResult {
  const over = (measure: (result: ReplicationResult) => number) => summarise(results.map(measure));
  const cars = carCount(scenario.cars);
  const measures = meanOfEach(results.map((result) => result.measures));
  const working = measures.bands.map((band) => band.time.working);
  return {
    design: results[0]!.design,
    errorLevel: results[0]!.errorLevel,
    replications: results.map((result) => result.replication),
    completion: over((result) => result.completion),
    throughput: over((result) => (HOUR * cars) / result.completion),
    steadyThroughput:
      scenario.experiment.warmUpCars > 0 ? over(({ measures: m }) => (HOUR * m.carsOut) / m.window) : null,
    errorDelay: over((result) => result.completion / result.errorFreeCompletion - 1),
    errorsStruck: over((result) => result.errorsStruck),
    errorsSkipped: over((result) => result.errorsSkipped),
    bottleneck: working.indexOf(Math.max(...working)) + 1,
    measures,
  };
}

function compare(results: ReplicationResult[], baseline: ReplicationResult[]): Comparison[] {
  const baselineOf = new Map(baseline.map((result) => [result.replication, result]));
  const paired = results.filter(({ replication }) => baselineOf.has(replication));
  if (paired.length === 0) return [];
  const savings = (key: 'completion' | 'errorFreeCompletion') =>
    paired.map((result) => 1 - result[key] / baselineOf.get(result.replication)![key]);
  const [total, withoutErrors] = [savings('completion'), savings('errorFreeCompletion')];
  return [
    {
      design: paired[0]!.design,
      baseline: baseline[0]!.design,
      errorLevel: paired[0]!.errorLevel,
      replications: paired.map((result) => result.replication),
      saving: summarise(total),
      savingWithoutErrors: summarise(withoutErrors),
      savingFromErrors: summarise(total.map((saving, index) => saving - withoutErrors[index]!)),
    },
  ];
}

/** A run's result from any of its replications, in any order. One that is given twice counts once. */
export function summariseRun(scenario: Scenario, results: readonly ReplicationResult[]): RunResult {
  const { designs, experiment } = scenario;
  const byCell = new Map<string, Map<number, ReplicationResult>>();
  for (const result of results) {
    const key = `${result.errorLevel}/${result.design}`;
    byCell.set(
      key,
      (byCell.get(key) ?? new Map<number, ReplicationResult>()).set(result.replication, result),
    );
  }
  const cells = designs.map(({ id }) =>
    experiment.errorLevels.map((level) =>
      [...(byCell.get(`${level}/${id}`)?.values() ?? [])].sort((a, b) => a.replication - b.replication),
    ),
  );
  const [baseline, ...others] = cells;
  return {
    scenario: scenario.name,
    synthetic: scenario.synthetic ?? false,
    engineVersion: ENGINE_VERSION,
    seed: experiment.seed,
    cars: carCount(scenario.cars),
    warmUpCars: experiment.warmUpCars,
    replications: experiment.replications,
    partial: cells.flat().some((cell) => cell.length < experiment.replications),
    errorKinds: errorKindNames(scenario.errors),
    designs: designs.map((design) => describeDesign(scenario, design)),
    results: cells.flat().flatMap((cell) => (cell.length > 0 ? [summariseCell(scenario, cell)] : [])),
    comparisons: others.flatMap((levels) =>
      levels.flatMap((cell, level) => compare(cell, baseline![level]!)),
    ),
  };
}
