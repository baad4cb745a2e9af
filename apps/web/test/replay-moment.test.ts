import { createSimulator, parseScenario } from '@overtakt/engine';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ONE_ERROR } from '../../../packages/report/test/support/runs';
import { ganttOf } from '../src/features/replay/gantt/chart-data';
import { momentAt } from '../src/features/replay/moment';
import { bayRows } from '../src/features/replay/stage/layout';
import { assignSides, sideAt } from '../src/features/replay/stage/sides';
import { statusOf } from '../src/features/replay/status';
import { timelineOf } from '../src/features/replay/timeline';

function replay(id, changes = {}) {
  const scenario = parseScenario({ ...ONE_ERROR, ...changes });
  const design = scenario.designs.find((each) => each.id === id);
  const key = { design: id, errorLevel: 1, replication: 1 };
  const simulator = createSimulator(scenario);
  const timeline = timelineOf(design, simulator.trace(key, { tasksOf: [] }));
  const at = (time) => momentAt(timeline, time);
  return {
    design,
    timeline,
    at,
    places: (time, band = 0) =>
      at(time).bands[band].cars.map(({ car, place }) => [car, Number(place.toFixed(6))]),
    status: (time) => statusOf(timeline, at(time), time).text,
    gantt: () => ganttOf(design, simulator.trace(key), scenario.product.tasks),
  };
}

describe('a belt', () => {
  const { at, places, status, timeline } = replay('line');

  it('runs on while an error is within the cycle, and then stands still', () => {
    expect(status(29)).toBe('The belt is running');
    expect(status(30)).toBe('Loose clip on car 1 at station 1');
    expect(status(150)).toBe('The belt stands still (0:50): Loose clip on car 1 at station 1');
    expect(at(229).bands[0].waiting).toBe(2);
  });

  it('has moved at the very instant of a move', () => {
    expect(places(229.999)).toEqual([[1, 1]]);
    expect(places(230)).toEqual([
      [1, 2],
      [2, 1],
    ]);
    expect([329, 330, 430, 530].map((time) => at(time).carsOut)).toEqual([0, 1, 2, 3]);
    expect([places(530), status(530)]).toEqual([[], 'Done at 0:08:50']);
  });

  it('leaves out a standstill that would only flash by', () => {
    const holds = [130, 131].map((shortest) => momentAt(timeline, 150, shortest).bands[0].standstill);
    expect(holds).toEqual([{ start: 100, end: 230, hold: 'error' }, null]);
  });

  it('tells waiting for a car from waiting for a station', () => {
    expect(replay('line', { errors: undefined, cars: { count: 2, interval: 160 } }).status(130)).toBe(
      'The belt waits for a car (0:30)',
    );
    const product = { tasks: [{ id: 'seal', duration: 150, station: 1 }] };
    expect(replay('line', { errors: undefined, product }).status(130)).toBe(
      'The belt waits for an overloaded station (0:30)',
    );
  });
});

describe('a flexible band', () => {
  const { at, places, status, design, timeline } = replay('flex');

  it('lets a car overtake a parked one', () => {
    expect(places(110)).toEqual([
      [1, 3],
      [2, 1],
    ]);
    expect(places(150)).toEqual([
      [2, 5],
      [1, 3],
    ]);
    expect(at(150).bands[0].cars[1]).toMatchObject({
      state: 'parked',
      spot: 'P1',
      finished: true,
      error: { end: 230 },
    });
    expect(status(150)).toBe('Car 1 is parked in P1 while 1 car moves on');
  });

  it('has the car rejoin where it left', () => {
    expect(places(250)).toEqual(
      expect.arrayContaining([
        [2, 15],
        [1, 5],
        [3, 5],
      ]),
    );
    expect([299, 300, 400].map((time) => at(time).carsOut)).toEqual([0, 1, 3]);
  });

  it('draws a car that rejoins on top of another beside it', () => {
    const sides = assignSides(timeline.bands[0], 2);
    expect([1, 2, 3].map((car) => sideAt(sides, car, 250))).toEqual([-1, 0, 0]);
    expect(sideAt(sides, 1, 20)).toBe(0);
  });

  it('stops the cars behind one that halts', () => {
    // Car 1 takes the only spot until 430 s. Car 2 needs it at 220 s, at 12 m, when car 3 is at 2 m.
    const bands = [{ ...design.bands[0], parking: { shared: 1, extra: 0 } }];
    const list = [
      { car: 1, offset: 30, duration: 400, group: 2 },
      { car: 2, offset: 120, duration: 10, group: 2 },
    ];
    const jammed = replay('flex', { designs: [{ id: 'flex', bands }], errors: { list } });
    expect(jammed.places(400)).toEqual([
      [2, 12],
      [1, 3],
      [3, 2],
    ]);
    expect(jammed.status(400)).toBe('Car 2 is halted, and stops 1 car behind it');
  });

  it('draws a shared spot beside both legs, and spots of one stretch in rows of their own', () => {
    const bays = bayRows({ ...design.bands[0], parking: { shared: 2, extra: 1 } });
    expect(bays.map(({ spot, from, to, row }) => [spot, from, to, row])).toEqual([
      ['P1', 0, 5, 0],
      ['P2', 5, 15, 0],
      ['P1', 15, 20, 0],
      ['P3', 15, 20, 1],
    ]);
  });
});

