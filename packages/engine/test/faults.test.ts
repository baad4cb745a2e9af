import { describe, expect, test } from 'vitest';
import {
  checkScenario,
  createSimulator,
  formatScenario,
  InvalidScenario,
  parseScenario,
  runExperiment,
} from '../src/index.js';
import {
  belt,
  delay,
  error,
  faultsOf,
  file,
  flexible,
  immediate,
  simultaneous,
  task,
} from './support/build.js';
import { forAll, plants } from './support/random-plants.js';

const abc = [task('a', 1), task('b', 2), task('c', 3)];
const spread = [task('a', 1), task('b', 2, { station: 2 }), task('c', 3, { station: 3 })];
const valid = { tasks: abc, bands: [belt(3, 10)] };
const loose = { bands: [flexible(10, { crew: 2 })] };
const drawn = (kind) => ({ errors: { perCar: 1, kinds: [{ group: 8, duration: 1, ...kind }] } });
const twoBands = { tasks: [task('a', 1), task('b', 1, { band: 2 })], bands: [belt(1, 10), belt(1, 10)] };

test.each([
  [
    { bands: [belt(3, 10, { cycletime: 5 })] },
    /bands\[0\].cycletime: unknown field.*did you mean "cycleTime"/,
  ],
  [{ tasks: [{ id: 'a', duraton: 1, station: 1 }] }, /tasks\[0\].duraton: .*did you mean "duration"/],
  [{ tasks: [task('a', '5')] }, /tasks\[0\].duration: must be a number, not the text "5"/],
  [{ tasks: [task('a', -1)] }, /duration: must be at least 0, not -1/],
  [{ tasks: [task('a', 1), task('a', 2)] }, /tasks\[1\].id: the task id "a" is repeated/],
  [{ tasks: [task('a', 1, { agents: ['l', 'l'] })] }, /agents\[1\]: the agent "l" is repeated/],
  ...['CAFÉ', ' café ', 'café.', 'cafe\u0301', 'ｃａｆé'].map((twin) => [
    { tasks: [task('a', 1, { agents: ['café'] }), task('b', 1, { agents: ['r', twin] })] },
    /tasks\[1\].agents\[1\]: the agent .* is written "café" in product.tasks\[0\]/,
  ]),
  [{ tasks: [task('a', 1, { agents: ['é', 'e\u0301'] })] }, /accents encoded in another way; use one/],
  [
    { tasks: [task('poignée', 1), ...abc], constraints: [delay('a', 'poigne\u0301e')] },
    /did you mean "poignée", with its accents encoded in another way/,
  ],
  [
    { tasks: [task('glass', 1), ...abc], constraints: [delay('a', 'glas')] },
    /\[0\].to: unknown task "glas"; did you mean "glass"/,
  ],
  [{ tasks: [task('a', 1, { unless: ['roof'] })] }, /unless\[0\]: unknown option "roof"/],
  [{ cars: [{ options: ['roof'] }] }, /sequence\[0\].options\[0\]: unknown option "roof"/],
  [{ constraints: [delay('a', 'a')] }, /from "a" to itself is a cycle/],
  [
    { constraints: [delay('a', 'b'), immediate('b', 'c'), delay('c', 'a')] },
    /cycle: "a" -> "b" -> "c" -> "a"/,
  ],
  [
    { ...loose, constraints: [simultaneous('a', 'b'), delay('a', 'c'), delay('c', 'b')] },
    /cycle: the block of "a" \+ "b" -> "c"/,
  ],
  [
    {
      options: ['x', 'y'],
      constraints: [delay('a', 'b', 0, { when: ['x'] }), delay('b', 'a', 0, { unless: ['y'] })],
    },
    /cycle.*on a car with "x"\)/,
  ],
  [
    { ...loose, constraints: [immediate('a', 'b'), simultaneous('a', 'b')] },
    /constraints\[1\]: this constraint cannot hold: "b".*"a"/,
  ],
  [
    { constraints: [immediate('a', 'b'), delay('a', 'b', 2)] },
    /constraints\[1\]: .*"b" must start at least 3 s after "a"/,
  ],
  [{ constraints: [simultaneous('a', 'b')] }, /overlap, but both need agent "agent" of station 1/],
  [{ constraints: [immediate('a', 'b', { delay: 3 })] }, /only a delay constraint has a delay/],
  [
    { tasks: spread, constraints: [immediate('a', 'c')] },
    /cannot skip a station: "a" is at station 1 and "c" at station 3/,
  ],
  [{ tasks: spread, constraints: [simultaneous('a', 'b')] }, /simultaneous constraint cannot cross stations/],
  [{ tasks: spread, constraints: [delay('b', 'a')] }, /cannot point to an earlier station/],
  [{ ...twoBands, constraints: [immediate('a', 'b')] }, /immediate constraint cannot cross bands/],
  [{ ...twoBands, constraints: [delay('b', 'a')] }, /cannot point to an earlier band/],
  [{ tasks: twoBands.tasks }, /tasks\[1\].band: there is no band 2/],
  [
    { tasks: spread, bands: [belt(2, 10)] },
    /tasks\[2\].station: task "c" is at station 3, which does not exist/,
  ],
  [{ tasks: [{ id: 'a', duration: 1 }] }, /task "a" has no station/],
  [
    { ...loose, constraints: [simultaneous('a', 'b'), simultaneous('b', 'c')] },
    /crew: the block of "a", "b", "c" needs 3 agents.*crew of 2/,
  ],
  [
    { ...loose, tasks: [task('a', 1, { agents: ['l', 'r'] })], cars: [{}, { crew: 1 }] },
    /sequence\[1\].crew: task "a" needs 2/,
  ],
  [{ bands: [flexible(10, { agents: 2, crew: 3 })] }, /crew of 3 is larger than the band's 2 agents/],
  [{ ...loose, cars: [{ crew: 101 }] }, /sequence\[0\].crew: a crew of 101 is larger/],
  [
    { bands: [flexible(10, {}, { A: [[0, 4]], B: [[6, 10]] })] },
    /parking: no spot is in reach from 4 to 6 m/,
  ],
  [
    { bands: [flexible(10, {}, { A: [[0, 12]] })] },
    /reach\[0\]: the stretch ends at 12 m, past the band's length/,
  ],
  [{ bands: [flexible(10, { parking: { shared: 0 } })] }, /shared: no spot is in reach/],
  [{ bands: [belt(3, 10, { buffer: 2 })] }, /first band has no band before it/],
  [{ errors: [error(2, 0, 1, 8)] }, /list\[0\].car: there is no car 2/],
  [drawn({ group: 3 }), /group: must be one of 1, 2, 4, 7, 8, 9, not 3/],
  [drawn({ effects: [] }), /"group" or "effects", not both/],
  [drawn({ share: 0 }), /at least one kind with a share above 0/],
  [drawn({ duration: { distribution: 'uniform', min: 5, max: 1 } }), /min of 5 is above the max of 1/],
  [
    drawn({ duration: { distribution: 'exponential', mean: 1, men: 1 } }),
    /duration.men: .*did you mean "mean"/,
  ],
  [{ experiment: { errorLevels: [1, 1] } }, /errorLevels\[1\]: the level 1 is repeated/],
  [{ cars: 5, experiment: { warmUpCars: 5 } }, /warm-up of 5 cars leaves nothing to measure/],
])('case %# is one fault, with its place and cause', (parts, fault) => {
  expect(faultsOf(file({ ...valid, ...parts }))).toEqual([expect.stringMatching(fault)]);
});

