import { carCount, summarise, welchInterval, type CellResult, type Scenario } from '@overtakt/engine';
import type { ComparedDesign, RankedDesign } from './documents/document.js';
import { formatList, type Estimate } from './format.js';
import { cellOf } from './lookup.js';
import { entryLabels } from './words/comparison.js';

/** One design of one run. In a list of them, the first is the baseline. */
export type Entry = Pick<ComparedDesign, 'run' | 'scenario' | 'design' | 'team'>;

export interface Pairing {
  method: 'paired' | 'welch';
  /** A sentence that says which, and why. */
  reason: string;
  /** The same number of cars with the same mix and the same work, wherever that work is done. */
  sameCars: boolean;
}

const orders = ({ cars, product }: Scenario) => [
  carCount(cars),
  cars.pool,
  cars.sequence?.map(({ options = [] }) => options.toSorted()) ??
    product.options.map(({ id, takeRate }) => [id, takeRate]),
];

const work = ({ product }: Scenario) =>
  product.tasks
    .map(({ id, duration, agents, when = [], unless = [] }) =>
      JSON.stringify([id, duration, agents?.length ?? 1, when.toSorted(), unless.toSorted()]),
    )
    .sort();

const errors = ({ errors }: Scenario) =>
  JSON.stringify(errors ?? {}, (_, value: unknown) => {
    // A database may hand the fields back in another order.
    const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isRecord
      ? Object.entries(value)
          .filter(([field]) => field !== 'name')
          .sort(([a], [b]) => (a < b ? -1 : 1))
      : value;
  });

function agree(a: Entry, b: Entry, aspect: (scenario: Scenario) => unknown): boolean {
  return (
    a.scenario === b.scenario || JSON.stringify(aspect(a.scenario)) === JSON.stringify(aspect(b.scenario))
  );
}

/** Replications pair up only where both entries drew the same cars and the same errors. */
export function pairingOf(baseline: Entry, entry: Entry): Pairing {
  const sameOrders = agree(baseline, entry, orders);
  const sameCars = sameOrders && agree(baseline, entry, work);
  const differing = [
    baseline.run.seed !== entry.run.seed && 'seeds',
    !sameOrders && 'cars',
    !agree(baseline, entry, errors) && 'errors',
  ].filter((aspect) => aspect !== false);
  if (differing.length === 0) {
    return {
      method: 'paired',
      reason: 'Paired by replication, since the cars and errors are common.',
      sameCars,
    };
  }
  const reason = `Welch's interval, since the ${formatList(differing)} differ.`;
  return { method: 'welch', reason, sameCars };
}

/** The levels at which every entry has a result, from low to high. */
export function comparisonLevels(entries: readonly Entry[]): number[] {
  return [...new Set(entries[0]?.run.results.map((cell) => cell.errorLevel))]
    .filter((level) => entries.every(({ run, design }) => cellOf(run, design, level)))
    .sort((a, b) => a - b);
}

interface Contest {
  saving: Estimate;
  /** Cars an hour beyond the baseline's. */
  throughputGain: Estimate;
}

const timesPerCar = ({ throughput }: CellResult) => throughput.values.map((rate) => 3600 / rate);

function paired(baseline: CellResult, cell: CellResult): Contest | undefined {
  const rates = new Map(baseline.replications.map((each, at) => [each, baseline.throughput.values[at]]));
  const pairs = cell.throughput.values.flatMap((rate, at) => {
    const reference = rates.get(cell.replications[at] ?? 0);
    return reference === undefined ? [] : [{ rate, reference }];
  });
  if (pairs.length === 0) return undefined;
  return {
    saving: summarise(pairs.map(({ rate, reference }) => 1 - reference / rate)),
    throughputGain: summarise(pairs.map(({ rate, reference }) => rate - reference)),
  };
}

function independent(baseline: CellResult, cell: CellResult): Contest {
  const [references, times] = [timesPerCar(baseline), timesPerCar(cell)];
  const reference = summarise(references).mean;
  const ratio = summarise(times).mean / reference;
  // The delta method: a ratio of means varies as times − ratio × references does, over the reference.
  const spread = welchInterval(
    times,
    references.map((time) => time * ratio),
  );
  const margin = spread.ci95 && (spread.ci95[1] - spread.ci95[0]) / 2 / reference;
  return {
    saving: { mean: 1 - ratio, ci95: margin === null ? null : [1 - ratio - margin, 1 - ratio + margin] },
    throughputGain: welchInterval(cell.throughput.values, baseline.throughput.values),
  };
}

/** The entries that have a result at this level, with the highest throughput first. Equals share a rank. */
export function rankEntries(
  entries: readonly Entry[],
  errorLevel: number,
): (RankedDesign & Pick<CellResult, 'throughput' | 'completion'>)[] {
  const [first] = entries;
  const baseline = first && cellOf(first.run, first.design, errorLevel);
  const rows = entries.flatMap((each, entry) => {
    const cell = cellOf(each.run, each.design, errorLevel);
    if (!cell) return [];
    const contest =
      entry > 0 && baseline
        ? ((pairingOf(first, each).method === 'paired' ? paired(baseline, cell) : undefined) ??
          independent(baseline, cell))
        : { saving: null, throughputGain: null };
    return [{ entry, throughput: cell.throughput, completion: cell.completion, ...contest }];
  });
  return rows
    .map((row) => ({
      ...row,
      rank: 1 + rows.filter((other) => other.throughput.mean > row.throughput.mean).length,
    }))
    .sort((a, b) => a.rank - b.rank);
}

/** What a reader should know before quoting a comparison, a sentence each. */
export function comparisonWarnings(entries: readonly Entry[]): string[] {
  const [baseline] = entries;
  if (!baseline) return [];
  const labels = entryLabels(entries);
  const warn = (applies: (entry: Entry) => boolean, sentence: (names: string) => string) => {
    const names = labels.filter((_, index) => entries[index] && applies(entries[index]));
    return names.length > 0 ? [sentence(formatList(names))] : [];
  };
  return [
    ...warn(
      (entry) => !pairingOf(baseline, entry).sameCars,
      (names) =>
        `These designs do not make the same cars: the number, the mix or the work differs from the baseline's in ${names}.`,
    ),
    ...warn(
      (entry) => !agree(baseline, entry, errors),
      (names) =>
        `The errors differ from the baseline's in ${names}, so one error level does not mean the same for all.`,
    ),
    ...warn(
      ({ run }) => run.engineVersion !== baseline.run.engineVersion,
      (names) => `Another version of the simulator than the baseline's ran ${names}.`,
    ),
    ...warn(
      ({ run }) => run.partial,
      (names) => `Some replications are missing for ${names}.`,
    ),
    ...(entries.every(({ run }) => run.synthetic)
      ? ['The data is synthetic, so these figures describe no real plant.']
      : warn(
          ({ run }) => run.synthetic,
          (names) => `The data is synthetic for ${names}.`,
        )),
    ...(comparisonLevels(entries).length === 0 ? ['These runs have no error level in common.'] : []),
  ];
}
