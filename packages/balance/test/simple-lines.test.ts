import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balanceProduct, describeBalance } from '../src/index.js';
import { Budget } from '../src/budget.js';
import { BestFirstSearch } from '../src/simple/best-first.js';
import { Graph } from '../src/simple/graph.js';
import { lowerBoundOf, poseProblems } from '../src/simple/problem.js';
import { strategyFor } from '../src/simple/strategy.js';
import { stationsByWeight, strongestWeighings } from '../src/simple/packing-bounds.js';
import { faultsOf, fewestStations } from './support/check.js';
import { hasBenchmarkData, productOf, schollInstances } from './support/instances.js';

const instances = fc
  .record({
    // Few distinct times make many ties, which is where dominance rules go wrong.
    times: fc.oneof(
      fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 1, maxLength: 10, size: 'max' }),
      fc.array(fc.integer({ min: 20, max: 70 }), { minLength: 8, maxLength: 10 }),
    ),
    pairs: fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 20, size: 'max' }),
    stretch: fc.integer({ min: 100, max: 250 }),
  })
  .map(({ times, pairs, stretch }) => ({
    times,
    arcs: pairs
      .filter(([from, to]) => from !== to && Math.max(from, to) < times.length)
      .map((pair) => pair.toSorted()),
    cycle: Math.max(1, Math.floor((Math.max(...times) * stretch) / 100)),
  }));

const chain = (times) => productOf({ times, arcs: times.slice(1).map((_, task) => [task, task + 1]) });
const loose = (times) => productOf({ times, arcs: [] });

