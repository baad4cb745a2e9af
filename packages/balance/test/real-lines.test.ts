import { checkScenario } from '@overtakt/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balanceScenario } from '../src/index.js';
import { after, overruns, scenarioOf, stationsOf } from './support/scenarios.js';

const balance = (product, options, rest = {}) =>
  balanceScenario(scenarioOf(product, rest), { work: 500, ...options });
const task = (id, duration, rest = {}) => ({ id, duration, ...rest });
const left = { agents: ['left'] };
const right = { agents: ['right'] };

describe('blocks', () => {
  it('stay together, even at the cost of a station', () => {
    // Apart, they would pack as 6 + 4 twice.
    const tasks = [task('a', 6), task('b', 4), task('c', 4), task('d', 6)];
    const { scenario, bands } = balance(
      { tasks, constraints: [{ type: 'immediate', from: 'b', to: 'c' }] },
      { cycleTime: 10 },
    );
    expect(bands[0]).toMatchObject({ stations: 3, proven: true });
    expect(stationsOf(scenario).b).toBe(stationsOf(scenario).c);
  });

  it('hold all their agents from start to end', () => {
    const tasks = [task('lift', 8, left), task('guide', 2, right), task('clip', 3, right)];
    const constraints = [{ type: 'simultaneous', from: 'lift', to: 'guide' }];
    expect(balance({ tasks, constraints }, { stations: 1 }).bands[0].cycleTime).toBe(11);
  });

  it('may span two stations if both ends are fixed there', () => {
    const tasks = [task('a', 8, { station: 1, fixed: true }), task('b', 8, { station: 2, fixed: true })];
    const { bands } = balance(
      { tasks, constraints: [{ type: 'immediate', from: 'a', to: 'b' }] },
      { cycleTime: 10 },
    );
    expect(bands[0].loads).toEqual([8, 8]);
  });

  it('form where constraints for different cars run in a circle', () => {
    const tasks = [task('a', 4), task('b', 4), task('c', 6), task('d', 6)];
    const constraints = [
      { ...after('a', 'b'), when: ['rhd'] },
      { ...after('b', 'a'), unless: ['rhd'] },
    ];
    const { scenario } = balance(
      { options: [{ id: 'rhd', takeRate: 0.5 }], tasks, constraints },
      { cycleTime: 10 },
    );
    expect(stationsOf(scenario).a).toBe(stationsOf(scenario).b);
  });
});

describe('several agents', () => {
  const tasks = [task('a', 6, left), task('b', 6, right)];

  it('work side by side', () => {
    expect(balance({ tasks }, { cycleTime: 10 }).bands[0]).toMatchObject({
      stations: 1,
      agents: 2,
      loads: [6],
    });
  });

  it('wait for one another', () => {
    const { bands } = balance({ tasks, constraints: [after('a', 'b')] }, { cycleTime: 10 });
    expect(bands[0]).toMatchObject({ stations: 2, proven: true });
  });

  it('share the tasks if their number is given', () => {
    const { scenario, bands } = balance(
      { tasks: ['a', 'b', 'c', 'd', 'e', 'f'].map((id) => task(id, 10)) },
      { cycleTime: 10, agentsPerStation: 3 },
    );
    expect(bands[0]).toMatchObject({ stations: 2, agents: 6, efficiency: 1 });
    expect(overruns(scenario)).toBe(false);
  });

  it('do not follow their tasks if each is named at one station only', () => {
    const staffed = [1, 2, 3, 4].map((station) =>
      task(`t${station}`, 5, { station, agents: [`Worker ${station}`] }),
    );
    const { bands, notes } = balance({ tasks: staffed }, { cycleTime: 10 });
    expect(bands[0]).toMatchObject({ stations: 2, agents: 2 });
    expect(notes.join()).toContain('read as people');
  });
});

