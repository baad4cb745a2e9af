import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { API_LIMITS } from '../../api/src/limits.js';
import { UPLOAD_MEGABYTES } from '../src/features/import/plan';
import { REPLAY_LIMITS } from '../src/features/replay/limits';
import { WHAT_IF_LIMITS } from '../src/features/what-if/estimator';
import { createScenario, finishedRun, useDashboard } from './support/dashboard.js';

const dashboard = useDashboard();
let planner;

beforeAll(async () => {
  planner = await dashboard.signUp();
});

/** One station, from which a car leaves every 100 s. */
async function runOf(cars: number, replications = 1) {
  const scenario = {
    format: 1,
    product: { tasks: [{ id: 'fit', duration: 10, station: 1 }] },
    cars: { count: cars },
    designs: [{ id: 'Line', bands: [{ layout: 'conventional', stations: 1, cycleTime: 100 }] }],
    experiment: { replications },
  };
  return finishedRun(planner, await createScenario(planner, scenario));
}

async function openWhatIf(replications: number, cores: number) {
  const page = await dashboard.open(`/run?id=${await runOf(1, replications)}`, planner);
  await page.evaluate(
    (value) => void Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
    cores,
  );
  await page.getByRole('tab', { name: 'What if' }).click();
  return page;
}

async function replayToItsEnd(cars: number) {
  const page = await dashboard.open(`/replay?run=${await runOf(cars)}`, planner);
  await page.getByRole('slider', { name: 'Time' }).press('End');
  return page;
}

const count = (value: number) => value.toLocaleString('en');

const CASES = {
  async UPLOAD_MEGABYTES(limit) {
    const bytes = limit * 2 ** 20;
    expect((bytes * 4) / 3).toBeLessThan(API_LIMITS.bodyBytes);
    const folder = mkdtempSync(join(tmpdir(), 'overtakt-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [large, full] = [join(folder, 'large.csv'), join(folder, 'full.csv')];
    const page = await dashboard.open('/import', planner);
    const chooser = page.getByLabel('Choose or drop your task table');

    writeFileSync(large, '');
    truncateSync(large, bytes + 1);
    await chooser.setInputFiles(large);
    await page.getByText(`large.csv is larger than ${limit} M`).waitFor();

    writeFileSync(full, 'id,name,time\na,Fit the seal,5\n'.padEnd(process.env.THOROUGH ? bytes : 2 ** 20));
    await chooser.setInputFiles(full);
    await page.getByRole('table', { name: 'Rows as read' }).getByText('Fit the seal').waitFor();
  },
  async replications(limit) {
    const page = await openWhatIf(limit + 1, 2);
    await page.getByText(RegExp(`(${limit}|${count(limit)}) of \\1 replications`)).waitFor();
  },
  async workers(limit) {
    // With one core left to the page, there is room for one more worker than the limit.
    const page = await openWhatIf(limit + 1, limit + 2);
    await page.getByText(`${limit + 1} of ${limit + 1} replications`).waitFor();
    await expect.poll(() => page.workers().length).toBe(limit);
  },
  async whole(limit) {
    const page = await replayToItsEnd(limit);
    await page.getByText(`${count(limit)} of ${count(limit)} out`).waitFor();
    expect(await page.getByText('the clock stops at').count()).toBe(0);
  },
  async part(limit) {
    const cars = REPLAY_LIMITS.whole + 1;
    const page = await replayToItsEnd(cars);
    await page.getByText('the clock stops at').waitFor();
    await page.getByText(`${count(limit)} of ${count(cars)} out`).waitFor();
  },
};

/** These need long runs, so they wait for THOROUGH. The tests of the replay and the results have shorter ones. */
const SLOW = ['replications', 'whole', 'part'];

it.for(Object.entries({ UPLOAD_MEGABYTES, ...WHAT_IF_LIMITS, ...REPLAY_LIMITS }))(
  'the limit on %s is %d',
  async ([name, limit], { skip }) => {
    skip(SLOW.includes(name) && !process.env.THOROUGH);
    await CASES[name](limit);
  },
);

it('the server traces as much as a replay asks for', () => {
  expect(Math.max(...Object.values(REPLAY_LIMITS))).toBeLessThanOrEqual(API_LIMITS.carsPerTrace);
});
