import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseScenario } from '@overtakt/engine';
import { afterAll, expect, it } from 'vitest';
import { launch } from './support/processes.js';

const folder = mkdtempSync(join(tmpdir(), 'overtakt-balance-'));
afterAll(() => rmSync(folder, { recursive: true }));

function balance(name: string, content: string | Buffer, ...flags: string[]) {
  writeFileSync(join(folder, name), content);
  return launch(['balance', name, ...flags], { cwd: folder }).ended;
}

const stationsIn = (text: string) => parseScenario(text).product.tasks.map(({ station }) => station);

function scenarioWith(stations: (number | undefined)[]) {
  return JSON.stringify({
    format: 1,
    product: {
      tasks: stations.map((station, index) => ({ id: `t${index}`, duration: 10, station })),
      constraints: [1, 2, 3].map((index) => ({ type: 'delay', from: `t${index - 1}`, to: `t${index}` })),
    },
    cars: { count: 9 },
    designs: [
      { id: 'line', bands: [{ layout: 'conventional', stations: 2, cycleTime: 20 }] },
      { id: 'flex', bands: [{ layout: 'flexible', length: 58, speed: 1, agents: 9, crew: 1 }] },
    ],
  });
}

const WITHOUT_STATIONS = scenarioWith([undefined, undefined, undefined, undefined]);

it('prints the scenario alone, and its bound and proof on standard error', async () => {
  const { status, stdout, stderr } = await balance('line.json', WITHOUT_STATIONS, '--cycle-time', '15');
  expect(status).toBe(0);
  expect(stationsIn(stdout)).toEqual([1, 2, 3, 4]);
  expect(parseScenario(stdout).designs[0].bands).toMatchObject([{ stations: 4, cycleTime: 15 }]);
  expect(stderr).toContain('4 stations at a cycle time of 15 s. Lower bound: 4 stations. Proven best.');
});

it('knows a scenario by its content, in UTF-16 too', async () => {
  const { stdout } = await balance(
    'line.txt',
    Buffer.from(`\uFEFF ${WITHOUT_STATIONS}`, 'utf16le'),
    '--stations',
    '2',
  );
  expect(stationsIn(stdout)).toEqual([1, 1, 2, 2]);
});

it("takes a task table with import's flags, and ignores its stations", async () => {
  const table = 'a;1;-;1\nb;1;a;2\nc;2;b;3\n';
  const flags = ['--columns', 'id,duration,predecessors,station', '--header-row', '0', '--unit', 'min'];
  const { stdout, stderr } = await balance('tasks.csv', table, ...flags, '--cycle-time', '120');
  expect(stderr).toContain('Lower bound: 2 stations. Proven best.');
  expect(stationsIn(stdout)).toEqual([1, 1, 2]);
});

it('names a task that is longer than the cycle, and prints no scenario', async () => {
  const { status, stdout, stderr } = await balance('long.json', WITHOUT_STATIONS, '--cycle-time', '9');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('long.json: product.tasks[0].duration: Task "t0" takes 10 s');
});

it('rebalances the baseline, and says what that wins', async () => {
  // The belt takes 9 × 30 + 20 s as it is and 10 × 20 s when even; the flexible band takes 58 s.
  const { stdout, stderr } = await balance('uneven.json', scenarioWith([1, 1, 1, 2]), '--rebalance-baseline');
  expect(stationsIn(stdout)).toEqual([1, 1, 2, 2]);
  expect(stderr).toMatch(/flex +1 +80\.0% +31\.0% +39% +71\.0%/);
});
