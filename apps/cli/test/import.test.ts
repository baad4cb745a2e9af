import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { launch } from './support/processes.js';

const cwd = mkdtempSync(join(tmpdir(), 'overtakt import '));
afterAll(() => rmSync(cwd, { recursive: true }));

const overtakt = (...args) => launch(args, { cwd }).ended;
const save = (name, content) => (writeFileSync(join(cwd, name), content), name);

it('prints the scenario alone, adds a log without touching the file, and exports the same product', async () => {
  const tasks = await overtakt(
    'import',
    save('t.txt', '1 x 0,5\n2 y 1\n'),
    '--columns',
    'id,-,duration',
    '--unit',
    'min',
    '--arcs',
    save('a.csv', '1,2\n'),
    '--cycle-time',
    '60',
  );
  const { product } = JSON.parse(tasks.stdout);
  expect(product.tasks).toEqual([
    { id: '1', duration: 30, station: 1 },
    { id: '2', duration: 60, station: 2 },
  ]);
  expect(product.constraints).toEqual([{ type: 'delay', from: '1', to: '2' }]);
  expect(tasks.stderr).toContain('is in minutes');

  const log = save('log.csv', 'cause,minutes\nA=B,2\nBreak,15\n');
  const added = await overtakt(
    'import',
    log,
    '--into',
    save('s.json', tasks.stdout),
    '--cars',
    '10',
    '--group',
    'A=B=park',
    '--leave-out',
    'Break',
  );
  const duration = { distribution: 'empirical', values: [120] };
  expect(JSON.parse(added.stdout)).toEqual({
    ...JSON.parse(tasks.stdout),
    errors: { perCar: 0.1, kinds: [{ name: 'A=B', group: 2, share: 1, duration }] },
  });
  expect(readFileSync(join(cwd, 's.json'), 'utf8')).toBe(tasks.stdout);

  const table = save('e.csv', (await overtakt('export', 's.json')).stdout);
  expect(JSON.parse((await overtakt('import', table)).stdout).product).toEqual(product);
});

it('refuses with status 2, the cell and the flag, and prints nothing', async () => {
  const refused = await overtakt('import', save('times.csv', 'id;time\na;1,234\n'));
  expect(refused).toMatchObject({ status: 2, stdout: '' });
  expect(refused.stderr).toMatch(/^times\.csv, row 2, cell B2: .*--decimal comma\.\n$/);
});
