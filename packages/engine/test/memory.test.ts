import { describe, expect, test } from 'vitest';
import { createSimulator, parseScenario } from '../src/index.js';
import { makeRoom, Variant } from '../src/plant/variant.js';
import { Workshop } from '../src/plant/workshop.js';
import { FULL_REUSE, Memory, MemoryBudget } from '../src/schedule/reuse.js';
import { CompiledProduct } from '../src/work/product.js';
import { delay, error, file, flexible, task } from './support/build.js';

const budgetsOf = (bytes) => ({ summaries: new MemoryBudget(bytes) });

describe('room on a variant', () => {
  const carWith = (bytes) => ({ variant: new Variant('', budgetsOf(bytes), ['known']) });

  test('is made in the lasting memory while there is any', () => {
    const car = carWith(100);
    const { variant } = car;
    expect(makeRoom(car, 100, budgetsOf(1000))).toBe(true);
    expect(car.variant).toBe(variant);
  });

  test("is then made on a copy, so that the replication's schedules do not outlive it", () => {
    const car = carWith(99);
    const { variant } = car;
    expect(makeRoom(car, 100, budgetsOf(1000))).toBe(true);
    car.variant.stationWork.push('new');
    expect([variant.stationWork, car.variant.stationWork]).toEqual([['known'], ['known', 'new']]);
  });

  test('is refused when both are full', () => {
    expect(makeRoom(carWith(99), 100, budgetsOf(99))).toBe(false);
  });
});

test("a station's schedule keeps only the delays that outlast it", () => {
  // a runs from 0 to 10 and b from 10 to 30, so a delay after a outlasts the schedule if it is above 20 s.
  const delays = [5, 20, 21];
  const { product } = parseScenario({
    format: 1,
    product: {
      tasks: [
        { id: 'a', duration: 10, station: 1 },
        { id: 'b', duration: 20, station: 1 },
        ...delays.map((delay) => ({ id: `after ${delay}`, duration: 1, station: 2 })),
      ],
      constraints: [
        { type: 'delay', from: 'a', to: 'b' },
        ...delays.map((delay) => ({ type: 'delay', from: 'a', to: `after ${delay}`, delay })),
      ],
    },
    cars: { count: 1 },
    designs: [{ id: 'line', bands: [{ layout: 'conventional', stations: 2, cycleTime: 60 }] }],
  });
  const compiled = new CompiledProduct(product);
  const { lasting } = new Memory(1);
  const [first] = new Workshop(compiled, FULL_REUSE, lasting).stationsOf(1);
  const { holdsLeft } = first.schedule(
    { variant: new Variant(compiled.optionsNamed([]), lasting) },
    [],
    lasting,
  );
  expect(holdsLeft.map(({ task, until }) => [task.id, until])).toEqual([['after 21', 31e6]]);
});

test.each([2 ** 16 - 1, 2 ** 16 + 2])('a saved graph of %d tasks is whole', (count) => {
  // A chain from the last task to the first, which a second agent cannot shorten unless an edge is lost. The error
  // takes back half a second of work and holds it for 10 s.
  const tasks = Array.from({ length: count }, (_, index) => task(`t${index}`, 1));
  const constraints = tasks.slice(1).map(({ id }, index) => delay(id, `t${index}`));
  const errors = [error(1, 0.5, 10, ['blocks-task'])];
  const scenario = parseScenario(file({ tasks, constraints, errors, bands: [flexible(10, { crew: 2 })] }));
  const { completion } = createSimulator(scenario).replicate({
    design: 'design',
    errorLevel: 1,
    replication: 1,
  });
  expect(completion).toBe(count + 10.5);
});
