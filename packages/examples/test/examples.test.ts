import { createSimulator, parseScenario, runExperiment, verifyTrace } from '@overtakt/engine';
import { expect, test } from 'vitest';
import { exampleScenario, listExamples } from '../src/index.js';
import { TABLE_5_1 } from '../src/thesis/table.js';

function example(name, experiment = {}) {
  const scenario = parseScenario(exampleScenario(name));
  return { ...scenario, experiment: { ...scenario.experiment, ...experiment } };
}

test.each(listExamples())('$name says that it is synthetic, and its traces keep the rules', ({ name }) => {
  const whole = example(name, { warmUpCars: 0 });
  const scenario = { ...whole, cars: { ...whole.cars, count: 20 } };
  expect(scenario).toMatchObject({ synthetic: true, description: expect.stringMatching(/synthetic/) });
  const simulator = createSimulator(scenario);
  for (const { id } of scenario.designs) {
    expect(verifyTrace(scenario, simulator.trace({ design: id, errorLevel: 10, replication: 1 }))).toEqual(
      [],
    );
  }
});

test('the door line takes what its description works out', () => {
  const scenario = example('door-line', { errorLevels: [0], replications: 1 });
  const completions = (takeRate) => {
    const product = { ...scenario.product, options: [{ id: 'speaker', takeRate }] };
    return runExperiment({ ...scenario, product }).results.map(({ completion }) => completion.mean);
  };
  expect(completions(0)).toEqual([62 * 100, 59 * 100 + 240]);
  expect(completions(1)).toEqual([62 * 100, 59 * 100 + 260]);
});

test("the thesis's cars have about 1,400 tasks and all three types of constraint", () => {
  const scenario = example('thesis');
  const { bands } = createSimulator(scenario).trace(
    { design: 'line', errorLevel: 0, replication: 1 },
    { tasksOf: [1, 2, 3, 4] },
  );
  expect(bands[0].tasks.length / 4 / 1400).toBeCloseTo(1, 1);
  expect(new Set(scenario.product.constraints.map(({ type }) => type)).size).toBe(3);
});

test('all 14 means of Table 5.1 are met within 5%', () => {
  const { results } = runExperiment(example('thesis'));
  expect(results).toHaveLength(14);
  for (const { design, errorLevel, completion } of results) {
    const [hours] = TABLE_5_1.find((row) => row.errorLevel === errorLevel)[design];
    expect(Math.abs(completion.mean / 3600 / hours - 1)).toBeLessThan(0.05);
  }
});

test('as in the thesis, cars finish between 56 and 60 m, and crews idle more on each longer band', () => {
  const { results } = runExperiment(example('band-length', { errorLevels: [0], replications: 1 }));
  const bands = results.map(({ measures }) => measures.bands[0].flexible);
  const idle = bands.map(({ idleAfterFinish }) => idleAfterFinish);
  expect(idle.slice(1).every((time, index) => time > idle[index])).toBe(true);
  expect(Math.abs(bands[3].meanFinishPosition - 58)).toBeLessThan(2);
});

test('of three bands, only converting the bottleneck saves much', () => {
  const { results, comparisons } = runExperiment(
    example('three-bands', { errorLevels: [1], replications: 5 }),
  );
  expect(results[0].bottleneck).toBe(2);
  expect(comparisons.map(({ design, saving }) => [design, saving.mean > 0.1, saving.mean < 0.03])).toEqual([
    ['flex-trim', false, true],
    ['flex-chassis', true, false],
    ['flex-final', false, true],
  ]);
});
