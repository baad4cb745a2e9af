import {
  moneyUnitFor,
  numberField,
  tableOf,
  textField,
  timeUnitFor,
  UNITS,
  type Table,
  type Unit,
} from '@overtakt/report';
import type {
  Combination,
  Estimate,
  SearchedDesign,
  SearchResult,
  SweepPoint,
  SweepResult,
  UntilSureResult,
  Winner,
} from '../results.js';
import { axisHeading, describeValues, formatAxisValue, nameOf, RESOURCE_LABELS } from './wording.js';

/** Something that a sweep measures, with the unit that suits its figures. */
export interface SweepMeasure {
  key: { [Key in keyof SweepPoint]: Estimate extends SweepPoint[Key] ? Key : never }[keyof SweepPoint];
  label: string;
  unit: Unit;
}

const NOTE = 'Means with their 95% intervals.';

/** The measures that apply to this sweep's designs. */
export function sweepMeasures({ points, prices }: SweepResult): SweepMeasure[] {
  const means = (key: SweepMeasure['key']) => points.map((point) => point[key]?.mean ?? 0);
  const measure = (key: SweepMeasure['key'], label: string, unit: Unit): SweepMeasure => ({
    key,
    label,
    unit,
  });
  const flexible = [...means('idleAfterFinish'), ...means('haltsAtEnd')].some((mean) => mean > 0);
  return [
    measure('throughput', 'Throughput', UNITS.carsAnHour),
    measure('completion', 'Completion', timeUnitFor(...means('completion'))),
    measure('saving', 'Saving', UNITS.percent),
    flexible && measure('idleAfterFinish', 'Idle after finish', timeUnitFor(...means('idleAfterFinish'))),
    flexible && measure('haltsAtEnd', 'Halts at the end', UNITS.number),
    !!prices &&
      measure(
        'netPresentValue',
        'Net present value',
        moneyUnitFor(prices.currency, means('netPresentValue')),
      ),
  ].filter((found) => found !== false);
}

function axisFields<Row extends Combination>({ spec }: SweepResult | SearchResult) {
  return spec.axes.map((axis, index) =>
    axis.parameter === 'flexibleBands'
      ? textField<Row>(axisHeading(axis), ({ values }) => formatAxisValue(values[index]!))
      : numberField<Row>(axisHeading(axis), null, ({ values }) => Number(values[index])),
  );
}

export function sweepTable(sweep: SweepResult): Table {
  return tableOf({ id: 'sweep', title: 'Every combination', note: NOTE }, sweep.points, [
    ...axisFields<SweepPoint>(sweep),
    ...sweepMeasures(sweep).map(({ key, label, unit }) =>
      numberField<SweepPoint>(label, unit, (point) => point[key]),
    ),
    numberField('Area', UNITS.squareMetres, ({ area }) => area),
  ]);
}

const STANDING_LABELS: Readonly<Record<SearchedDesign['standing'], string>> = {
  winner: 'Winner',
  tied: 'As good',
  contending: 'Contending',
  dropped: 'Dropped',
};

/** The winner, then those that are as good from the leanest up, then the rest from the fastest down. */
export function rankDesigns(designs: readonly SearchedDesign[]): SearchedDesign[] {
  const order = Object.keys(STANDING_LABELS);
  const price = ({ standing, yearlyCost, area }: SearchedDesign) =>
    standing === 'tied' ? (yearlyCost ?? area) : 0;
  return designs.toSorted(
    (a, b) =>
      order.indexOf(a.standing) - order.indexOf(b.standing) ||
      price(a) - price(b) ||
      b.throughput.mean - a.throughput.mean,
  );
}

const frontsOf = ({ onAreaFront, onCostFront }: SearchedDesign) =>
  [onAreaFront && 'area', onCostFront && 'cost'].filter(Boolean).join(' and ') || null;

