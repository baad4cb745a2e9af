import { expect, test } from 'vitest';
import { COST_LIMITS, DEFAULT_COSTS } from '../src/costs/schema.js';
import {
  appraise,
  checkScenario,
  createSimulator,
  LIMITS,
  parseScenario,
  runExperiment,
} from '../src/index.js';
import { belt, delay, error, faultsOf, file, flexible, task } from './support/build.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const names = (count) => many(count, (index) => `n${index}`);
const one = { tasks: [task('a', 1)], bands: [belt(1, 1)] };
const made = (parts) => file({ ...one, ...parts });
const kind = { group: 8, duration: 1 };
const designs = (count) => names(count).map((id) => ({ id, bands: one.bands }));
const drawn = (perCar) => ({ perCar, kinds: [kind] });

/** For each limit, a scenario of a given size in that respect. */
const CHECKED = {
  fileBytes: (size) => JSON.stringify(made({})).padEnd(size),
  idLength: (size) => made({ tasks: [task('x'.repeat(size), 1)] }),
  nameLength: (size) => ({ ...made({}), name: 'x'.repeat(size) }),
  descriptionLength: (size) => ({ ...made({}), description: 'x'.repeat(size) }),
  options: (size) => made({ options: names(size) }),
  tasks: (size) => made({ tasks: names(size).map((id) => task(id, 1)) }),
  constraints: (size) =>
    made({ tasks: [task('a', 1), task('b', 1)], constraints: many(size, () => delay('a', 'b')) }),
  agentsPerTask: (size) => made({ tasks: [task('a', 1, { agents: names(size) })] }),
  cars: (size) => made({ cars: size }),
  pool: (size) => ({ ...made({}), cars: { count: 1, pool: size } }),
  errorKinds: (size) => made({ errors: { perCar: 1, kinds: many(size, () => kind) } }),
  errorShare: (size) => made({ errors: { perCar: 1, kinds: [{ ...kind, share: size }] } }),
  empiricalValues: (size) =>
    made({
      errors: {
        perCar: 1,
        kinds: [{ group: 8, duration: { distribution: 'empirical', values: many(size, Number) } }],
      },
    }),
  listedErrors: (size) => made({ errors: many(size, () => error(1, 0, 1, 8)) }),
  errorsPerCar: (size) => made({ errors: drawn(1), experiment: { errorLevels: [size] } }),
  errorsPerReplication: (size) => made({ cars: 2 ** 19, errors: drawn(size / 2 ** 19) }),
  designs: (size) => ({ ...made({}), designs: designs(size) }),
  bands: (size) => made({ bands: many(size, () => belt(1, 1)) }),
  stations: (size) => made({ bands: [belt(size, 1)] }),
  agents: (size) => made({ bands: [flexible(9, { agents: size })] }),
  spots: (size) => made({ bands: [flexible(9, { parking: { shared: size } })] }),
  stretchesPerSpot: (size) => made({ bands: [flexible(9, {}, { P: many(size, () => [0, 9]) })] }),
  buffer: (size) => made({ bands: [belt(1, 1), belt(1, 1, { buffer: size })] }),
  metres: (size) => made({ bands: [belt(1, 1, { stationLength: size })] }),
  widthFactor: (size) => made({ bands: [flexible(9, { widthFactor: size })] }),
  seconds: (size) => made({ tasks: [task('a', size)] }),
  replications: (size) => made({ experiment: { replications: size } }),
  errorLevels: (size) => made({ experiment: { errorLevels: many(size, Number) } }),
  errorLevel: (size) => made({ experiment: { errorLevels: [size] } }),
  replicationsPerRun: (size) => ({
    ...made({ experiment: { replications: Math.ceil(size / 4) } }),
    designs: designs(4),
  }),
  tasksPerRun: (size) =>
    made({ cars: 1e6, bands: [belt(999, 1)], experiment: { replications: Math.ceil(size / 1e9) } }),
};

const inFlexible = (more, spots?) => made({ bands: [flexible(9, more, spots)] });
const two = [task('a', 1), task('b', 1)];

/** Further fields that a limit applies to. */
const ELSEWHERE = [
  ['idLength', "an agent's name", (size) => made({ tasks: [task('a', 1, { agents: ['x'.repeat(size)] })] })],
  ['agents', 'a crew', (size) => inFlexible({ agents: LIMITS.agents, crew: size })],
  [
    'spots',
    'listed spots',
    (size) => inFlexible({}, Object.fromEntries(names(size).map((id) => [id, [[0, 9]]]))),
  ],
  ['spots', 'extra spots', (size) => inFlexible({ parking: { shared: LIMITS.spots, extra: size } })],
  ['metres', "a band's length", (size) => inFlexible({ length: size, parking: { shared: 1 } })],
  ['metres', 'a width', (size) => inFlexible({ width: size })],
  ['metres', 'a speed', (size) => inFlexible({ speed: size })],
  ['seconds', 'a delay', (size) => made({ tasks: two, constraints: [delay('a', 'b', size)] })],
  ['seconds', 'a cycle time', (size) => made({ bands: [belt(1, size)] })],
  ['seconds', 'an error', (size) => made({ errors: [error(1, 0, size, 8)] })],
  ['seconds', 'a ride', (size) => inFlexible({ length: size / 128, speed: 1 / 128, parking: { shared: 1 } })],
];

