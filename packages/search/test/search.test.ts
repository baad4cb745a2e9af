import { createSimulator, summarise } from '@overtakt/engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runStudy, setParameter, studyAnswer, takeSamples } from '../src/index.js';
import { clockwork, noisy, plan, replicateHere, study } from './support.js';

// Throughput is 360 × agents ÷ length, and the area is 7.5 × length.
const grid = {
  kind: 'search',
  axes: [
    { parameter: 'length', values: [10, 20, 30] },
    { parameter: 'agents', values: [1, 2, 3, 4] },
  ],
};
const valuesOf = (designs) => designs.map(({ values }) => values);

describe('without chance', () => {
  test('the highest throughput within a limit', async () => {
    const search = await study(clockwork(), { ...grid, limits: { agents: 3 } });
    expect(search.winner).toMatchObject({
      values: [10, 3],
      throughput: { mean: 108 },
      baselineThroughput: { mean: 9 },
      design: { id: 'best', name: 'Length 10 m, agents 3', bands: [{ length: 10, agents: 3 }] },
    });
    expect(search.skipped).toEqual([{ reason: 'over the limit on agents', count: 3, example: [10, 4] }]);
    expect(search).toMatchObject({ settled: true, simulated: 9 * 5 + 2 * 30 });
  });

  test('the cheapest that reaches a target, and the front of cost', async () => {
    const scenario = clockwork({ costs: { wage: 10, hoursPerYear: 1000, floorCost: 1 } });
    const search = await study(scenario, { ...grid, goal: { type: 'cheapest', target: 70 } });
    expect(search.winner).toMatchObject({ values: [10, 2], yearlyCost: 20_075, target: 'reached' });
    expect(valuesOf(search.designs.filter(({ onCostFront }) => onCostFront))).toEqual([
      [10, 1],
      [10, 2],
      [10, 3],
      [10, 4],
    ]);
    expect(valuesOf(search.designs.filter(({ onAreaFront }) => onAreaFront))).toEqual([[10, 4]]);
  });

  test('a target out of reach has no winner', async () => {
    const search = await study(clockwork(), { ...grid, goal: { type: 'cheapest', target: 145 } });
    expect(search.winner).toBeNull();
    expect(studyAnswer(search)).toBe(
      'No design reaches 145 cars/h. The fastest (length 10 m, agents 4) makes 144.0 cars/h.',
    );
  });

  test('limits that no design keeps leave nothing to simulate', async () => {
    const search = await study(clockwork(), { ...grid, limits: { area: 74 } });
    expect(search).toMatchObject({ winner: null, simulated: 0, partial: false, skipped: [{ count: 12 }] });
  });

  test('of designs that make the same, the leanest wins and the others are tied with it', async () => {
    const search = await study(clockwork(), {
      kind: 'search',
      axes: [{ parameter: 'spots', values: [3, 1, 2] }],
    });
    expect(search.designs.map(({ values, standing }) => [...values, standing])).toEqual([
      [1, 'winner'],
      [2, 'tied'],
      [3, 'tied'],
    ]);
  });
});

