import { describe, expect, test } from 'vitest';
import { call } from './support/calls.js';
import { breakingChanges } from './support/json-shape.js';
import { inEveryRelease, readFixture } from './support/releases.js';

test.each(inEveryRelease('output'))(
  'a program that reads the JSON of %s still can: %s',
  async (release, name) => {
    const before = JSON.parse(readFixture(release, 'output', name));
    const after = await call(release, before.line);
    expect(after.status).toBe(before.status);
    expect(breakingChanges(before.output, after.output)).toEqual([]);
  },
);

describe('what counts as a break', () => {
  const before = { seed: 1, sd: null, log: [{ type: 'park', spot: 'P1' }] };

  test.each([
    [{ seed: 2, added: true, sd: 3 }, []],
    [{ seed: '1' }, ['.seed has become string']],
    [{ seed: null }, ['.seed has become null']],
    [{ log: [{ type: 'park', place: 'P1' }] }, ['.log[park].spot is gone']],
    [
      { log: [{ type: 'stop', spot: 'P1' }] },
      ['.log[park] is gone', '.log[park].type is gone', '.log[park].spot is gone'],
    ],
  ])('%j', (change, breaks) => {
    expect(breakingChanges(before, { ...before, ...change })).toEqual(breaks);
  });
});
