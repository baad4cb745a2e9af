import { formatFault, LIMITS } from '@overtakt/engine';
import { expect, test } from 'vitest';
import { checkStudy, parseValues, STUDY_LIMITS } from '../src/index.js';
import { band, clockwork, study } from './support.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const plant = clockwork({ designs: [{ id: 'plant', bands: upTo(LIMITS.bands).map(() => band) }] });

/** The lengths of one band after another, with so many values each. */
const axes = (...counts) =>
  counts.map((count, index) => ({ parameter: 'length', band: index + 1, values: upTo(count) }));
const sweep = (more) => ({ kind: 'sweep', axes: axes(1), ...more });
const search = (more) => ({ kind: 'search', axes: axes(1), ...more });

/** For each limit, studies of a given size in that respect, or of the next size that their factors allow. */
const STUDIES = {
  sweepAxes: (size) => [sweep({ axes: axes(...Array(size).fill(2)) })],
  searchAxes: (size) => [search({ axes: axes(...Array(size).fill(2)) })],
  valuesPerAxis: (size) => [sweep({ axes: axes(size) }), search({ axes: axes(size) })],
  sweepCombinations: (size) => [sweep({ axes: axes(100, Math.ceil(size / 100)) })],
  searchCombinations: (size) => [search({ axes: axes(100, Math.ceil(size / 100)) })],
  replicationsPerDesign: (size) => [
    sweep({ replications: size }),
    search({ maxReplications: size }),
    search({ confirmations: size }),
  ],
  replicationsPerStudy: (size) => [
    sweep({ axes: axes(100, 10), replications: Math.ceil(size / 1000) }),
    search({ axes: axes(100, 10), maxReplications: Math.ceil(size / 1000) }),
  ],
};

const faultsOf = (input, scenario = plant) => checkStudy(scenario, input).faults?.map(formatFault) ?? [];

test.each(Object.entries(STUDY_LIMITS))('a study takes %s up to %d and no further', (name, limit) => {
  const naming = RegExp(`(at most|to|is) ${limit.toLocaleString('en')}\\b`);
  for (const input of STUDIES[name](limit)) expect(faultsOf(input)).toEqual([]);
  for (const input of STUDIES[name](limit + 1))
    expect(faultsOf(input)).toEqual([expect.stringMatching(naming)]);
});

test('typed values keep to the limit, as a range and as a list', () => {
  const most = STUDY_LIMITS.valuesPerAxis;
  for (const typed of [(count) => `1..${count}:1`, (count) => upTo(count).join()]) {
    expect(parseValues('length', typed(most), 1)).toEqual(upTo(most));
    expect(() => parseValues('length', typed(most + 1), 1)).toThrow(`more than ${most} values`);
  }
});

test("a study keeps to the engine's limit on tasks", () => {
  // A million cars of 1,000 tasks leave room for 1,000 replications.
  const tasks = upTo(1000).map((id) => ({ id: `t${id}`, duration: 1, station: 1 }));
  const large = clockwork({ product: { tasks }, cars: { count: 1e6 } });
  expect(faultsOf(sweep({ axes: axes(2), replications: 500 }), large)).toEqual([]);
  expect(faultsOf(sweep({ axes: axes(7), replications: 143 }), large)).toEqual([
    expect.stringContaining('is 1,000 replications in all'),
  ]);
});

test('running until sure keeps to the limit on the replications of a run', () => {
  const twoLevels = clockwork({ experiment: { errorLevels: [0, 1] } });
  const capped = (maxReplications) =>
    faultsOf({ kind: 'until-sure', halfWidth: 0.01, maxReplications }, twoLevels);
  expect(capped(LIMITS.replicationsPerRun / 4)).toEqual([]);
  expect(capped(LIMITS.replicationsPerRun / 4 + 1)).toEqual([expect.stringContaining('at most 50,000')]);
});

test.runIf(process.env.THOROUGH)('the largest sweep runs to its end', { timeout: 900_000 }, async () => {
  const { sweepCombinations, replicationsPerStudy } = STUDY_LIMITS;
  const speeds = upTo(sweepCombinations / 100).map((step) => step / 10);
  const result = await study(
    clockwork({ cars: { count: 1 } }),
    sweep({
      axes: [...axes(100), { parameter: 'speed', values: speeds }],
      replications: replicationsPerStudy / sweepCombinations,
    }),
  );
  expect(result.points).toHaveLength(sweepCombinations);
});
