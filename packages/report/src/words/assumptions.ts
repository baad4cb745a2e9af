import {
  carCount,
  COST_LABELS,
  spotsOf,
  type Band,
  type Costs,
  type Design,
  type Distribution,
  type ErrorKind,
  type Scenario,
} from '@overtakt/engine';
import { formatCount, formatNumber, formatValue, UNITS } from '../format.js';

/** An input that the results rest on, in a planner's words. */
export interface Assumption {
  topic: string;
  text: string;
}

const seconds = (value: number) => `${formatNumber(value)} s`;
const joined = (parts: (string | false | undefined)[], separator = ', ') =>
  parts.filter(Boolean).join(separator);

function describeBand(band: Band): string {
  if (band.layout === 'conventional') {
    return `conventional, ${formatCount(band.stations, 'station')} at a cycle of ${seconds(band.cycleTime)}`;
  }
  return joined([
    'flexible',
    `${formatNumber(band.length)} m at ${formatNumber(band.speed)} m/s`,
    `${formatCount(band.agents, 'agent')} in crews of ${band.crew}`,
    formatCount(spotsOf(band).length, 'spot'),
    band.returnTime > 0 && `return time ${seconds(band.returnTime)}`,
    band.headway > 0 && `headway ${seconds(band.headway)}`,
    band.priority === 'critical-path' && 'critical path first',
  ]);
}

/** "conventional, 14 stations at a cycle of 100 s; then a buffer of 4; then flexible, …" */
function describeDesign({ bands }: Design): string {
  const parts = bands.flatMap((band, index) => [
    index > 0 && band.buffer > 0 && `a buffer of ${formatNumber(band.buffer)}`,
    band.name ? `${band.name} (${describeBand(band)})` : describeBand(band),
  ]);
  return joined(parts, '; then ');
}

function describeDuration(duration: number | Distribution): string {
  if (typeof duration === 'number') return seconds(duration);
  switch (duration.distribution) {
    case 'lognormal':
      return `lognormal with mean ${seconds(duration.mean)} and deviation ${seconds(duration.sd)}`;
    case 'exponential':
      return `exponential with mean ${seconds(duration.mean)}`;
    case 'uniform':
      return `uniform from ${seconds(duration.min)} to ${seconds(duration.max)}`;
    case 'triangular':
      return `triangular from ${seconds(duration.min)} to ${seconds(duration.max)}, likeliest ${seconds(duration.mode)}`;
    case 'empirical':
      return `one of ${formatCount(duration.values.length, 'listed duration')}`;
  }
}

function describeKinds(kinds: ErrorKind[]): string {
  const total = kinds.reduce((sum, kind) => sum + kind.share, 0);
  const durations = kinds.map((kind) => describeDuration(kind.duration));
  const common = new Set(durations).size === 1 ? durations[0] : undefined;
  const described = kinds.map(({ name, group, effects, share }, index) => {
    const acts = group ? `group ${group}` : (effects?.join(', ').replaceAll('-', ' ') ?? '');
    const percent = `${formatNumber(Number(((100 * share) / total).toPrecision(3)))}%`;
    const details = joined([name !== undefined && acts, !common && durations[index]]);
    return `${percent} ${name ?? acts}${details ? ` (${details})` : ''}`;
  });
  return joined([common && `duration: ${common}`, ...described], '; ');
}

function describeErrors({ errors }: Scenario): string {
  if (errors?.list?.length)
    return `${formatCount(errors.list.length, 'listed error')}, at every level above 0`;
  if (!errors?.perCar || !errors.kinds?.length) return 'none';
  return `${formatNumber(errors.perCar)} for a car in each band at level 1; ${describeKinds(errors.kinds)}`;
}

function describeCars({ cars }: Scenario): string {
  const ownArrivals = cars.sequence?.some((car) => car.arrival !== undefined);
  const arrivals = cars.interval > 0 ? `one every ${seconds(cars.interval)}` : 'all waiting from the start';
  return joined([
    formatNumber(carCount(cars)),
    cars.sequence
      ? 'in a listed order'
      : cars.pool
        ? `sampled from a pool of ${formatNumber(cars.pool)}`
        : false,
    ownArrivals ? 'with listed arrivals' : arrivals,
  ]);
}

/** The work, the cars and the errors: what every design of a scenario has in common. */
function plantAssumptions(scenario: Scenario): Assumption[] {
  const { tasks, constraints, options } = scenario.product;
  const work = [
    formatCount(tasks.length, 'task'),
    formatCount(constraints.length, 'constraint'),
    formatCount(options.length, 'option'),
  ];
  return [
    { topic: 'Work', text: joined(work) },
    { topic: 'Cars', text: describeCars(scenario) },
    { topic: 'Errors', text: describeErrors(scenario) },
  ];
}

function describeExperiment({ experiment }: Scenario): string {
  const { replications, errorLevels, warmUpCars } = experiment;
  const levels = errorLevels.map((level) => formatNumber(level)).join(', ');
  return joined(
    [
      `${formatCount(replications, 'replication')} at error ${errorLevels.length > 1 ? 'levels' : 'level'} ${levels}`,
      warmUpCars > 0 &&
        `where the time went is measured after a warm-up of ${formatCount(warmUpCars, 'car')}`,
      'every design meets the same cars and errors',
    ],
    '; ',
  );
}

function describePrices(costs: Costs): string {
  const priced = (key: keyof Costs, per = '') => {
    const amount = costs[key];
    const known = typeof amount === 'number' && amount > 0;
    return known && `${COST_LABELS[key]} ${formatNumber(amount)} ${costs.currency}`.trim() + per;
  };
  const investments = ['platformCost', 'spotCost', 'stationCost', 'bufferCost', 'trainingCost'] as const;
  return joined(
    [
      ...investments.map((key) => priced(key)),
      priced('wage'),
      costs.flexiblePremium > 0 &&
        `${COST_LABELS.flexiblePremium} ${formatValue(costs.flexiblePremium, UNITS.percent)}`,
      priced('floorCost', ' for a m² and year'),
      priced('marginPerCar'),
      `${formatNumber(costs.hoursPerYear)} hours a year`,
      costs.demand === undefined ? 'Every car is sold' : `Demand ${formatCount(costs.demand, 'car')} a year`,
      `${formatCount(costs.years, 'year')}, discounted at ${formatValue(costs.discountRate, UNITS.percent)}`,
      costs.baselineBuilt && COST_LABELS.baselineBuilt,
    ],
    '. ',
  );
}

export function assumptionsOf(scenario: Scenario): Assumption[] {
  const { designs, costs } = scenario;
  return [
    ...designs.map((design) => ({ topic: design.name ?? design.id, text: describeDesign(design) })),
    ...plantAssumptions(scenario),
    { topic: 'Experiment', text: describeExperiment(scenario) },
    ...(costs
      ? [{ topic: costs.illustrative ? 'Illustrative prices' : 'Prices', text: describePrices(costs) }]
      : []),
  ];
}

/** What one design of a scenario rests on. */
export function designAssumptions(scenario: Scenario, id: string): Assumption[] {
  const design = scenario.designs.find((each) => each.id === id);
  return [
    ...(design ? [{ topic: 'Layout', text: describeDesign(design) }] : []),
    ...plantAssumptions(scenario),
  ];
}
