import { parseScenario } from '@overtakt/engine';
import { exampleScenario } from '@overtakt/examples';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeChanges } from '../../src/scenarios/changes.js';
import { smallLine } from '../support/lines.js';

function changesOf(edit: (file) => unknown) {
  const file = smallLine();
  edit(file);
  return describeChanges(parseScenario(smallLine()), parseScenario(file));
}

const clips = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ id: `clip${index + 1}`, duration: 1, station: 1 }));

test.each([
  ['nothing, for a default that is spelt out', (file) => (file.designs[1].bands[0].headway = 0), []],
  [
    'a number with its unit',
    (file) => (file.designs[1].bands[0].speed = 0.08),
    ['design "flex": speed 0.1 → 0.08 m/s'],
  ],
  ['a task by its id', (file) => (file.product.tasks[1].duration = 30), ['task "glass": duration 25 → 30 s']],
  [
    'a few new tasks by name',
    (file) => file.product.tasks.unshift(...clips(2)),
    ['2 tasks added ("clip1", "clip2")'],
  ],
  ['many by their number', (file) => file.product.tasks.push(...clips(6)), ['6 tasks added']],
  [
    'a constraint by its ends',
    (file) => file.product.constraints.pop(),
    ['1 constraint removed ("seal" → "glass")'],
  ],
  ['another baseline', (file) => file.designs.reverse(), ['designs reordered']],
  [
    'another layout as one change',
    (file) => (file.designs[0].bands = file.designs[1].bands),
    ['design "line": layout conventional → flexible (length 10 m, speed 0.1 m/s, agents 2, crew 1)'],
  ],
  [
    "a new layout's settings that are not defaults",
    (file) => (file.designs[0].bands = [{ ...file.designs[1].bands[0], headway: 5, parking: { extra: 1 } }]),
    [
      'design "line": layout conventional → flexible (length 10 m, speed 0.1 m/s, agents 2, crew 1, headway 5 s, extra spots 1)',
    ],
  ],
  [
    'the listed spots of a new layout by their number',
    (file) =>
      (file.designs[0].bands = [
        { ...file.designs[1].bands[0], parking: { spots: [{ id: 'A', reach: [[0, 10]] }] } },
      ]),
    [
      'design "line": layout conventional → flexible (length 10 m, speed 0.1 m/s, agents 2, crew 1, listed spots 1)',
    ],
  ],
  [
    'what both layouts have as changes of their own',
    (file) => (file.designs[1].bands = [{ ...file.designs[0].bands[0], name: 'Belt', width: 6 }]),
    [
      'design "flex": layout flexible → conventional (stations 2, cycle time 100 s)',
      'design "flex": name none → "Belt"',
      'design "flex": width 5 → 6 m',
    ],
  ],
  [
    'another distribution with its parameters',
    (file) => (file.errors.kinds[0].duration = { distribution: 'lognormal', mean: 90, sd: 30 }),
    [
      'error kind "Missing part": distribution exponential → lognormal (standard deviation 30 s)',
      'error kind "Missing part": mean duration 120 → 90 s',
    ],
  ],
  [
    "an error kind's duration",
    (file) => (file.errors.kinds[0].duration.mean = 90),
    ['error kind "Missing part": mean duration 120 → 90 s'],
  ],
  ['a part that is gone', (file) => delete file.errors, ['errors removed']],
  ['a list of values', (file) => file.experiment.errorLevels.push(2), ['error levels 0, 1 → 0, 1, 2']],
])('it tells %s', (_, edit, expected) => {
  expect(changesOf(edit).map(({ text }) => text)).toEqual(expected);
});

test('a change has the path that a fault there would have', () => {
  expect(changesOf((file) => (file.designs[1].bands[0].agents = 4))).toMatchObject([
    { path: 'designs[1].bands[0].agents' },
  ]);
});

test('no changed value goes untold', () => {
  const scenario = parseScenario({
    ...exampleScenario('door-line'),
    costs: exampleScenario('three-bands').costs,
  });
  const leavesOf = (value, path = []) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => leavesOf(value[key], [...path, key]))
      : [path];
  fc.assert(
    fc.property(fc.constantFrom(...leavesOf(scenario)), (path) => {
      const edited = structuredClone(scenario);
      const holder = path.slice(0, -1).reduce((value, key) => value[key], edited);
      const old = holder[path.at(-1)];
      holder[path.at(-1)] = typeof old === 'boolean' ? !old : old + 1;
      const changes = describeChanges(scenario, edited);
      expect(changes).not.toEqual([]);
      expect(JSON.stringify(changes)).not.toMatch(/undefined|\[object/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
