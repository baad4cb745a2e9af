import { describe, expect, test } from 'vitest';
import { footprintOf, parseScenario, spotsOf } from '../src/index.js';
import { belt, delay, error, file, flexible, simulate, task } from './support/build.js';

const quick = [task('a', 10)];

describe('launching', () => {
  test('a car waits for its arrival, its crew and the headway', () => {
    const bands = [flexible(20, { agents: 5, crew: 2, returnTime: 7, headway: 3 })];
    const { times, measures } = simulate({ tasks: quick, cars: [{}, {}, {}, { arrival: 40 }], bands });
    expect(times('launch')).toEqual([0, 3, 27, 40]);
    // Of 5 × 60 agent-seconds, 4 × 2 × 20 are on cars, and the last crew's return falls after the end.
    expect(measures.flexible.agentTime).toMatchObject({
      work: 40,
      idleOnCar: 120,
      returning: 42,
      waitingForCar: 98,
    });
    expect(measures.flexible).toMatchObject({ idleAfterFinish: 80, meanFinishPosition: 10 });
  });

  test('a car with a small crew does not pass one that waits for a large one', () => {
    const { times } = simulate({
      tasks: quick,
      cars: [{ crew: 2 }, { crew: 2 }, {}],
      bands: [flexible(20, { agents: 3 })],
    });
    expect(times('launch')).toEqual([0, 20, 20]);
  });
});

describe('rescheduling', () => {
  // With two agents: a 0-10, b 0-4, c 4-14.
  const tasks = [task('a', 10), task('b', 4), task('c', 10)];
  const run = (errors, crew = 2) => simulate({ tasks, errors, bands: [flexible(100, { crew })] });

  test.each([8, 9])(
    'group %i blocks the running block with the least progress, which starts anew',
    (group) => {
      const { starts, measures } = run([error(1, 6, 20, group)]);
      expect(starts()).toEqual({ a: 0, b: 0, c: 26 });
      expect(measures.flexible.agentTime.lostWork).toBe(2);
    },
  );

  test('at the instant that one task ends and the next starts, the next is the one blocked', () => {
    expect(run([error(1, 4, 20, 8)]).starts()).toEqual({ a: 0, b: 0, c: 24 });
  });

  test('at the instant that the last task ends, nothing is blocked', () => {
    expect(run([error(1, 14, 20, 8)]).story()).toBe('0 launch, 14 finish, 14 error, 34 resolve, 100 exit');
  });

  test('of blocks with equal progress the first in the file is blocked, and its agent does something else', () => {
    expect(run([error(1, 2, 20, 8)]).starts()).toEqual({ b: 0, c: 2, a: 22 });
  });

  test('group 4 takes the agent of the blocked block, so nothing else starts in its place', () => {
    expect(run([error(1, 2, 20, 4)]).starts()).toEqual({ b: 0, c: 4, a: 22 });
  });

  test('group 1 takes an idle agent if there is one, and costs its duration again as rework', () => {
    const { starts, times, measures } = run([error(1, 6, 5, 1)], 3);
    expect(starts()).toEqual({ a: 0, b: 0, c: 0 });
    expect(times('finish')).toEqual([15]);
    expect(measures.flexible.agentTime).toMatchObject({ work: 24, lostWork: 0, fixing: 5, rework: 5 });
  });

  test('else it interrupts the agent with the least progress, whose block the other agent can take up', () => {
    const { starts, times } = run([error(1, 6, 30, 1)]);
    expect(starts()).toEqual({ a: 0, b: 0, c: 10 });
    expect(times('finish')).toEqual([50]);
  });

  test('rework comes after the tasks, or after the strike, error by error, and the finish is logged once', () => {
    expect(run([error(1, 1, 5, 7), error(1, 0, 3, 7)]).times('finish')).toEqual([22]);
    expect(run([error(1, 1, 5, 7), error(1, 44, 3, 7)]).times('finish')).toEqual([53]);
  });

  test('a lone agent who fixes and reworks at once is counted once', () => {
    // The tasks end at 24. Fixing runs 30-35 and 37-43, and so does the rework.
    const { times, measures } = run([error(1, 30, 5, 1), error(1, 2, 6, 1)], 1);
    expect(times('finish')).toEqual([43]);
    expect(measures.flexible.agentTime).toMatchObject({ fixing: 0, rework: 11, idleOnCar: 65 });
  });

  test('a second error at the end of the first blocks the restarted block again', () => {
    expect(run([error(1, 6, 20, 8), error(1, 0, 7, 8)]).starts().c).toBe(33);
  });

  test('a delay that was running at the strike still holds', () => {
    const parts = { tasks: [task('a', 2), task('b', 1), task('c', 5)], constraints: [delay('a', 'b', 20)] };
    const { starts } = simulate({ ...parts, errors: [error(1, 3, 4, 8)], bands: [flexible(100)] });
    expect(starts()).toEqual({ a: 0, c: 7, b: 22 });
  });
});

