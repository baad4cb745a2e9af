import { availableParallelism } from 'node:os';
import { createSimulator, InvalidScenario, listReplications, parseScenario } from '@overtakt/engine';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { capacityFor } from '../src/capacity.js';
import { Chunks } from '../src/chunks.js';
import { createPool } from '../src/index.js';

const scenarioOf = (count, seed = 1) =>
  parseScenario({
    format: 1,
    product: { tasks: [{ id: 'a', duration: 50, station: 1 }] },
    cars: { count },
    errors: { perCar: 0.5, kinds: [{ group: 4, duration: { distribution: 'exponential', mean: 90 } }] },
    designs: [
      { id: 'line', bands: [{ layout: 'conventional', stations: 2, cycleTime: 60 }] },
      { id: 'flex', bands: [{ layout: 'flexible', length: 10, speed: 0.1, agents: 2, crew: 1 }] },
    ],
    experiment: { replications: 7, errorLevels: [0, 2], seed },
  });
const onThisThread = (scenario) =>
  listReplications(scenario).map((key) => createSimulator(scenario).replicate(key));

const pool = createPool({ threads: 3 });
afterAll(() => pool.close());

test('scenarios that take turns on the threads each get the results of one thread, reported once', async () => {
  const scenarios = [1, 2, 3].map((seed) => scenarioOf(20, seed));
  let reported = 0;
  const onResults = (batch) => (reported += batch.length);
  const results = await Promise.all(
    scenarios.map((scenario) => pool.replicate(scenario, listReplications(scenario), { onResults })),
  );
  expect(results).toEqual(scenarios.map(onThisThread));
  expect(reported).toBe(3 * 28);
});

test("a fault in the input comes back as the engine's own error", async () => {
  const request = { design: 'none', errorLevel: 0, replication: 1 };
  await expect(pool.replicate(scenarioOf(1), [request])).rejects.toThrow(InvalidScenario);
  await expect(pool.trace(scenarioOf(1), request)).rejects.toThrow(/no design "none"/);
});

test('aborting ends a run of hours, and the pool goes on working', async () => {
  const requests = Array.from({ length: 100_000 }, (_, index) => ({
    design: 'flex',
    errorLevel: 2,
    replication: index + 1,
  }));
  const stop = new AbortController();
  const endless = pool.replicate(scenarioOf(20_000), requests, {
    signal: stop.signal,
    onResults: () => stop.abort(),
  });
  await expect(endless).rejects.toThrow(/abort/i);
  const scenario = scenarioOf(5);
  expect(await pool.replicate(scenario, listReplications(scenario))).toEqual(onThisThread(scenario));
});

test('chunks cover every request once, whatever their timings', () => {
  const property = fc.property(
    fc.array(fc.nat(3)),
    fc.integer({ min: 1, max: 5 }),
    fc.nat(200),
    (replications, threads, milliseconds) => {
      const chunks = new Chunks(replications, threads);
      let dealt = 0;
      for (let range; (range = chunks.next()); dealt = range.to) {
        expect([range.from, range.to > range.from]).toEqual([dealt, true]);
        chunks.took(range.to - range.from, milliseconds);
      }
      expect(dealt).toBe(replications.length);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('there are no more threads than cores, however many are asked for', async () => {
  const large = createPool({ threads: availableParallelism() + 1 });
  await large.close();
  expect(large.threads).toBe(availableParallelism());
});

// A thread keeps 3 simulators of 320 MB, and all of them together may take half the machine.
test.each([
  { wanted: 256, cores: 2, megabytes: 24_000, threads: 2, memory: 1 },
  { wanted: 1, cores: 64, megabytes: 1920, threads: 1, memory: 1 },
  { wanted: 2, cores: 2, megabytes: 1920, threads: 2, memory: 0.5 },
  { wanted: Infinity, cores: 64, megabytes: 30_720, threads: 64, memory: 0.25 },
])('$wanted threads on $cores cores and $megabytes MB', ({ wanted, cores, megabytes, ...expected }) => {
  expect(capacityFor(wanted, { cores, bytes: megabytes * 2 ** 20 })).toEqual(expected);
});
