import { InvalidScenario, runExperiment } from '@overtakt/engine';
import { expect, test } from 'vitest';
import { runStudy, studyAnswer } from '../src/index.js';
import { band, belt, clockwork, noisy, plan, replicateHere, study } from './support.js';

test('a sweep of two parameters gives the times worked by hand', async () => {
  const sweep = await study(clockwork(), {
    kind: 'sweep',
    axes: [
      { parameter: 'length', values: [20, 10] },
      { parameter: 'agents', values: [1, 3] },
    ],
  });
  expect(sweep.points.map(({ values, completion }) => [...values, completion.mean])).toEqual([
    [10, 1, 12 * 100],
    [10, 3, 4 * 100],
    [20, 1, 12 * 200],
    [20, 3, 4 * 200],
  ]);
  expect(sweep.points[0]).toMatchObject({
    throughput: { mean: 36 },
    saving: { mean: 1 - 1200 / 4800 },
    idleAfterFinish: { mean: 12 * 50 },
    area: (10 + 5) * 5,
  });
  expect(studyAnswer(sweep)).toBe(
    'Throughput runs from 18.0 cars/h (length 20 m, agents 1) to 108.0 cars/h (length 10 m, agents 3).',
  );
});

test("at the scenario's own values a sweep gives the figures of a run", async () => {
  const scenario = noisy();
  const sweep = await study(scenario, { kind: 'sweep', axes: [{ parameter: 'errorLevel', values: [0, 1] }] });
  const run = runExperiment(scenario);
  expect(sweep.points.map(({ saving }) => saving)).toEqual(
    run.comparisons.map(({ saving: { mean, ci95 } }) => ({ mean, ci95 })),
  );
  expect(sweep.simulated).toBe(2 * 2 * 4);
});

test('infeasible combinations are counted and skipped with their reason', async () => {
  const sweep = await study(clockwork(), {
    kind: 'sweep',
    axes: [
      { parameter: 'crew', values: [1, 2] },
      { parameter: 'length', values: [10, 20, 30] },
    ],
  });
  expect(sweep.combinations).toBe(6);
  expect(sweep.points.map(({ values }) => values[0])).toEqual([1, 1, 1]);
  expect(sweep.skipped).toEqual([{ count: 3, example: [2, 10], reason: expect.stringMatching(/crew/) }]);
});

test('a design that fails only when it is simulated is skipped too, and a failing baseline ends the study', async () => {
  const scenario = clockwork();
  const failing = (fails) => async (requests) => {
    if (requests.some(({ design }) => fails(design.bands[0]))) {
      throw new InvalidScenario([{ path: '', message: 'the clock runs over' }]);
    }
    return replicateHere(scenario)(requests);
  };
  const planned = plan(scenario, {
    kind: 'sweep',
    axes: [{ parameter: 'length', values: [10, 20, 30] }],
    replications: 3,
  });
  const sweep = await runStudy(
    planned,
    failing(({ length }) => length === 20),
  );
  expect(sweep.points.map(({ values, replications }) => [...values, replications])).toEqual([
    [10, 3],
    [30, 3],
  ]);
  expect(sweep.skipped).toEqual([{ count: 1, example: [20], reason: 'the clock runs over' }]);
  await expect(
    runStudy(
      planned,
      failing(({ stations }) => stations === 1),
    ),
  ).rejects.toThrow('designs[0]: the clock runs over');
});

test('converting a band raises the throughput only where it is the bottleneck', async () => {
  const quick = { ...belt, cycleTime: 100, buffer: 20 };
  const scenario = clockwork({
    product: {
      tasks: [1, 2].map((number) => ({ id: `fit ${number}`, duration: 50, station: 1, band: number })),
    },
    designs: [
      { id: 'belts', bands: [belt, quick] },
      { id: 'bands', bands: [band, band] },
    ],
  });
  const sweep = await study(scenario, {
    kind: 'sweep',
    design: 'belts',
    axes: [{ parameter: 'flexibleBands', values: [[], [1], [2]] }],
  });
  const [none, first, second] = sweep.points.map(({ completion }) => completion.mean);
  expect(studyAnswer(sweep)).toMatch(/\(no band flexible\) to .* \(band 1 flexible\)/);
  expect([none, first, second]).toEqual([12 * 400 + 100, 12 * 100 + 100, 12 * 400 + 100]);
});