function designsTable(
  search: SearchResult,
  id: string,
  title: string,
  designs: readonly SearchedDesign[],
): Table {
  const { prices, spec } = search;
  const money = (heading: string, key: 'investment' | 'yearlyCost') => {
    if (!prices) return false;
    const unit = moneyUnitFor(
      prices.currency,
      designs.map((design) => design[key] ?? 0),
    );
    return numberField<SearchedDesign>(heading, unit, (design) => design[key]);
  };
  const agentsShown = spec.axes.some((axis) => axis.parameter === 'agents' && axis.band === undefined);
  return tableOf({ id, title, note: NOTE }, designs, [
    textField('Standing', ({ standing }) => STANDING_LABELS[standing]),
    ...axisFields<SearchedDesign>(search),
    numberField('Throughput', UNITS.carsAnHour, ({ throughput }) => throughput),
    numberField('Area', UNITS.squareMetres, ({ area }) => area),
    !agentsShown && numberField('All agents', UNITS.count, ({ agents }) => agents),
    money('Investment', 'investment'),
    money('Yearly cost', 'yearlyCost'),
    numberField('Replications', UNITS.count, ({ replications }) => replications),
    textField('On the front of', frontsOf),
  ]);
}

export function searchTable(search: SearchResult): Table {
  return designsTable(search, 'search', 'Every design', rankDesigns(search.designs));
}

export function tiedTable(search: SearchResult): Table {
  const close = search.designs.filter(({ standing }) => standing === 'winner' || standing === 'tied');
  const title =
    close.length > 1 ? 'Designs that cannot be told apart from the winner' : 'No other design is as good';
  return designsTable(search, 'as-good', title, rankDesigns(close));
}

/** From the leanest up. */
export function designsOnFront({ designs }: SearchResult, resource: 'area' | 'yearlyCost'): SearchedDesign[] {
  return designs
    .filter((design) => (resource === 'area' ? design.onAreaFront : design.onCostFront))
    .sort((a, b) => a[resource]! - b[resource]!);
}

export function frontTable(search: SearchResult, resource: 'area' | 'yearlyCost'): Table {
  const title = `The front of throughput against ${RESOURCE_LABELS[resource]}`;
  return designsTable(search, 'front', title, designsOnFront(search, resource));
}

/** The winner's figures from its fresh replications; no row if there is no winner. */
export function winnerTable(search: SearchResult): Table {
  const { winner, prices } = search;
  const money = (heading: string, read: (row: Winner) => number | Estimate | null) => {
    const amount = winner && read(winner);
    if (!prices || amount === null) return false;
    const unit = moneyUnitFor(prices.currency, [typeof amount === 'number' ? amount : amount.mean]);
    return numberField(heading, unit, read);
  };
  return tableOf(
    { id: 'winner', title: `The winner against ${nameOf(search, search.baseline)}`, note: NOTE },
    winner ? [winner] : [],
    [
      numberField('Throughput', UNITS.carsAnHour, ({ throughput }) => throughput),
      numberField('Saving', UNITS.percent, ({ saving }) => saving),
      numberField('Area', UNITS.squareMetres, ({ area }) => area),
      numberField('Agents', UNITS.count, ({ agents }) => agents),
      money('Investment', ({ investment }) => investment),
      money('Net present value', ({ netPresentValue }) => netPresentValue),
    ],
  );
}

export function skippedTable({ skipped, spec }: SweepResult | SearchResult): Table {
  return tableOf({ id: 'skipped', title: 'Skipped combinations' }, skipped, [
    numberField('Skipped', UNITS.count, ({ count }) => count),
    textField('Such as', ({ example }) => describeValues(spec.axes, example)),
    textField('Reason', ({ reason }) => reason),
  ]);
}

export function untilSureTable(result: UntilSureResult): Table {
  return tableOf(
    { id: 'savings', title: `Savings against ${nameOf(result, result.baseline)}`, note: NOTE },
    result.comparisons,
    [
      textField('Design', ({ design }) => nameOf(result, design)),
      numberField('Error level', null, ({ errorLevel }) => errorLevel),
      numberField('Saving', UNITS.percent, ({ saving }) => saving),
    ],
  );
}
