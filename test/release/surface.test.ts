import { describe, expect, test } from 'vitest';
import { listReleases, readFixture } from './support/releases.js';
import { currentSurface } from './support/surface.js';

const now = await currentSurface();
const without = (list: string[], others: string[]) => list.filter((entry) => !others.includes(entry));

describe.each(listReleases())('since release %s', (release) => {
  const then = JSON.parse(readFixture(release, 'surface.json'));

  test.each(['exports', 'defaults', 'addresses', 'parameters', 'migrations'])(
    'none of the %s is gone or changed',
    (part) => {
      expect(without(then[part], now[part])).toEqual([]);
    },
  );

  test.each(Object.keys(then.commands))('%s takes all that it took, and requires nothing more', (command) => {
    expect(now.commands).toHaveProperty(command);
    expect(without(then.commands[command], now.commands[command])).toEqual([]);
    expect(without(now.demands[command], then.demands[command])).toEqual([]);
  });
});