describe('with chance', () => {
  const lengths = [8, 9, 10, 11, 12, 13, 14, 15, 16, 18];
  const space = {
    kind: 'search',
    axes: [
      { parameter: 'length', values: lengths },
      { parameter: 'crew', values: [1, 2, 3] },
      { parameter: 'agents', values: [5, 6] },
    ],
    tolerance: 0.01,
    maxReplications: 50,
  };

  /** Every design's throughput from 400 replications of a seed that no search uses. */
  function enumerate() {
    const scenario = noisy(0);
    const simulator = createSimulator(scenario);
    const combinations = lengths.flatMap((length) =>
      [1, 2, 3].flatMap((crew) => [5, 6].map((agents) => [length, crew, agents])),
    );
    return new Map(
      combinations.map((values) => {
        const design = space.axes.reduce(
          (varied, { parameter }, index) => setParameter(varied, parameter, values[index]),
          scenario.designs[1],
        );
        const rates = Array.from({ length: 400 }, (_, index) => {
          return (
            (40 * 3600) / simulator.replicate({ design, errorLevel: 1, replication: index + 1 }).completion
          );
        });
        return [values.join(), summarise(rates).mean];
      }),
    );
  }
  let enumerated;
  const truth = () => (enumerated ??= enumerate());

  async function searchSeeds(input) {
    const searches = [];
    for (let seed = 1; seed <= 100; seed++) searches.push(await study(noisy(seed), input));
    return searches;
  }

  test("finds the best within its tolerance on 95 of 100 seeds, each with a fifth of enumeration's replications", async () => {
    const best = Math.max(...truth().values());
    const good = (throughput) => throughput >= best * (1 - space.tolerance);
    // Chance alone must not pass this test.
    expect([...truth().values()].filter(good).length).toBeLessThan(6);

    const searches = await searchSeeds(space);
    expect(
      searches.filter(({ winner }) => good(truth().get(winner.values.join()))).length,
    ).toBeGreaterThanOrEqual(95);
    expect(Math.max(...searches.map(({ simulated }) => simulated))).toBeLessThanOrEqual(
      (60 * space.maxReplications) / 5,
    );

    const covered = searches.filter(({ winner: { values, throughput } }) => {
      const actual = truth().get(values.join());
      return throughput.ci95[0] <= actual && actual <= throughput.ci95[1];
    });
    expect(covered.length).toBeGreaterThanOrEqual(88);
  });

  test('finds the least area for a target on 95 of 100 seeds', async () => {
    const target = 0.97 * Math.max(...truth().values());
    const searches = await searchSeeds({ ...space, goal: { type: 'cheapest', target } });
    // With the spots fixed, the area grows with the length.
    const surelyEnough = [...truth()].filter(
      ([, throughput]) => throughput >= target * (1 + space.tolerance),
    );
    const shortest = Math.min(...surelyEnough.map(([values]) => parseInt(values)));
    const right = searches.filter(
      ({ winner }) =>
        winner.values[0] <= shortest && truth().get(winner.values.join()) >= target * (1 - space.tolerance),
    );
    expect(right.length).toBeGreaterThanOrEqual(95);
  });

  test('confirms the winner on replications that the choice never saw', async () => {
    const scenario = noisy();
    const rounds = [];
    const search = await runStudy(plan(scenario, space), replicateHere(scenario), ({ requests }) =>
      rounds.push(requests),
    );
    const confirming = rounds.at(-2).map(({ replication }) => replication);
    const choosing = rounds.slice(0, -2).flatMap((round) => round.map(({ replication }) => replication));
    expect(Math.min(...confirming)).toBeGreaterThan(Math.max(...choosing));
    const fresh = await replicateHere(scenario)(
      [...new Set(confirming)].map((replication) => ({
        design: search.winner.design,
        errorLevel: 1,
        replication,
      })),
    );
    const rates = fresh.map(({ completion }) => (40 * 3600) / completion);
    expect(search.winner.throughput.mean).toBeCloseTo(summarise(rates).mean, 9);
  });

  test('says so when the cap comes before the decision', async () => {
    const search = await study(noisy(), { ...space, tolerance: 0.0001, maxReplications: 5 });
    expect(search.settled).toBe(false);
    expect(search.winner).not.toBeNull();
  });

  test('resumes from any of its samples, in any order and twice over, to the same answer', async () => {
    const scenario = noisy();
    const replicate = replicateHere(scenario);
    const all = [];
    const answer = await runStudy(plan(scenario, space), async (requests) => {
      all.push(...(await takeSamples(requests, replicate)));
      return replicate(requests);
    });
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(all, { minLength: Math.floor(all.length / 2) }), async (kept) => {
        const resumed = plan(scenario, space);
        const samples = JSON.parse(JSON.stringify([...kept, ...kept]));
        let step = resumed.step(samples);
        while (step.requests.length > 0) {
          expect(step.result.partial).toBe(true);
          samples.unshift(...(await takeSamples(step.requests, replicate)));
          step = resumed.step(samples);
        }
        expect(step.result).toEqual(answer);
      }),
      { seed: 1, numRuns: 10 },
    );
  });
});