describe('parking', () => {
  test('an early car takes the first listed spot at its launch, and leaves when it is no longer early', () => {
    const bands = [flexible(20, {}, { B: [[0, 5]], A: [[0, 20]] })];
    expect(simulate({ tasks: [task('a', 30)], bands }).story()).toBe(
      '0 launch, 0 park B, 10 unpark B, 30 finish, 30 exit',
    );
  });

  test('a car that finishes just as it reaches the end is not early', () => {
    expect(simulate({ tasks: [task('a', 20)], bands: [flexible(20)] }).story()).toBe(
      '0 launch, 20 finish, 20 exit',
    );
  });

  test('with its spot taken, an early car drives on to the first instant that it reaches a free one', () => {
    const bands = [flexible(20, {}, { A: [[0, 8]], B: [[8, 20]] })];
    const { story } = simulate({ tasks: [task('a', 30)], cars: 2, bands });
    expect(story(2)).toBe('0 launch, 8 park B, 18 unpark B, 30 finish, 30 exit');
  });

  test('a car stays parked past the end of its error while it is early, and others overtake it', () => {
    const { story, at, measures } = simulate({
      tasks: quick,
      cars: 2,
      interval: 1,
      errors: [error(1, 5, 30, 8)],
      bands: [flexible(20)],
    });
    expect(story(1)).toBe('0 launch, 5 error, 5 park P, 30 unpark P, 35 resolve, 45 finish, 45 exit');
    expect(at(21)).toEqual(['exit 2']);
    expect(measures.flexible).toMatchObject({
      carsOutOfOrder: 1,
      maxDisplacement: 1,
      spots: [{ parkings: 1, occupied: 25 }],
    });
  });

  test('group 4 pins its spot until it is resolved', () => {
    const { story } = simulate({ tasks: quick, errors: [error(1, 5, 30, 4)], bands: [flexible(20)] });
    expect(story()).toBe('0 launch, 5 error, 5 park P, 35 resolve, 35 unpark P, 45 finish, 50 exit');
  });

  test('group 2 parks at once although it is not early, and work goes on', () => {
    const { story } = simulate({ tasks: quick, errors: [error(1, 5, 3, 2)], bands: [flexible(20)] });
    expect(story()).toBe('0 launch, 5 error, 5 park P, 8 resolve, 8 unpark P, 10 finish, 23 exit');
  });

  test('group 2 on a parked car starts at once', () => {
    const { story } = simulate({
      tasks: [task('a', 30)],
      errors: [error(1, 5, 8, 2)],
      bands: [flexible(20)],
    });
    expect(story()).toBe('0 launch, 0 park P, 5 error, 13 resolve, 13 unpark P, 30 finish, 33 exit');
  });

  test('group 2 evicts a car that is not pinned, which parks again when it can', () => {
    const errors = [error(1, 2, 40, 7), error(2, 5, 4, 2)];
    const { story, at, measures } = simulate({ tasks: quick, cars: 2, errors, bands: [flexible(20)] });
    expect(at(5)).toEqual(['error 2', 'unpark 1', 'park 2']);
    expect(story(1)).toBe(
      '0 launch, 2 error, 2 park P, 5 unpark P, 9 park P, 36 unpark P, 42 resolve, 50 finish, 50 exit',
    );
    expect(measures.flexible.evictions).toBe(1);
  });
});