describe('bands in series', () => {
  const belt = { layout: 'conventional', stations: 1, cycleTime: 100 };
  const tasks = [1, 2].map((band) => ({ id: `task ${band}`, duration: 10, station: 1, band }));
  const plant = (bands, changes) =>
    replay('plant', { product: { tasks }, designs: [{ id: 'plant', bands }], ...changes });

  it('fill their buffer and then block', () => {
    // The second belt holds car 1 from 100 s to 600 s. Car 2 fills the buffer at 200 s, so car 3 cannot leave at 300 s.
    const { at, places, status } = plant([belt, { ...belt, cycleTime: 500, buffer: 1 }], {
      errors: undefined,
    });
    expect([places(350, 0), at(350).bands[1].waiting, places(350, 1)]).toEqual([[[3, 1]], 1, [[1, 1]]]);
    expect(status(350)).toBe('Band 1 · The belt waits: the next buffer is full (0:50)');
    expect(at(600)).toMatchObject({ carsOut: 1, bands: [{ cars: [] }, { waiting: 1 }] });
  });

  it('show every car that has arrived exactly once, at any instant', () => {
    const buffer = fc.integer({ min: 0, max: 2 });
    const layout = fc.constantFrom({ ...belt, stations: 2 }, ONE_ERROR.designs[1].bands[0]);
    const errors = { perCar: 0.7, kinds: [2, 4, 7].map((group) => ({ group, duration: 150 })) };
    fc.assert(
      fc.property(layout, layout, buffer, fc.nat(), (first, second, size, seed) => {
        const changes = { errors, cars: { count: 8, interval: 50 }, experiment: { seed } };
        const { at, timeline } = plant([first, { ...second, buffer: size }], changes);
        for (const time of [...timeline.exits, ...timeline.errors.map(({ start }) => start), 0, 125]) {
          const { bands, carsOut } = at(time);
          const riding = bands.flatMap(({ cars }) => cars.map(({ car }) => car));
          const arrived = Math.min(8, 1 + Math.floor(time / 50));
          expect(new Set(riding).size).toBe(riding.length);
          expect(riding.length + bands[0].waiting + bands[1].waiting + carsOut).toBe(arrived);
          expect(bands[1].waiting).toBeLessThanOrEqual(size);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

it("charts a car's lost work, error, parking and tasks", () => {
  // The error blocks the seal at 30 s, so it starts anew at 230 s. That makes the car early, and it parks.
  const errors = { list: [{ car: 1, offset: 30, duration: 200, group: 8, name: 'No seal' }] };
  const { rows, start, end } = replay('flex', { errors, cars: { count: 1 } }).gantt();
  expect([start, end]).toEqual([0, 295]);
  expect(rows.map(({ bars }) => bars.map(({ kind, name, start, end }) => [kind, name, start, end]))).toEqual([
    [['error', 'No seal', 30, 230]],
    [['parked', 'P1', 30, 125]],
    [
      ['lost-work', 'Fit the seal', 0, 30],
      ['task', 'Fit the seal', 230, 270],
      ['task', 'glass', 270, 295],
    ],
  ]);
});
