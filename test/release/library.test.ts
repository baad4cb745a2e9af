import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { outputOf } from '../../apps/cli/test/support/processes.js';
import { ROOT } from '../../scripts/tools.js';
import { typeErrorsOf } from './support/library.js';
import { FIXTURES, listReleases, readFixture } from './support/releases.js';

describe.each(listReleases())('the program written against the library of %s', (release) => {
  const program = join(FIXTURES, release, 'library.ts');

  test('uses every export of that release', () => {
    const [, body] = readFixture(release, 'library.ts').split("from 'overtakt';");
    const { exports } = JSON.parse(readFixture(release, 'surface.json'));
    expect(exports.filter((name) => !new RegExp(`\\b${name}\\b`).test(body))).toEqual([]);
  });

  test('compiles', () => {
    expect(typeErrorsOf(program)).toEqual([]);
  });

  test('runs, and finds what it expects', async () => {
    const command = [process.execPath, '--import', 'tsx'];
    expect(await outputOf([program], { command, cwd: ROOT })).toBe('All is as it was.');
  });
});