describe('the fewest stations', () => {
  it('equal those of brute force, and are proven', () => {
    fc.assert(
      fc.property(instances, fc.nat(), (instance, seed) => {
        const given = productOf(instance, seed);
        const { product, bands } = balanceProduct(given, { cycleTime: instance.cycle, work: 1000 });
        const fewest = fewestStations(instance);
        expect(bands[0]).toMatchObject({ stations: fewest, lowerBound: fewest, proven: true });
        expect(faultsOf(given, product, fewest, instance.cycle)).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('count decimals exactly', () => {
    // In floating point, 0.1 + 0.2 is more than 0.3.
    expect(balanceProduct(loose([0.1, 0.2]), { cycleTime: 0.3 }).bands[0].stations).toBe(1);
    expect(balanceProduct(loose([0.1, 0.200001]), { cycleTime: 0.3 }).bands[0].stations).toBe(2);
  });

  it('are found for a chain too deep for the call stack', () => {
    const { bands } = balanceProduct(chain(new Array(20_000).fill(1)), { cycleTime: 10_000, work: 0 });
    expect(bands[0]).toMatchObject({ stations: 2, proven: true });
  });
});

describe('each search on its own', () => {
  // Without the heuristic, which settles most small lines before any search begins.
  it('finds the fewest stations of brute force, and proves that one fewer is too few', () => {
    fc.assert(
      fc.property(instances, fc.nat(5), (instance, recipe) => {
        const { times, arcs, cycle } = instance;
        const successors = times.map((_, task) => arcs.filter(([from]) => from === task).map(([, to]) => to));
        const problems = poseProblems(Graph.bothWays(successors), Float64Array.from(times), cycle);
        const strategy = {
          ...strategyFor(problems, recipe, 10),
          stepsPerState: Infinity,
          loadsPerState: Infinity,
        };
        const search = new BestFirstSearch(strategy, times.length, Budget.of({ work: 1000 }));
        const fewest = fewestStations(instance);
        expect(search.run(0)).toBe(true);
        expect(search.best).toHaveLength(fewest);
        expect(lowerBoundOf(problems)).toBeLessThanOrEqual(fewest);

        const given = productOf(instance);
        const tasks = given.tasks.map((task, index) => ({
          ...task,
          station: search.best.findIndex((load) => load.includes(index)) + 1,
        }));
        expect(faultsOf(given, { ...given, tasks }, fewest, cycle)).toEqual([]);
      }),
      { seed: 6, numRuns: 1500 },
    );
  });
});

describe('the shortest cycle', () => {
  it('is the first at which brute force needs no more stations', () => {
    fc.assert(
      fc.property(instances, fc.integer({ min: 1, max: 5 }), (instance, stations) => {
        const given = productOf(instance);
        const { product, bands } = balanceProduct(given, { stations, work: 1000 });
        const { cycleTime, lowerBound, proven } = bands[0];
        expect(faultsOf(given, product, stations, cycleTime)).toEqual([]);
        expect([lowerBound, proven]).toEqual([cycleTime, true]);
        if (cycleTime > 1)
          expect(fewestStations({ ...instance, cycle: cycleTime - 1 })).toBeGreaterThan(stations);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it('is described with its bound', () => {
    // The cuts give 4 | 11, 9 | 6 and 12 | 3.
    const { bands } = balanceProduct(chain([4, 5, 3, 3]), { stations: 2 });
    expect(describeBalance(bands[0])).toBe(
      '2 stations at a cycle time of 9 s. Lower bound: 9 s. Proven best.',
    );
  });
});

describe('smoothing', () => {
  it('evens out what filling station by station leaves uneven', () => {
    const { bands } = balanceProduct(chain([2, 2, 2, 2, 2, 2]), { cycleTime: 10 });
    expect(bands[0]).toMatchObject({ loads: [6, 6], efficiency: 0.6 });
  });

  it('evens out the other stations when one task sets the peak', () => {
    const { bands } = balanceProduct(chain([10, 2, 2, 2, 2, 2, 2]), { cycleTime: 10 });
    expect(bands[0].loads).toEqual([10, 6, 6]);
  });

  it('uses every station when both they and the cycle are given', () => {
    const { bands } = balanceProduct(loose([3, 3, 3, 3, 3, 3]), { cycleTime: 10, stations: 3 });
    expect(bands[0]).toMatchObject({ loads: [6, 6, 6], cycleTime: 10, lowerBound: 2, proven: false });
  });
});

describe('the packing bounds', () => {
  it('never weigh a load that fits above a station', () => {
    const times = fc.array(fc.integer({ min: 0, max: 30 }), { minLength: 1, maxLength: 7 });
    fc.assert(
      fc.property(times, fc.nat(12), (load, idle) => {
        const cycle = Math.max(1, load.reduce((a, b) => a + b) + idle);
        for (const weighing of strongestWeighings(Float64Array.from(load), cycle, Infinity)) {
          expect(stationsByWeight(weighing)).toBeLessThanOrEqual(1);
        }
      }),
      { seed: 3, numRuns: 500 },
    );
  });

  it('see that only two tasks of over a third share a station', () => {
    const [strongest] = strongestWeighings(new Float64Array(10).fill(34), 100, 1);
    expect(stationsByWeight(strongest)).toBe(5);
  });
});

describe('the effort', () => {
  // Many tasks of about half a cycle, in rows of ten: far too hard to prove.
  const times = Array.from({ length: 200 }, (_, task) => 250 + ((task * task * 37) % 499));
  const hard = productOf({
    times,
    arcs: times.slice(10).flatMap((_, task) => [
      [task, task + 10],
      [task, Math.min(199, task + 13)],
    ]),
  });

  it('stops at the time limit with a sound balance and an honest bound', () => {
    let clock = 0;
    const { product, bands } = balanceProduct(hard, { cycleTime: 1000, timeLimit: 0.2, now: () => clock++ });
    expect(clock).toBeGreaterThan(150);
    expect(clock).toBeLessThan(220);
    expect(bands[0].proven).toBe(false);
    expect(bands[0].lowerBound).toBeLessThan(bands[0].stations);
    expect(faultsOf(hard, product, bands[0].stations, 1000)).toEqual([]);
  });

  it('gives the same balance for the same work, however fast the clock runs', () => {
    let clock = 0;
    const balanceWith = (now) => balanceProduct(hard, { cycleTime: 1000, work: 60, now });
    expect(balanceWith(() => (clock += 1e6))).toEqual(balanceWith(() => 0));
  });
});

describe.skipIf(!hasBenchmarkData)("Scholl's instances (skipped without ../shared/data)", () => {
  it('reach the known optimum, renamed and shuffled', () => {
    const sample = schollInstances().filter((_, index) => index % 9 === 0);
    expect(sample).toHaveLength(30);
    for (const instance of sample) {
      const given = productOf(instance, 7);
      const { product, bands } = balanceProduct(given, { cycleTime: instance.cycle, work: 1000 });
      expect(bands[0].stations, instance.name).toBe(instance.bestKnown);
      expect(faultsOf(given, product, bands[0].stations, instance.cycle)).toEqual([]);
    }
  });
});
