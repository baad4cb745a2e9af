import { readFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { ONE_ERROR } from '../../../packages/report/test/support/runs';
import { createScenario, expectAccessible, finishedRun, useDashboard } from './support/dashboard.js';

const dashboard = useDashboard();
let planner;
let runId;

beforeAll(async () => {
  planner = await dashboard.signUp();
});

async function openReplay(query, otherRun?: string) {
  const run = otherRun ?? (runId ??= await finishedRun(planner, await createScenario(planner, ONE_ERROR)));
  const page = await dashboard.open(`/replay?run=${run}&${query}`, planner);
  const lane = (name) => page.getByRole('region', { name, exact: true });
  return {
    page,
    lane,
    clock: () => page.getByRole('timer').textContent(),
    text: (name) => lane(name).textContent(),
    cars: (name) =>
      lane(name)
        .getByRole('img', { name: /from the exit back/ })
        .getAttribute('aria-label'),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
  };
}

it('opens in mid-run with the cars that are on the bands, and scrubs on one clock', async () => {
  const { page, clock, text, cars } = await openReplay('t=150');
  await expect.poll(clock).toBe('0:02:30');
  expect(await text('Line')).toContain('The belt stands still (0:50): Loose clip on car 1 at station 1');
  expect(await text('Flex')).toContain('Car 1 is parked in P1 while 1 car moves on');
  expect(await cars('Flex')).toMatch(/cars 2, 1 \(parked\)$/);
  await expectAccessible(page);

  await page.getByRole('slider', { name: 'Time' }).fill('400');
  await expect.poll(() => text('Flex')).toMatch(/Done at 0:06:40.*2 ahead 3 of 3 out/);
  expect(await text('Line')).toContain('1 of 3 out');
  await expect.poll(() => page.url()).toContain('t=400');

  await page.getByLabel('Error level').selectOption('0');
  await expect.poll(() => text('Line')).toMatch(/Done at 0:06:40.*3 of 3 out/);
});

it('jumps to the next error, steps by key, and plays to the end', async () => {
  const { page, clock, text, press } = await openReplay('t=0');
  await press('Next error');
  await expect.poll(clock).toBe('0:00:30');
  expect(await text('Line')).toContain('Loose clip on car 1');
  expect(await page.getByRole('button', { name: 'Next error' }).isDisabled()).toBe(true);

  await page.getByLabel('Speed').selectOption('300');
  await page.getByRole('slider', { name: 'Time' }).press('ArrowRight');
  await expect.poll(clock).toBe('0:05:30');
  await press('Play');
  await page.getByRole('button', { name: 'Play again' }).waitFor();
  expect(await clock()).toBe('0:08:50');
  expect(await text('Line')).toContain('3 of 3 out');
});

it("charts a clicked car, and fetches no other car's tasks", async () => {
  const { page, lane, clock } = await openReplay('t=150');
  const carsWithTasks = new Set();
  page.on('request', (request) => {
    const body = request.postDataJSON();
    if (body?.query.includes('tasks')) carsWithTasks.add(body.variables.car);
  });
  await page.reload();
  await expect.poll(clock).toBe('0:02:30');

  // Car 1 is in the middle of the first of two stations, which is a little over a quarter of the way.
  const stage = lane('Line').locator('canvas');
  const { width, height } = await stage.boundingBox();
  await stage.click({ position: { x: width * 0.295, y: height / 2 } });

  const chart = page.getByRole('region', { name: 'Car 1 in Flex' });
  await chart.getByText('2 tasks in 400.0 s, from 0:00:00 to 0:06:40.').waitFor();
  await page.getByText('2 tasks in 330.0 s').waitFor();
  await chart.getByRole('button', { name: 'Save', exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Save as CSV' }).click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    /Task,Fit the seal,0,40.*Error,Loose clip,30,230.*Parked,P1,30,230.*Task,glass,40,65/s,
  );
  expect([...carsWithTasks]).toEqual([1]);
  await expectAccessible(page);
});

it('replays bands in series, up to the limit of a very long run', async () => {
  const belt = { layout: 'conventional', stations: 1, cycleTime: 100 };
  const scenario = {
    format: 1,
    product: { tasks: [1, 2].map((band) => ({ id: `task ${band}`, duration: 10, station: 1, band })) },
    cars: { count: 20_000 },
    designs: [{ id: 'Plant', bands: [belt, { ...belt, cycleTime: 500, buffer: 1 }] }],
  };
  const run = await finishedRun(planner, await createScenario(planner, scenario));
  const { page, text } = await openReplay('t=350', run);
  await expect.poll(() => text('Plant')).toContain('Band 1 · The belt waits: the next buffer is full (0:50)');

  // A quarter of 100 + 20,000 × 500 s is replayed, in which (2,500,025 − 100) ÷ 500 cars leave.
  await page.getByText('the clock stops at 694:27:05').waitFor();
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await expect.poll(() => text('Plant')).toContain('4,999 of 20,000 out');
});

it('says so when there is no such run', async () => {
  const { page } = await openReplay('', 'missing');
  await expect.poll(() => page.getByRole('main').textContent()).toContain('No such run');
});
