import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkScenario,
  createSimulator,
  listReplications,
  runExperiment,
  summariseRun,
  verifyTrace,
} from '../src/index.js';
import { forAll, plants } from './support/random-plants.js';
import { inReferenceForm, referenceRun } from './support/reference.js';

const REQUEST = { design: 'design', errorLevel: 1, replication: 1 };
const sum = (values) => values.reduce((total, value) => total + value, 0);
const traceOf = (scenario, request = REQUEST) => createSimulator(scenario).trace(request);

describe.each([
  ['a conventional band', { bands: 1, layout: 'conventional' }],
  ['a flexible band', { bands: 1, layout: 'flexible' }],
  ['bands of both layouts in series', {}],
])('%s', (_, shape) => {
  test('does what a second-by-second reading of the rules does, and passes the verifier', () => {
    forAll(plants(shape), 500, (scenario) => {
      const trace = traceOf(scenario);
      expect(inReferenceForm(trace)).toEqual(referenceRun(scenario, scenario.designs[0]));
      expect(verifyTrace(scenario, trace)).toEqual([]);
    });
  });

  test('passes the verifier with drawn cars and errors, all of which strike', () => {
    forAll(plants({ ...shape, drawn: true }), 150, (scenario) => {
      const trace = traceOf(scenario, { ...REQUEST, errorLevel: 3 });
      expect(verifyTrace(scenario, trace)).toEqual([]);
      expect(trace.errorsSkipped).toBe(0);
    });
  });

  test.each(['carSchedules', 'stationSchedules', 'reschedules', 'all'])(
    'gives the same result without reusing %s',
    (kind) => {
      forAll(plants({ ...shape, drawn: true }), 40, (scenario) => {
        const reuse = kind === 'all' ? false : { [kind]: false };
        expect(runExperiment(scenario, { reuse })).toEqual(runExperiment(scenario));
      });
    },
  );

  // These plants need a few kilobytes, so each share makes other caches overflow.
  test.each([0, 2e-5, 1e-4])('gives the same result with %d of the memory', (memory) => {
    forAll(plants({ ...shape, drawn: true }), 40, (scenario) => {
      expect(runExperiment(scenario, { reuse: { memory } })).toEqual(runExperiment(scenario));
    });
  });
});

test('simulators that take turns on one thread do not disturb each other', () => {
  forAll(fc.tuple(plants({ drawn: true }), plants({ drawn: true })), 40, (scenarios) => {
    const alone = scenarios.map((scenario) => runExperiment(scenario));
    const simulators = scenarios.map((scenario) => createSimulator(scenario));
    const keys = scenarios.map(listReplications);
    const results = [[], []];
    for (let turn = 0; turn < Math.max(keys[0].length, keys[1].length); turn++)
      for (const side of [0, 1])
        if (keys[side][turn]) results[side].push(simulators[side].replicate(keys[side][turn]));
    expect(scenarios.map((scenario, side) => summariseRun(scenario, results[side]))).toEqual(alone);
  });
});

test('a replication does not depend on what its simulator did before', () => {
  forAll(plants({ drawn: true }), 60, (scenario) => {
    const keys = listReplications(scenario);
    const shared = createSimulator(scenario);
    const backwards = keys.toReversed().map((key) => shared.replicate(key));
    expect(backwards.reverse()).toEqual(keys.map((key) => createSimulator(scenario).replicate(key)));
  });
});

