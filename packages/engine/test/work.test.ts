import { describe, expect, test } from 'vitest';
import { belt, delay, flexible, immediate, simulate, simultaneous, task } from './support/build.js';

const crewOf = (crew, more = {}) => [flexible(100, { crew, ...more })];

describe('options', () => {
  test('a car has the tasks whose `when` it has and whose `unless` it lacks', () => {
    const { starts } = simulate({
      options: ['x', 'y'],
      tasks: [
        task('both', 1, { when: ['x', 'y'] }),
        task('onlyX', 2, { when: ['x'], unless: ['y'] }),
        task('all', 3),
      ],
      cars: [{}, { options: ['x'] }, { options: ['x', 'y'] }],
      bands: crewOf(1),
    });
    expect([1, 2, 3].map(starts)).toEqual([{ all: 0 }, { onlyX: 0, all: 2 }, { both: 0, all: 1 }]);
  });

  test('opposite constraints are no cycle if no car has both', () => {
    const { starts } = simulate({
      options: ['x'],
      tasks: [task('a', 1), task('b', 2)],
      constraints: [delay('a', 'b', 0, { when: ['x'] }), delay('b', 'a', 0, { unless: ['x'] })],
      cars: [{ options: ['x'] }, {}],
      bands: crewOf(2),
    });
    expect([1, 2].map(starts)).toEqual([
      { a: 0, b: 1 },
      { b: 0, a: 2 },
    ]);
  });

  test('order passes through absent tasks, and their delays do not', () => {
    const { starts } = simulate({
      options: ['x'],
      tasks: [task('d', 1), task('c', 1, { when: ['x'] }), task('b', 1, { when: ['x'] }), task('a', 10)],
      constraints: [delay('a', 'b', 5), immediate('b', 'c'), delay('c', 'd', 7)],
      cars: [{}, { options: ['x'] }],
      bands: crewOf(2),
    });
    expect([1, 2].map(starts)).toEqual([
      { a: 0, d: 10 },
      { a: 0, b: 15, c: 16, d: 24 },
    ]);
  });

  test('a simultaneous constraint with an absent task is dropped', () => {
    const { starts } = simulate({
      options: ['x'],
      tasks: [task('a', 4), task('b', 1, { when: ['x'] }), task('c', 1)],
      constraints: [simultaneous('a', 'b'), simultaneous('b', 'c')],
      cars: [{}],
      bands: crewOf(1),
    });
    expect(starts()).toEqual({ a: 0, c: 4 });
  });
});

describe('blocks', () => {
  test('members keep their offsets, and a delay counts from the end of the whole block', () => {
    const { starts } = simulate({
      tasks: [task('short', 2), task('long', 9), task('next', 3), task('after', 1)],
      constraints: [simultaneous('short', 'long'), immediate('short', 'next'), delay('short', 'after', 1)],
      bands: crewOf(3),
    });
    expect(starts()).toEqual({ short: 0, long: 0, next: 2, after: 10 });
  });

  test('a delay on a later member holds the whole block back', () => {
    const { starts } = simulate({
      tasks: [task('first', 5), task('second', 1), task('other', 3)],
      constraints: [immediate('first', 'second'), delay('other', 'second')],
      bands: crewOf(2),
    });
    expect(starts()).toEqual({ other: 0, first: 3, second: 8 });
  });

  test('order inside a block is accepted if its offsets give it', () => {
    const { starts } = simulate({
      tasks: [task('a', 1), task('b', 4), task('c', 1)],
      constraints: [immediate('a', 'b'), immediate('b', 'c'), delay('a', 'c', 4)],
      bands: crewOf(1),
    });
    expect(starts()).toEqual({ a: 0, b: 1, c: 5 });
  });

  test.each([
    ['its peak number on a flexible band', crewOf(2)],
    ['all its named agents on a belt', [belt(1, 100)]],
  ])('a block holds %s from first start to last end', (_, bands) => {
    const { starts } = simulate({
      tasks: [
        task('alone', 5, { agents: ['l'] }),
        task('pair', 1, { agents: ['l', 'r'] }),
        task('other', 1, { agents: ['r'] }),
      ],
      constraints: [immediate('alone', 'pair')],
      bands,
    });
    expect(starts()).toEqual({ alone: 0, pair: 5, other: 6 });
  });
});

describe("a car's schedule on a flexible band", () => {
  const graph = {
    tasks: [task('long', 9), task('hub', 1), task('x', 1), task('y', 1)],
    constraints: [delay('hub', 'x'), delay('hub', 'y')],
  };

  test('the block with the most dependents goes first, then the first in the file', () => {
    expect(simulate({ ...graph, bands: crewOf(1) }).starts()).toEqual({ hub: 0, long: 1, x: 10, y: 11 });
  });

  test('or the one with the longest path to the end', () => {
    const bands = crewOf(1, { priority: 'critical-path' });
    expect(simulate({ ...graph, bands }).starts()).toEqual({ long: 0, hub: 9, x: 10, y: 11 });
  });

  test('a small block passes one that needs more agents', () => {
    const tasks = [task('a', 4), task('pair', 1, { agents: ['l', 'r'] }), task('b', 6)];
    expect(simulate({ tasks, bands: crewOf(2) }).starts()).toEqual({ a: 0, b: 0, pair: 6 });
  });

  test('the dependents of a task of no length compete at the same instant', () => {
    const tasks = [task('x', 1), task('y', 1), task('dummy', 0)];
    expect(simulate({ tasks, constraints: [delay('dummy', 'x')], bands: crewOf(1) }).starts()).toEqual({
      dummy: 0,
      x: 0,
      y: 1,
    });
  });

  test('times are exact microseconds, so 0.1 + 0.2 s ends at the same instant as 0.3 s', () => {
    const tasks = [
      task('a', 0.1),
      task('b', 0.2),
      task('c', 0.3),
      task('pair', 1, { agents: ['l', 'r'] }),
      task('z', 5),
    ];
    const constraints = [delay('a', 'b'), delay('b', 'pair'), delay('c', 'z')];
    expect(simulate({ tasks, constraints, bands: crewOf(2) }).starts()).toEqual({
      a: 0,
      c: 0,
      b: 0.1,
      pair: 0.3,
      z: 1.3,
    });
  });

  test('a product of 40,000 tasks keeps its file order', () => {
    const tasks = Array.from({ length: 40_000 }, (_, index) => task(`t${index}`, 1));
    const { trace } = simulate({ tasks, bands: crewOf(1) });
    expect(trace.bands[0].tasks.every(({ task: id, start }) => id === `t${start}`)).toBe(true);
  });
});
