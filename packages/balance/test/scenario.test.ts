import { InvalidScenario } from '@overtakt/engine';
import { describe, expect, it } from 'vitest';
import { balanceScenario } from '../src/index.js';
import { after, scenarioOf, stationsOf } from './support/scenarios.js';

const belt = { layout: 'conventional', stations: 9, cycleTime: 20 };
const flexible = { layout: 'flexible', length: 12, speed: 0.1, agents: 9, crew: 1 };
const tasks = [
  { id: 'a', name: 'First', duration: 6 },
  { id: 'b', duration: 6 },
];
const product = { tasks, constraints: [after('a', 'b')] };

function refusalOf(input, options) {
  try {
    balanceScenario(input, options);
  } catch (error) {
    if (error instanceof InvalidScenario) return error.faults;
    throw error;
  }
  throw new Error('It was not refused.');
}

describe('a balanced scenario', () => {
  it('differs from the input in its stations and cycle time alone', () => {
    const given = scenarioOf(product, {
      designs: [
        { id: 'line', bands: [belt] },
        { id: 'flex', bands: [flexible] },
      ],
    });
    const untouched = structuredClone(given);
    const { scenario, notes } = balanceScenario(given, { cycleTime: 10 });
    expect(scenario).toEqual({
      ...given,
      product: {
        ...product,
        tasks: [
          { ...tasks[0], station: 1 },
          { ...tasks[1], station: 2 },
        ],
      },
      designs: [{ id: 'line', bands: [{ ...belt, stations: 2, cycleTime: 10 }] }, given.designs[1]],
    });
    expect(given).toEqual(untouched);
    expect(notes).toEqual([
      expect.stringContaining('2 agents as a conventional band, and 9 in design "flex"'),
    ]);
  });

  it('mends stations that the engine would refuse, and counts the moves', () => {
    const backwards = [
      { ...tasks[0], station: 7 },
      { ...tasks[1], station: 2 },
    ];
    const { scenario, bands } = balanceScenario(
      JSON.stringify(scenarioOf({ ...product, tasks: backwards })),
      { cycleTime: 10 },
    );
    expect(stationsOf(scenario)).toEqual({ a: 1, b: 2 });
    expect(bands[0].tasksMoved).toBe(1);
  });

  it('keeps a balance that is already the best', () => {
    const placed = [
      { ...tasks[0], station: 2 },
      { ...tasks[1], station: 1 },
    ];
    const { bands } = balanceScenario(scenarioOf({ tasks: placed }), { cycleTime: 10 });
    expect(bands[0]).toMatchObject({ tasksMoved: 0, proven: true });
  });
});

describe('several bands', () => {
  const plant = scenarioOf(
    {
      tasks: [1, 2, 3].flatMap((band) =>
        tasks.map(({ id }) => ({ id: `${id}${band}`, duration: 6, band, station: 1 })),
      ),
    },
    { designs: [{ id: 'plant', bands: [belt, flexible, { ...belt, cycleTime: 7 }] }] },
  );

  it('keep their own cycle times, and the flexible one is left alone', () => {
    const { bands } = balanceScenario(plant, {});
    expect(bands).toMatchObject([
      { band: 1, stations: 1, cycleTime: 20 },
      { band: 3, stations: 2, cycleTime: 7 },
    ]);
  });

  it('can be balanced one at a time', () => {
    const { scenario } = balanceScenario(plant, { band: 3, stations: 2 });
    expect(scenario.designs[0].bands).toEqual([belt, flexible, { ...belt, stations: 2, cycleTime: 6 }]);
  });

  it('need to be told which one a number of stations is for', () => {
    expect(refusalOf(plant, { stations: 2 })[0].message).toContain('Choose the band from: 1, 3');
  });
});

describe('a refusal', () => {
  const fixedAt = (...stations) =>
    scenarioOf({
      ...product,
      tasks: tasks.map((task, index) => ({ ...task, fixed: true, station: stations[index] })),
    });

  it('names every task that is longer than the cycle', () => {
    expect(refusalOf(scenarioOf(product), { cycleTime: 5 })).toEqual([
      {
        path: 'product.tasks[0].duration',
        message: 'Task "a" takes 6 s, which is longer than the cycle time of 5 s.',
      },
      {
        path: 'product.tasks[1].duration',
        message: 'Task "b" takes 6 s, which is longer than the cycle time of 5 s.',
      },
    ]);
  });

  it.each([
    [
      'a block that is too long',
      scenarioOf({ tasks, constraints: [{ type: 'immediate', from: 'a', to: 'b' }] }),
      { cycleTime: 10 },
      'tasks "a", "b" takes 12 s',
    ],
    [
      'fixed tasks out of order',
      fixedAt(2, 1),
      { cycleTime: 10 },
      '"b" is fixed to station 1, but cannot come before "a"',
    ],
    [
      'fixed tasks that overload a station',
      fixedAt(1, 1),
      { cycleTime: 10 },
      'cannot fit up to 1000 stations at a cycle time of 10 s, with "a", "b" fixed',
    ],
    [
      'a fixed task past the last station',
      fixedAt(1, 3),
      { stations: 2 },
      '"b" is fixed to station 3, but the band is to have 2',
    ],
    ['a fixed task without a station', fixedAt(1), { cycleTime: 10 }, '"b" is fixed, but has no station'],
    ['too few stations', scenarioOf(product), { cycleTime: 10, stations: 1 }, 'cannot fit 1 station'],
    [
      'too few agents',
      scenarioOf({ tasks: [{ ...tasks[0], agents: ['x', 'y'] }] }),
      { agentsPerStation: 1 },
      '"a" needs 2 agents',
    ],
    [
      'a cycle of constraints',
      scenarioOf({ tasks, constraints: [after('a', 'b'), after('b', 'a')] }),
      {},
      'cycle',
    ],
    [
      'a cycle time that is no number',
      scenarioOf(product),
      { cycleTime: NaN },
      'The cycle time must be a number',
    ],
    ['a band that is not there', scenarioOf(product), { band: 2 }, 'Band 2 has no stations'],
  ])('explains %s', (_, input, options, message) => {
    expect(refusalOf(input, options)[0].message).toContain(message);
  });

  it('gives the line of a fault in the text', () => {
    expect(refusalOf('{\n"format": 1,\n"product": ]', {})[0].line).toBe(3);
  });
});
