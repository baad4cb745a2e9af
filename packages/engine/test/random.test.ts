import { describe, expect, test } from 'vitest';
import {
  createSimulator,
  parseScenario,
  runExperiment,
  sampleDurations,
  summarise,
  tQuantile,
  welchInterval,
} from '../src/index.js';
import { belt, file, flexible, task } from './support/build.js';

/** Four standard errors: a right answer fails once in 16,000 seeds, and these seeds are fixed. */
function expectMean(values, expected) {
  const { mean, sd } = summarise(values);
  expect(Math.abs(mean - expected)).toBeLessThanOrEqual((4 * sd) / Math.sqrt(values.length));
}

const kinds = [
  { name: 'rare', group: 8, share: 1, duration: { distribution: 'exponential', mean: 30 } },
  { name: 'common', group: 7, share: 3, duration: { distribution: 'uniform', min: 1, max: 9 } },
];
const base = file({
  options: ['x', 'y'],
  tasks: [task('a', 40), task('b', 70, { when: ['x'] })],
  cars: 60,
  errors: { perCar: 0.5, kinds },
  bands: [belt(2, 100)],
  experiment: { replications: 3, errorLevels: [0, 1, 2], seed: 7 },
});
const twoDesigns = { ...base, designs: [...base.designs, { id: 'flex', bands: [flexible(150)] }] };
const traceOf = (input, design, errorLevel, replication = 1) =>
  createSimulator(parseScenario(input)).trace({ design, errorLevel, replication });
const errorsIn = ({ bands }) => bands[0].log.filter(({ type }) => type === 'error');
const named = (trace) =>
  errorsIn(trace)
    .map(({ car, kind, duration }) => `${car} ${kind} ${duration}`)
    .sort();

describe('closed forms', () => {
  test('one station with errors as long as its cycle', () => {
    // Nothing is lost without an error. With k, the first is due at 100 ÷ (k + 1) s and the rest follow at once.
    const errors = { perCar: 0.5, kinds: [{ group: 8, duration: 100 }] };
    const scenario = file({
      tasks: [task('a', 1)],
      cars: 2000,
      errors,
      bands: [belt(1, 100)],
      experiment: { replications: 30 },
    });
    const { values } = runExperiment(parseScenario(scenario)).results[0].completion;
    expectMean(
      values.map((time) => time / 2000),
      100 * (0.5 + (1 - Math.exp(-0.5)) / 0.5),
    );
  });

  test('a cycle overruns if any of its stations has a car with the option', () => {
    const tasks = [1, 2, 3].map((station) => task(`t${station}`, 150, { station, when: ['x'] }));
    const scenario = file({
      options: ['x'],
      tasks,
      cars: 500,
      bands: [belt(3, 100)],
      experiment: { replications: 40 },
    });
    const overruns = 498 * (1 - 0.5 ** 3) + 2 * (1 - 0.5 ** 2) + 2 * 0.5;
    expectMean(
      runExperiment(parseScenario(scenario)).results[0].completion.values,
      502 * 100 + 50 * overruns,
    );
  });
});

describe('draws', () => {
  test.each([
    [{ distribution: 'lognormal', mean: 290, sd: 100 }, 290, 100 ** 2],
    [{ distribution: 'exponential', mean: 50 }, 50, 50 ** 2],
    [{ distribution: 'uniform', min: 10, max: 40 }, 25, 30 ** 2 / 12],
    [{ distribution: 'triangular', min: 0, mode: 6, max: 30 }, 12, (6 ** 2 + 30 ** 2 - 6 * 30) / 18],
    [{ distribution: 'empirical', values: [1, 1, 10] }, 4, 18],
    [{ distribution: 'triangular', min: 5, mode: 5, max: 5 }, 5, 0],
  ])('%j has its mean and variance', (distribution, mean, variance) => {
    const values = sampleDurations(distribution, 40_000);
    expectMean(values, mean);
    expectMean(
      values.map((value) => (value - mean) ** 2),
      variance,
    );
  });

  test('errors are Poisson in number, shared out by weight, and due anywhere in the stay', () => {
    const many = {
      ...twoDesigns,
      cars: { count: 6000, interval: 200 },
      errors: { perCar: 0.5, kinds: kinds.map((kind) => ({ ...kind, duration: 0 })) },
    };
    const trace = traceOf(many, 'flex', 3);
    const errors = errorsIn(trace);
    const counts = new Array(6000).fill(0);
    for (const { car } of errors) counts[car - 1]++;
    expectMean(counts, 1.5);
    expectMean(
      counts.map((count) => +(count === 0)),
      Math.exp(-1.5),
    );
    expectMean(
      errors.map(({ kind }) => +(kind === 'rare')),
      0.25,
    );
    expectMean(
      errors.map(({ car, time }) => time - 200 * (car - 1)),
      75,
    );
    expectMean(
      trace.cars.map(({ options }) => +(options.length === 2)),
      0.25,
    );
  });

  test('all replications sample from one pool', () => {
    const options = Array.from({ length: 30 }, (_, index) => `o${index}`);
    const pooled = {
      ...file({ options, tasks: [task('a', 1)], bands: [belt(1, 1)] }),
      cars: { count: 100, pool: 4 },
    };
    const [first, second] = [1, 2].map((replication) =>
      traceOf(pooled, 'design', 0, replication).cars.map((car) => car.options.join()),
    );
    expect(first).not.toEqual(second);
    expect(new Set([...first, ...second]).size).toBe(4);
  });
});

