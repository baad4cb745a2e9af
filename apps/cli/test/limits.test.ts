import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '@overtakt/engine';
import { IMPORT_LIMITS } from '@overtakt/files/vocabulary';
import { afterAll, expect, test } from 'vitest';
import { smallLine } from '../../api/test/support/lines.js';
import { MOST_THREADS } from '../src/support/options.js';
import { launch } from './support/processes.js';

const folder = mkdtempSync(join(tmpdir(), 'overtakt-'));
afterAll(() => rmSync(folder, { recursive: true }));

const overtakt = (...args: string[]) => launch(args, { cwd: folder }).ended;
const SCENARIO = JSON.stringify(smallLine());

test('--threads goes up to its limit', async () => {
  writeFileSync(join(folder, 'line.json'), SCENARIO);
  const run = (threads: number) => overtakt('run', 'line.json', '--json', '--threads', String(threads));
  expect(await run(MOST_THREADS)).toMatchObject({ status: 0 });
  expect(await run(MOST_THREADS + 1)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`from 1 to ${MOST_THREADS}.`),
  });
});

const FILES = [
  ['check', LIMITS.fileBytes, SCENARIO],
  ['import', IMPORT_LIMITS.fileBytes, 'id,time\na,5\n'],
] as const;

test.runIf(process.env.THOROUGH).each(FILES)(
  '%s reads a file of %d bytes',
  async (command, limit, content) => {
    writeFileSync(join(folder, 'full'), content.padEnd(limit));
    expect(await overtakt(command, 'full')).toMatchObject({ status: 0 });
  },
);

test.each(FILES)('%s refuses a file of more than %d bytes', async (command, limit, content) => {
  writeFileSync(join(folder, 'large'), content);
  truncateSync(join(folder, 'large'), limit + 1);
  expect(await overtakt(command, 'large')).toMatchObject({
    status: 2,
    stderr: 'large: the file is past the limit of 64 MiB\n',
  });
});