test('faults of shape, of names and of structure are listed together', () => {
  const tasks = [...abc, task('d', 'long')];
  const faults = faultsOf({
    ...file({
      tasks,
      constraints: [delay('a', 'b'), delay('b', 'a'), delay('d', 'z')],
      bands: [flexible(9, { crew: 101 })],
    }),
    nmae: 'x',
  });
  expect(faults).toEqual(
    [/"nmae"/, /duration/, /unknown task "z"/, /cycle/, /crew of 101/].map((fault) =>
      expect.stringMatching(fault),
    ),
  );
});

test('bytes are one fault, not one for each byte', () => {
  expect(faultsOf(Buffer.from('{}'))).toEqual([expect.stringMatching(/not bytes/)]);
});

test('a newer format is the only fault reported', () => {
  expect(faultsOf({ format: 2, anything: 1 })).toEqual([expect.stringMatching(/format 2 is newer.*upgrade/)]);
});

test('work that no possible car has is no fault', () => {
  const heavy = [task('a', 1), task('lift', 1, { agents: ['l', 'r'], when: ['x'] })];
  expect(
    faultsOf(
      file({ options: ['x'], tasks: heavy, cars: [{}, { options: ['x'], crew: 2 }], bands: [flexible(9)] }),
    ),
  ).toEqual([]);
});