describe('halts', () => {
  test('with every spot pinned, group 2 halts the cars behind it, and its duration starts when it parks', () => {
    const errors = [error(1, 4, 10, 2), error(3, 4, 5, 2)];
    const cars = [{}, {}, { arrival: 2 }, { arrival: 2 }, { arrival: 3 }, { arrival: 8 }];
    const { story, times, measures } = simulate({
      tasks: [task('a', 1)],
      cars,
      errors,
      bands: [flexible(20)],
    });
    expect(story(3)).toBe('2 launch, 3 finish, 6 error, 14 park P, 19 resolve, 19 unpark P, 35 exit');
    // Car 2 is ahead and car 4 level with it, so they go on. Car 5 stands from 6 to 14, and car 6 at the start.
    expect(times('exit')).toEqual([20, 22, 30, 31, 34, 35]);
    expect(measures.flexible.haltsForSpot).toEqual({ count: 1, seconds: 8 });
  });

  test('with full parking, a car with work left halts at the end and stops those behind it', () => {
    const { story, measures } = simulate({
      options: ['long', 'longer'],
      tasks: [task('a', 100, { when: ['longer'] }), task('b', 15, { when: ['long'] })],
      cars: [{ options: ['longer'] }, { options: ['long'] }, { arrival: 1 }],
      bands: [flexible(10)],
    });
    expect(story(2)).toBe('0 launch, 15 finish, 15 exit');
    expect(story(3)).toBe('1 launch, 1 finish, 16 exit');
    expect(measures.flexible.haltsAtEnd).toEqual({ count: 1, seconds: 5 });
  });

  test('an error at the instant of the exit strikes, and the car parks at the very end', () => {
    const { story } = simulate({ tasks: quick, errors: [error(1, 20, 5, 8)], bands: [flexible(20)] });
    expect(story()).toBe('0 launch, 10 finish, 20 error, 20 park P, 25 resolve, 25 unpark P, 25 exit');
  });

  test('named effects combine: an agent is taken from the strike, through the wait for a spot', () => {
    const errors = [error(1, 0, 12, 2), error(2, 4, 3, ['parks-at-once', 'takes-agent'])];
    expect(simulate({ tasks: quick, cars: 2, errors, bands: [flexible(20)] }).starts(2)).toEqual({ a: 15 });
  });
});

test('at one instant: resolve, strike, leave a spot, exit, park at once, park early, launch', () => {
  const { at } = simulate({
    tasks: [task('a', 1)],
    cars: [{}, { arrival: 10 }, { arrival: 12 }, { arrival: 14 }, { arrival: 20 }],
    errors: [error(2, 1, 9, 2), error(3, 8, 50, 7), error(4, 6, 1, 2)],
    bands: [flexible(20, {}, { A: [[0, 20]], B: [[0, 20]] })],
  });
  expect(at(20)).toEqual([
    'resolve 2',
    'error 3',
    'error 4',
    'unpark 2',
    'exit 1',
    'park 4',
    'park 3',
    'launch 5',
  ]);
});

describe('the U shape', () => {
  const bandOf = (more) =>
    parseScenario(file({ tasks: quick, bands: [flexible(60, { parking: undefined, ...more })] }));

  test('spot i is reached from the ith stretch from each end, and extra spots from the last', () => {
    const spots = spotsOf(bandOf({}).designs[0].bands[0]);
    expect(spots.map(({ reach }) => reach.flat().join())).toEqual([
      '0,6,54,60',
      '6,12,48,54',
      '12,18,42,48',
      '18,24,36,42',
      '24,30,30,36',
      '54,60',
      '54,60',
    ]);
  });

  test.each([
    [{}, 103.3],
    [{ widthFactor: 2 }, 206.6],
    [{ parking: { shared: 3, extra: 0 } }, 90],
    [{ parking: { shared: 7, extra: 1 } }, 90 + 3 * 6.65],
    [{ parking: { spots: [{ id: 'P', reach: [[0, 60]] }] } }, 66.65],
  ])('the area of %j is %f for each metre of width', (more, area) => {
    const { product, designs } = bandOf({ ...more, width: 4 });
    expect(footprintOf(product, designs[0]).area).toBeCloseTo(4 * area, 9);
  });

  test("the thesis's belt takes 93.1", () => {
    const { product, designs } = parseScenario(file({ tasks: quick, bands: [belt(14, 100)] }));
    expect(footprintOf(product, designs[0]).areaPerWidth).toBeCloseTo(93.1, 9);
  });
});