describe('fixed tasks', () => {
  it('stay, and the others fill in around them', () => {
    const tasks = [task('a', 5), task('robot', 5, { station: 3, fixed: true }), task('b', 6)];
    const { scenario, bands } = balance(
      { tasks, constraints: [after('a', 'robot'), after('robot', 'b')] },
      { cycleTime: 10 },
    );
    expect(stationsOf(scenario)).toMatchObject({ robot: 3, b: 4 });
    expect(bands[0]).toMatchObject({ stations: 4, proven: true });
  });
});

describe('delays', () => {
  const product = (delay) => ({
    tasks: [task('glue', 4), task('press', 4)],
    constraints: [after('glue', 'press', delay)],
  });

  // The press ends 8 s plus the delay after the car enters, and must lie within one cycle.
  it.each([
    [2, 1],
    [3, 2],
    [12, 2],
    [13, 3],
    [30, 4],
  ])('of %i s need %i stations', (delay, stations) => {
    const { scenario, bands } = balance(product(delay), { cycleTime: 10 });
    expect(bands[0]).toMatchObject({ stations, proven: true });
    expect(overruns(scenario)).toBe(false);
  });

  it('carry over from an earlier band', () => {
    const belt = { layout: 'conventional', stations: 1, cycleTime: 10 };
    const tasks = [task('glue', 10), task('press', 4, { band: 2 })];
    const { scenario } = balance(
      { tasks, constraints: [after('glue', 'press', 15)] },
      {},
      { designs: [{ id: 'line', bands: [belt, belt] }] },
    );
    expect(stationsOf(scenario)).toEqual({ glue: 1, press: 2 });
    expect(overruns(scenario)).toBe(false);
  });
});

describe('optional tasks', () => {
  const options = [{ id: 'roof', takeRate: 0.25 }];
  const tasks = [
    task('base', 5),
    task('glass', 8, { when: ['roof'] }),
    task('panel', 4, { unless: ['roof'] }),
  ];
  const cycleOf = (rules, rest = {}) =>
    balance({ options, tasks }, { stations: 1, ...rules }, rest).bands[0].cycleTime;

  it('count by take rate', () => expect(cycleOf({})).toBe(5 + 0.25 * 8 + 0.75 * 4));

  it('count as often as listed cars have them', () => {
    expect(cycleOf({}, { cars: { sequence: [{ options: ['roof'] }, {}] } })).toBe(5 + 8 / 2 + 4 / 2);
  });

  it('count in full at their worst, but not together with their alternatives', () => {
    expect(cycleOf({ optionalTasks: 'worst' })).toBe(5 + 8);
  });

  it('are spread so that a car which has them overruns the least', () => {
    // Mean loads are most even with the whole roof at station 1, but a car with it then takes 25 s there, not 17 s.
    const ends = [task('a', 6, { station: 1, fixed: true }), task('b', 7.5, { station: 2, fixed: true })];
    const halves = ['cut', 'seal'].map((id) => task(id, 9.5, { when: ['roof'], station: 1 }));
    const product = { options: [{ id: 'roof', takeRate: 0.05 }], tasks: [...ends, ...halves] };
    const { scenario } = balance(product, { cycleTime: 10, stations: 2 });
    expect(stationsOf(scenario).cut).not.toBe(stationsOf(scenario).seal);
  });

  it('are named if only their take rate lets them fit', () => {
    expect(balance({ options, tasks }, { cycleTime: 7 }).notes.join()).toContain(
      'whenever a car needs them: "glass"',
    );
  });
});

const TEAMS = [['left'], ['right'], ['left'], ['right'], ['left', 'right']];

