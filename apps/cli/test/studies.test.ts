import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { clockwork, noisy } from '../../../packages/search/test/support.js';
import { launch, outputOf } from './support/processes.js';

const cwd = mkdtempSync(join(tmpdir(), 'overtakt-studies-'));
const costs = {
  currency: 'EUR',
  platformCost: 54_000,
  marginPerCar: 1,
  hoursPerYear: 1000,
  years: 4,
  discountRate: 0,
};
writeFileSync(join(cwd, 'clockwork.json'), JSON.stringify(clockwork({ costs })));
writeFileSync(join(cwd, 'noisy.json'), JSON.stringify(noisy()));
afterAll(() => rmSync(cwd, { recursive: true }));

const overtakt = (line: string) => outputOf(line.split(' '), { cwd });

test('sweep prints a row for each combination, in the order of the flags', async () => {
  const csv = await overtakt('sweep clockwork.json --agents 1..2 --length 1=10,20 --error-level 0 --csv');
  expect(csv.split('\r\n').map((row) => row.split(',').slice(0, 3).join(' '))).toEqual([
    'Agents Length of band 1 (m) Throughput (cars/h)',
    '1 10 36',
    '1 20 18',
    '2 10 72',
    '2 20 36',
  ]);
});

test('search names the winner and what it skipped, and saves a scenario that has it', async () => {
  const text = await overtakt('search clockwork.json --agents 1..4 --crew 1,2 --target 70 --save best.json');
  expect(text.replace(/\s+/g, ' ')).toContain(
    'The least yearly cost for 70 cars/h comes with agents 2, crew 1: 72.0 cars/h.',
  );
  expect(text).toContain('8 combinations, 1 skipped');
  expect(JSON.parse(readFileSync(join(cwd, 'best.json'), 'utf8')).designs[2]).toMatchObject({
    id: 'best',
    bands: [{ agents: 2, crew: 1 }],
  });
});

test('search gives the same answer on any number of threads', async () => {
  const line = 'search noisy.json --length 10..16:1 --crew 1,2 --json --threads';
  const [one, three] = await Promise.all([overtakt(`${line} 1`), overtakt(`${line} 3`)]);
  expect(JSON.parse(one).designs).toHaveLength(14);
  expect(three).toBe(one);
});

test('a run until sure is a plain run of as many replications', async () => {
  const { untilSure, ...run } = JSON.parse(await overtakt('run noisy.json --until-sure 0.5 --json'));
  expect(untilSure.sure).toBe(true);
  for (const { saving } of run.comparisons) expect(saving.ci95[1] - saving.mean).toBeLessThanOrEqual(0.005);
  expect(run).toEqual(JSON.parse(await overtakt(`run noisy.json --replications ${run.replications} --json`)));
});

test('a run with prices says when the design pays back', async () => {
  // 27 more cars an hour earn 27,000 a year, against one platform of 54,000.
  expect((await overtakt('run clockwork.json')).replace(/\s+/g, ' ')).toContain(
    'band pays back in 2.0 years, and has a net present value of 54,000 EUR over 4 years',
  );
});

test.each([
  ['sweep noisy.json', 'Name a parameter to vary'],
  ['sweep noisy.json --length 60..50', '--length: "60..50" runs backwards'],
  ['sweep noisy.json --length 10 --buffer 1,2', '--buffer: applies only to a band after the first'],
  ['search noisy.json --length 10 --max-cost 5', '--max-cost: needs prices'],
])('refuses %s', async (line, message) => {
  const { status, stdout, stderr } = await launch(line.split(' '), { cwd }).ended;
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});
