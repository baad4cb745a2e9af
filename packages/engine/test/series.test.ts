import { expect, test } from 'vitest';
import { parseScenario, runExperiment } from '../src/index.js';
import { belt, delay, error, file, flexible, simulate, task } from './support/build.js';

const tasks = [task('a', 1), task('b', 1, { band: 2 })];

test('a fast belt fills the buffer and is then blocked by a slow one', () => {
  const { times, result } = simulate({ tasks, cars: 4, bands: [belt(1, 10), belt(1, 30, { buffer: 1 })] });
  expect(times('exit')).toEqual([10, 20, 40, 70]);
  expect(times('launch', 2)).toEqual([10, 40, 70, 100]);
  const [first, second] = result.measures.bands;
  expect(first.time).toEqual({ working: 40, starved: 0, blocked: 30, drained: 60 });
  expect(second.time).toEqual({ working: 120, starved: 10, blocked: 0, drained: 0 });
  expect(second.buffer).toMatchObject({ maxLevel: 1, meanLevel: 80 / 130 });
});

test('a flexible car with nowhere to go halts at the end with its crew, and stops those behind', () => {
  const { times } = simulate({
    tasks,
    cars: 4,
    interval: 2,
    bands: [flexible(10, { agents: 3 }), belt(1, 20)],
  });
  // Car 2 stands from 12 to 30, with car 3 2 m and car 4 8 m behind it.
  expect(times('launch')).toEqual([0, 2, 4, 10]);
  expect(times('exit')).toEqual([10, 30, 50, 70]);
});

test('a flexible band is starved by the share of its agents who wait for a car', () => {
  const bands = [flexible(10, { agents: 4, returnTime: 2 })];
  // From 0 to 20, three agents wait throughout and the fourth from 12: 68 of 80 agent-seconds.
  const { measures } = simulate({ tasks: [task('a', 1)], cars: 2, interval: 20, bands });
  expect(measures.time).toEqual({ working: 13, starved: 17, blocked: 0, drained: 0 });
});

test('the next band gets cars in the order that they left a flexible one', () => {
  const bands = [flexible(10), belt(1, 5, { buffer: 5 })];
  const { story } = simulate({ tasks, cars: 2, interval: 1, errors: [error(1, 1, 20, 2)], bands });
  // The starved belt keeps car 2 until car 1 has come.
  expect([2, 1].map((car) => story(car, 2))).toEqual([
    '11 launch, 12 finish, 30 exit',
    '30 launch, 31 finish, 35 exit',
  ]);
});

test('a delay across bands runs in real time', () => {
  const { starts } = simulate({
    tasks,
    constraints: [delay('a', 'b', 14)],
    bands: [belt(1, 10), flexible(10)],
  });
  expect(starts()).toEqual({ a: 0, b: 15 });
});

test('the warm-up ends as its last car leaves, and steady throughput counts the rest', () => {
  const parts = {
    tasks,
    cars: 4,
    bands: [belt(1, 10), belt(1, 30, { buffer: 1 })],
    experiment: { warmUpCars: 1 },
  };
  const [cell] = runExperiment(parseScenario(file(parts))).results;
  expect(cell).toMatchObject({
    bottleneck: 2,
    steadyThroughput: { mean: 120 },
    measures: { window: 90, carsOut: 3 },
  });
  expect(cell.measures.bands[0].time).toEqual({ working: 10, starved: 0, blocked: 20, drained: 60 });
});

test('throughput rises with the buffer, towards that of the slower band alone', () => {
  const errors = { perCar: 0.2, kinds: [{ group: 8, duration: { distribution: 'exponential', mean: 150 } }] };
  const throughput = (parts) => {
    const scenario = file({
      tasks,
      cars: 1500,
      errors,
      experiment: { replications: 4, warmUpCars: 100 },
      ...parts,
    });
    return runExperiment(parseScenario(scenario)).results[0].steadyThroughput.mean;
  };
  const rates = [0, 2, 8, 1500].map((buffer) =>
    throughput({ bands: [belt(2, 100), belt(2, 80, { buffer })] }),
  );
  const alone = throughput({ tasks: [task('a', 1)], bands: [belt(2, 100)] });
  expect(rates[0] < rates[1] && rates[1] < rates[2] && rates[2] < rates[3]).toBe(true);
  expect(rates[0] / alone).toBeLessThan(0.9);
  expect(rates[3] / alone).toBeCloseTo(1, 1.7);
});