function products(mostTasks: number, conditions: object[]) {
  const place = fc.nat(mostTasks - 1);
  return fc
    .record({
      tasks: fc.array(
        fc.record({
          duration: fc.integer({ min: 1, max: 9 }),
          agents: fc.constantFrom(...TEAMS),
          condition: fc.constantFrom(...conditions),
        }),
        { minLength: mostTasks, maxLength: mostTasks },
      ),
      links: fc.array(
        fc.record({
          ends: fc.tuple(place, place),
          type: fc.constantFrom('delay', 'delay', 'delay', 'delay', 'delay', 'immediate', 'simultaneous'),
          delay: fc.constantFrom(0, 0, 0, 3, 14),
        }),
        { maxLength: mostTasks, size: 'max' },
      ),
    })
    .map(({ tasks, links }) => ({
      options: [
        { id: 'x', takeRate: 0.5 },
        { id: 'y', takeRate: 0.5 },
      ],
      tasks: tasks.map(({ condition, ...rest }, index) => ({ id: `t${index}`, ...rest, ...condition })),
      constraints: links
        .filter(({ ends }) => ends[0] !== ends[1])
        // The balancer does not foresee how a block comes apart for a car that lacks some of its tasks.
        .filter(
          ({ ends, type }) =>
            type === 'delay' || ends.every((end) => Object.keys(tasks[end].condition).length === 0),
        )
        .map(({ ends, type, delay }) => ({
          type,
          from: `t${Math.min(...ends)}`,
          to: `t${Math.max(...ends)}`,
          ...(type === 'delay' && { delay }),
        })),
    }))
    .filter(
      (product) =>
        checkScenario(
          scenarioOf({ ...product, tasks: product.tasks.map((each) => ({ ...each, station: 1 })) }),
        ).ok,
    );
}

describe('in the engine', () => {
  const everyCar = { cars: { sequence: [[], ['x'], ['y'], ['x', 'y']].map((options) => ({ options })) } };

  it.each([
    ['without options', [{}]],
    ['with options at their worst', [{}, {}, { when: ['x'] }, { unless: ['x'] }, { when: ['y'] }]],
  ])('a balance never overruns its cycle, %s', (_, conditions) => {
    const goals = fc.constantFrom(
      { cycleTime: 30 },
      { stations: 2 },
      { stations: 4 },
      { stations: 2, agentsPerStation: 3 },
    );
    fc.assert(
      fc.property(products(12, conditions), goals, (product, goal) => {
        const { scenario } = balance(product, { ...goal, optionalTasks: 'worst', work: 10 }, everyCar);
        expect(overruns(scenario)).toBe(false);
      }),
      { seed: 4, numRuns: 120 },
    );
  });

  it('no assignment to fewer stations runs without overruns', () => {
    function* assignments(count: number, stations: number) {
      for (let code = 0; code < stations ** count; code++) {
        yield Array.from(
          { length: count },
          (_, place) => (Math.floor(code / stations ** place) % stations) + 1,
        );
      }
    }
    fc.assert(
      fc.property(products(5, [{}]), fc.constantFrom(undefined, 1, 2), (free, fixedAt) => {
        const [first, ...others] = free.tasks;
        const product = {
          ...free,
          tasks: [{ ...first, station: fixedAt, fixed: fixedAt !== undefined }, ...others],
        };
        fc.pre(product.constraints.every(({ type }) => type === 'delay'));
        const { bands } = balance(product, { cycleTime: 12 });
        const stations = bands[0].stations - 1;
        expect(bands[0].proven).toBe(true);
        fc.pre(stations <= 3);
        const designs = [{ id: 'line', bands: [{ layout: 'conventional', stations, cycleTime: 12 }] }];
        for (const places of assignments(5, stations)) {
          if (places[0] !== (fixedAt ?? places[0])) continue;
          if (product.constraints.some(({ from, to }) => places[from.slice(1)] > places[to.slice(1)]))
            continue;
          const tasks = product.tasks.map((each, index) => ({ ...each, station: places[index] }));
          expect(overruns(scenarioOf({ ...product, tasks }, { designs }))).toBe(true);
        }
      }),
      { seed: 5, numRuns: 60 },
    );
  });
});