test.each([0, 2])('every split of time adds up to the window, with a warm-up of %i cars', (warmUpCars) => {
  forAll(plants({ drawn: true }), 200, (plant) => {
    const scenario = { ...plant, experiment: { ...plant.experiment, warmUpCars } };
    const trace = traceOf(scenario);
    const exits = trace.bands.at(-1).log.filter(({ type }) => type === 'exit');
    const start = exits[warmUpCars - 1]?.time ?? 0;
    if (start === trace.completion) {
      expect(() => createSimulator(scenario).replicate(REQUEST)).toThrow(/nothing to measure/);
      return;
    }
    const { measures } = createSimulator(scenario).replicate(REQUEST);
    const inWindow = (from, to) => Math.max(0, to - Math.max(from, start));
    expect(measures.window).toBeCloseTo(trace.completion - start, 6);
    expect(measures.carsOut).toBe(exits.filter(({ time }) => time > start).length);

    // Little's law: cars in progress × the window is the time that all cars spend in the plant.
    const launches = new Map(
      trace.bands[0].log.filter(({ type }) => type === 'launch').map(({ car, time }) => [car, time]),
    );
    const carTime = sum(exits.map(({ car, time }) => inWindow(launches.get(car), time)));
    expect(measures.carsInProgress * measures.window).toBeCloseTo(carTime, 5);

    measures.bands.forEach(({ time, conventional, flexible, buffer }, index) => {
      expect(sum(Object.values(time))).toBeCloseTo(measures.window, 5);
      if (buffer) expect(sum(buffer.levels) / buffer.levels.length).toBeCloseTo(buffer.meanLevel, 6);
      if (conventional) {
        const { ideal, overload, errors, starving, blocking } = conventional;
        expect(ideal + overload + errors + starving + blocking + time.drained).toBeCloseTo(
          measures.window,
          5,
        );
        return;
      }
      const { tasks, setbacks } = trace.bands[index];
      const agentTime = (records) =>
        sum(records.map(({ start, end, agents }) => agents.length * inWindow(start, end)));
      expect(Math.min(...Object.values(flexible.agentTime), flexible.idleAfterFinish)).toBeGreaterThanOrEqual(
        0,
      );
      expect(flexible.agentTime.work).toBeCloseTo(agentTime(tasks), 5);
      expect(flexible.agentTime.lostWork).toBeCloseTo(
        agentTime(setbacks.filter(({ type }) => type === 'lost-work')),
        5,
      );
      expect(sum(Object.values(flexible.agentTime))).toBeCloseTo(
        scenario.designs[0].bands[index].agents * measures.window,
        4,
      );
    });
  });
});

test('two belts with one cycle time, no buffer and no errors are one belt with all their stations', () => {
  forAll(plants({ bands: 2, layout: 'conventional' }), 200, (plant) => {
    const [first, second] = plant.designs[0].bands;
    const withBands = (bands, tasks) => ({
      ...plant,
      product: { ...plant.product, tasks },
      designs: [{ id: 'design', bands }],
    });
    const two = withBands([first, { ...second, cycleTime: first.cycleTime, buffer: 0 }], plant.product.tasks);
    const one = withBands(
      [{ ...first, stations: first.stations + second.stations }],
      plant.product.tasks.map((task) => ({
        ...task,
        band: 1,
        station: task.station + (task.band - 1) * first.stations,
      })),
    );
    const [split, joined] = [two, one].map((scenario) => traceOf(scenario, { ...REQUEST, errorLevel: 0 }));
    const starts = ({ bands }) =>
      bands.flatMap(({ tasks }) => tasks.map(({ car, task, start }) => `${car} ${task} ${start}`)).sort();
    expect(split.completion).toBe(joined.completion);
    expect(starts(split)).toEqual(starts(joined));
  });
});

test('before a buffer that never fills, the first band runs as it would alone', () => {
  forAll(plants({ bands: 2, drawn: true }), 200, (plant) => {
    const [first, second] = plant.designs[0].bands;
    const tasks = plant.product.tasks.filter(({ band }) => band === 1);
    const constraints = plant.product.constraints.filter(({ to }) => tasks.some(({ id }) => id === to));
    const alone = checkScenario({
      ...plant,
      product: { ...plant.product, tasks, constraints },
      designs: [{ id: 'design', bands: [first] }],
    });
    if (tasks.length === 0) return;
    const inSeries = { ...plant, designs: [{ id: 'design', bands: [first, { ...second, buffer: 100 }] }] };
    expect(traceOf(inSeries).bands[0]).toEqual(traceOf(alone.scenario).bands[0]);
  });
});