describe('common random numbers', () => {
  test('both layouts meet the same cars and errors, and a higher level has those of a lower one', () => {
    const [line, flex] = ['design', 'flex'].map((design) => traceOf(twoDesigns, design, 1));
    expect(flex.cars).toEqual(line.cars);
    expect(named(flex)).toEqual(named(line));
    const higher = named(traceOf(twoDesigns, 'flex', 2.5));
    expect(higher).toEqual(expect.arrayContaining(named(line)));
    expect(higher.length).toBeGreaterThan(named(line).length);
  });

  test('a cell is the same in any subset or order of designs and levels', () => {
    const whole = runExperiment(parseScenario(twoDesigns));
    const part = {
      ...twoDesigns,
      designs: twoDesigns.designs.toReversed(),
      experiment: { ...base.experiment, errorLevels: [5, 1] },
    };
    const atOne = ({ results }) => results.filter(({ errorLevel }) => errorLevel === 1);
    expect(atOne(runExperiment(parseScenario(part))).reverse()).toEqual(atOne(whole));
  });

  test.each([8, 7 + 2 ** 32, -7])('seed %i gives other errors than seed 7', (seed) => {
    expect(named(traceOf({ ...base, experiment: { seed } }, 'design', 1))).not.toEqual(
      named(traceOf(base, 'design', 1)),
    );
  });
});

describe('statistics', () => {
  test.each([
    [1, Math.tan(0.475 * Math.PI)],
    [2, 0.95 / Math.sqrt(2 * 0.975 * 0.025)],
    [4, 2.776445],
    [29, 2.04523],
    [1e6, 1.959966],
  ])("Student's t at %i degrees of freedom", (df, quantile) => {
    expect(tQuantile(0.975, df)).toBeCloseTo(quantile, 5);
  });

  test('a summary has the sample deviation and a t interval, or nulls for one value', () => {
    const { mean, sd, ci95 } = summarise([1, 2, 3]);
    expect([mean, sd]).toEqual([2, 1]);
    expect(ci95[1]).toBeCloseTo(2 + 4.302653 / Math.sqrt(3), 5);
    expect(summarise([5])).toEqual({ mean: 5, sd: null, ci95: null, values: [5] });
  });

  test("Welch's interval has n₁ + n₂ − 2 degrees of freedom when the samples are alike", () => {
    expect(welchInterval([11, 12, 13], [1, 2, 3]).ci95[0]).toBeCloseTo(10 - 2.776445 * Math.sqrt(2 / 3), 5);
  });

  test('saving and error delay are paired by replication', () => {
    const { results, comparisons } = runExperiment(parseScenario(twoDesigns));
    const times = (design, level) =>
      results.find((cell) => cell.design === design && cell.errorLevel === level).completion.values;
    expect(comparisons[2].saving.values).toEqual(
      times('flex', 2).map((time, index) => 1 - time / times('design', 2)[index]),
    );
    expect(comparisons[2].savingWithoutErrors).toEqual(comparisons[0].saving);
    expect(results[2].errorDelay.values).toEqual(
      times('design', 2).map((time, index) => time / times('design', 0)[index] - 1),
    );
  });
});
