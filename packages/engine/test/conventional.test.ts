import { describe, expect, test } from 'vitest';
import { belt, delay, error, immediate, simulate, task } from './support/build.js';

const light = { tasks: [task('a', 10)], cars: 2, bands: [belt(2, 100)] };

describe('the belt', () => {
  test('takes (cars + stations − 1) cycles when nothing holds it', () => {
    const { moves, story } = simulate({ ...light, cars: 3 });
    expect(moves).toEqual([0, 100, 200, 300, 400]);
    expect(story(2)).toBe('100 launch, 110 finish, 300 exit');
  });

  test('waits until every task has ended, and charges the station that ended last', () => {
    const { moves, measures } = simulate({
      ...light,
      tasks: [task('a', 110), task('b', 130, { station: 2 })],
    });
    expect(moves).toEqual([0, 110, 240, 370]);
    expect(measures.conventional).toMatchObject({ ideal: 300, overload: 70, overloadByStation: [10, 60] });
  });

  test('waits for a car that is still to come, from the first on, and takes cars as they arrive', () => {
    const { moves, at, measures } = simulate({ ...light, cars: [{ arrival: 270 }, { arrival: 20 }] });
    expect(moves).toEqual([20, 270, 370, 470]);
    expect(at(20)).toEqual(['launch 2']);
    expect(measures.conventional).toMatchObject({ ideal: 300, starving: 170 });
  });
});

describe('errors on a belt', () => {
  test('one that is resolved within the cycle costs nothing, and none interrupts a task', () => {
    const { moves, starts } = simulate({ ...light, errors: [error(1, 5, 95, 4)] });
    expect(moves).toEqual([0, 100, 200, 300]);
    expect(starts()).toEqual({ a: 0 });
  });

  test('one that is due at the instant of a move holds it, even the move that lets its car out', () => {
    expect(simulate({ ...light, errors: [error(1, 200, 30, 7)] }).moves).toEqual([0, 100, 230, 330]);
  });

  test("a second counts from the first one's end, and one that comes after the exit is skipped", () => {
    const errors = [error(1, 90, 20, 1), error(1, 0, 5, 2), error(1, 101, 50, 8), error(1, 0, 50, 8)];
    const { story, result } = simulate({ ...light, errors });
    expect(story()).toBe('0 launch, 10 finish, 90 error, 110 resolve, 110 error, 115 resolve, 215 exit');
    expect(result).toMatchObject({
      errorsStruck: 2,
      errorsSkipped: 2,
      completion: 315,
      errorFreeCompletion: 300,
    });
  });

  test('a wait goes to overload, then to errors, then to starving', () => {
    const { measures, completion } = simulate({
      tasks: [task('a', 120)],
      cars: [{}, { arrival: 200 }],
      errors: [error(1, 50, 100, 8), error(1, 40, 30, 7)],
      bands: [belt(1, 100)],
    });
    // Overload 100-120 and 320-340; errors 120-150 and 190-220; starving 150-190.
    expect(completion).toBe(340);
    expect(measures.conventional).toMatchObject({
      ideal: 200,
      overload: 40,
      starving: 40,
      errorsByKind: [30, 30],
    });
  });
});

describe('a station', () => {
  const [left, right] = [{ agents: ['l'] }, { agents: ['r'] }];

  test('first does the block that releases the most tasks of other agents', () => {
    const { starts, trace } = simulate({
      tasks: [
        task('own', 10, left),
        task('shared', 10, left),
        task('l1', 1, left),
        task('l2', 1, left),
        task('r', 5, right),
      ],
      constraints: [delay('own', 'l1'), delay('own', 'l2'), delay('shared', 'r')],
      bands: [belt(1, 100)],
    });
    expect(starts()).toEqual({ shared: 0, own: 10, r: 10, l1: 20, l2: 21 });
    expect(trace.bands[0].tasks[0].agents).toEqual(['1/l']);
  });

  test('puts an immediate constraint to the next station last, and its other end first', () => {
    const next = { station: 2 };
    const { starts } = simulate({
      tasks: [task('glue', 5), task('x', 10), task('y', 10, next), task('press', 5, next)],
      constraints: [immediate('glue', 'press')],
      bands: [belt(2, 100)],
    });
    expect(starts()).toEqual({ x: 0, glue: 10, press: 100, y: 105 });
  });

  test('waits for a delay from an earlier station in real time, so the same car can need another schedule', () => {
    const { starts, moves } = simulate({
      tasks: [task('glue', 90), task('load', 50, { station: 2 })],
      constraints: [delay('glue', 'load', 80)],
      cars: 2,
      bands: [belt(2, 100)],
    });
    // Car 1's glue is set at 170, so its load ends at 220. Car 2's is set at 270, only 50 s after that move.
    expect([1, 2].map(starts)).toEqual([
      { glue: 0, load: 170 },
      { glue: 100, load: 270 },
    ]);
    expect(moves).toEqual([0, 100, 220, 320]);
  });
});
