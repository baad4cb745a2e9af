import { expect, test } from 'vitest';
import { createSimulator, LIMITS, parseScenario } from '../src/index.js';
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
  expect(faultsOf(CHECKED[limit](LIMITS[limit] + 1))).toEqual([expect.stringMatching(/past the limit/)]);
});

test.each(Object.keys(RUN))('a run takes %s up to its limit and no further', (limit) => {
  expect(RUN[limit](LIMITS[limit]).completion).toBeGreaterThan(0);
  expect(() => RUN[limit](LIMITS[limit] + 1)).toThrow(/limit/);
});