/** A fault that states this limit. */
const naming = (limit) =>
  expect.toSatisfy((fault) => Number(/past the limit\D+([\d.e+]+)/.exec(fault)?.[1]) === limit);

const REQUEST = { design: 'design', errorLevel: 0, replication: 1 };
const simulatorOf = (parts) => createSimulator(parseScenario(made(parts)));

/** These show only in a run. */
const RUN = {
  clockSeconds: (size) => simulatorOf({ cars: [{ arrival: size - 1 }] }).replicate(REQUEST),
  tasksPerTrace(size) {
    const tasks = names(1000).map((id) => task(id, 1, { when: ['x'] }));
    return simulatorOf({ options: ['x'], tasks, cars: many(Math.ceil(size / 1000), () => ({})) }).trace(
      REQUEST,
    );
  },
  teamMembers(size) {
    const team = (index) => [`own${index}`, ...names(Math.min(100, size - 100 * index) - 1)];
    const tasks = many(Math.ceil(size / 100), (index) => task(`t${index}`, 1, { agents: team(index) }));
    return simulatorOf({ tasks }).replicate(REQUEST);
  },
  constraintsPerCar(size) {
    // Each source takes one step to the absent hub, and 999 from it.
    const sources = names(Math.ceil(size / 1000));
    const sinks = many(999, (index) => `s${index}`);
    const tasks = [...sources, ...sinks].map((id) => task(id, 1));
    const constraints = [...sources.map((id) => delay(id, 'hub')), ...sinks.map((id) => delay('hub', id))];
    const parts = {
      options: ['x'],
      tasks: [...tasks, task('hub', 1, { when: ['x'] })],
      constraints,
      cars: [{}],
    };
    return simulatorOf({ ...parts, bands: [flexible(9)] }).replicate(REQUEST);
  },
};

test('every limit has a case here', () => {
  expect(Object.keys({ ...CHECKED, ...RUN }).sort()).toEqual(Object.keys(LIMITS).sort());
});

test.each(Object.keys(CHECKED))('the check takes %s up to its limit and no further', (limit) => {
  expect(faultsOf(CHECKED[limit](LIMITS[limit]))).toEqual([]);
  expect(faultsOf(CHECKED[limit](LIMITS[limit] + 1))).toEqual([naming(LIMITS[limit])]);
});

test.each(ELSEWHERE)('the limit on %s also holds for %s', (limit, _, scenarioOf) => {
  expect(faultsOf(scenarioOf(LIMITS[limit]))).toEqual([]);
  expect(faultsOf(scenarioOf(LIMITS[limit] + 1))).toContainEqual(naming(LIMITS[limit]));
});

const PRICES = Object.keys(DEFAULT_COSTS).filter((field) => /Cost$|^wage$|^marginPerCar$/.test(field));

/** For each limit, the `costs` that reach a given size. */
const COSTS = {
  money: (size) => PRICES.map((price) => ({ [price]: size })),
  currencyLength: (size) => [{ currency: 'x'.repeat(size) }],
  flexiblePremium: (size) => [{ flexiblePremium: size }],
  hoursPerYear: (size) => [{ hoursPerYear: size }],
  demand: (size) => [{ demand: size }],
  years: (size) => [{ years: size }],
  discountRate: (size) => [{ discountRate: size }],
};

test.each(Object.entries(COST_LIMITS))('costs take %s up to %d and no further', (name, limit) => {
  for (const costs of COSTS[name](limit)) expect(faultsOf({ ...made({}), costs })).toEqual([]);
  for (const costs of COSTS[name](limit + 1))
    expect(faultsOf({ ...made({}), costs })).toEqual([naming(limit)]);
});

test('costs at all their limits at once are appraised in finite figures', () => {
  const costs = Object.assign(
    {},
    ...Object.entries(COST_LIMITS).flatMap(([name, limit]) => COSTS[name](limit)),
  );
  const twoDesigns = [...designs(1), { id: 'flex', bands: [flexible(9)] }];
  const scenario = parseScenario({ ...made({}), designs: twoDesigns, costs });
  const figures = [];
  JSON.stringify(appraise(scenario, runExperiment(scenario)), (_, value) => {
    if (typeof value === 'number') figures.push(value);
    return value;
  });
  expect(Math.max(...figures)).toBeGreaterThan(COST_LIMITS.money);
  expect(figures.filter((figure) => !Number.isFinite(figure))).toEqual([]);
});

test.each(Object.keys(RUN))('a run takes %s up to its limit and no further', (limit) => {
  expect(RUN[limit](LIMITS[limit]).completion).toBeGreaterThan(0);
  expect(() => RUN[limit](LIMITS[limit] + 1)).toThrow(RegExp(`(limit of|more than) ${LIMITS[limit]}\\b`));
});

test('a fault shortens the name of an unknown field', () => {
  const text = JSON.stringify({ ...made({}), ['x'.repeat(10_000)]: 1 });
  expect(checkScenario(text).faults).toMatchObject([{ path: `["${'x'.repeat(77)}..."]`, line: 1 }]);
});
