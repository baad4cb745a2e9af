import { describe, expect, test } from 'vitest';
import { call } from './support/calls.js';
import { breakingChanges, missing } from './support/json-shape.js';
import { outcomeOf } from './support/outcomes.js';
import { inEveryRelease, listReleases, readFixture } from './support/releases.js';

/** What a command says that it was asked, which shows the defaults of the flags that were left out. */
const settingsIn = ({ spec = {}, design, errorLevel, replication }) => ({
  spec,
  design,
  errorLevel,
  replication,
});

test.each(inEveryRelease('output'))(
  'a program that reads the JSON of %s still can: %s',
  async (release, name) => {
    const before = JSON.parse(readFixture(release, 'output', name));
    const after = await call(release, before.line);
    expect(after.status).toBe(before.status);
    expect(breakingChanges(before.output, after.output)).toEqual([]);
    expect(settingsIn(after.output)).toMatchObject(settingsIn(before.output));
  },
);

test.each(
  listReleases().flatMap((release) =>
    JSON.parse(readFixture(release, 'outcomes.json')).map((outcome) => [release, outcome.line, outcome]),
  ),
)('a call of %s keeps its exit status and columns: %s', async (release, line, before) => {
  const after = await outcomeOf(release, line);
  expect(after.status).toBe(before.status);
  expect(missing(before.columns, after.columns)).toEqual([]);
});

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