test('a cycle too rare for the check to find is refused when a run meets it', () => {
  const options = Array.from({ length: 30 }, (_, index) => `o${index}`);
  const rare = { when: options.slice(0, 15), unless: options.slice(15) };
  const scenario = parseScenario(
    file({ ...valid, options, constraints: [delay('a', 'b'), delay('b', 'a', 0, rare)] }),
  );
  const meetsIt = { ...scenario, cars: { interval: 0, sequence: [{ options: rare.when }] } };
  expect(() => runExperiment(meetsIt)).toThrow(/cycle: "a" -> "b"/);
});

test('a design from outside the scenario is checked against its product', () => {
  const simulator = createSimulator(parseScenario(file({ ...valid, tasks: spread })));
  expect(simulator.checkDesign({ id: 'x', bands: [belt(3, 5)] }).ok).toBe(true);
  expect(simulator.checkDesign({ id: 'x', bands: [belt(2, 5)] }).faults[0].message).toMatch(/station 3/);
  expect(() => simulator.replicate({ design: 'x', errorLevel: 0, replication: 1 })).toThrow(InvalidScenario);
});

describe('text', () => {
  test.each([
    ['{\n  "format": 1,\n}', 3, /comma too many/],
    ['{\n  "format": 1\n  "name": "x"\n}', 3, /comma is missing/],
    ['{\n  // note\n}', 2, /no comments/],
    ['```json\n{}\n```', 1, /remove the ``` lines/],
    ['{\n  "format": NaN\n}', 2, /must be finite/],
    ['{\n  "format": -Infinity\n}', 2, /must be finite/],
    ['{\n  "synthetic": True\n}', 2, /lower case/],
    ['{\n  name: "x"\n}', 2, /straight double quotes/],
    ['{\n  "format": [1,\n', 3, /ends too soon/],
    ['{\n "format": 2,\n "format": 1 }', 3, /"format" is given twice/],
    ['['.repeat(100_000), 1, /nests more than/],
    [`{"a":${'['.repeat(5000)}${']'.repeat(5000)}}`, 1, /nests more than/],
  ])('broken JSON %# is refused with its line', (text, line, message) => {
    expect(checkScenario(text).faults[0]).toMatchObject({ line, message: expect.stringMatching(message) });
  });

  test('a fault has the line of its field, or of the entry that lacks it', () => {
    const text = formatScenario(file({ ...valid, tasks: [task('a', -1), { id: 'b' }] }));
    const lineOf = (part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;
    expect(checkScenario(text).faults.map(({ line }) => line)).toEqual([lineOf('"a"'), lineOf('"b"')]);
  });

  test('names that look like code or JSON stay names', () => {
    const tasks = ['__proto__', 'constructor', 'a": "b'].map((id) => task(id, 1));
    expect(parseScenario(JSON.stringify(file({ ...valid, tasks }))).product.tasks).toEqual(tasks);
  });

  test('a checked scenario, written out, reads back the same', () => {
    forAll(plants(), 50, (scenario) =>
      expect(parseScenario(`\uFEFF${formatScenario(scenario)}`)).toEqual(scenario),
    );
  });
});

test('agents of different stations may be spelt differently', () => {
  const tasks = [task('a', 1, { agents: ['left'] }), task('b', 1, { agents: ['Left'], station: 2 })];
  expect(checkScenario(file({ ...valid, tasks })).ok).toBe(true);
});
