// How soon each view of the dashboard is usable with the thesis's study, and how the task table copes with
// 15,000 rows. Needs `npm run build`. It starts a server and a browser of its own.
import { availableParallelism } from 'node:os';
import type { Page } from 'playwright-core';
import { runToTheEnd, withScratchDashboard } from '../scripts/scratch-dashboard.js';

const VISITS = 5;
const TASKS = 15_000;
const SCROLL_FRAMES = 120;
const CHART = '.recharts-cartesian-axis';

function report(label: string, milliseconds: number[]) {
  const sorted = milliseconds.toSorted((a, b) => a - b);
  const cells = [sorted[sorted.length >> 1], sorted[sorted.length - 1]].map((time) =>
    `${time.toFixed(0)} ms`.padStart(10),
  );
  console.log(label.padEnd(40) + cells.join(''));
}

async function timeView(page: Page, label: string, address: string, usable: string) {
  const times: number[] = [];
  for (let visit = 0; visit < VISITS; visit++) {
    await page.goto(address, { waitUntil: 'commit' });
    const seen = await page.waitForFunction(
      (selector) => document.querySelector(selector) && performance.now(),
      usable,
    );
    times.push(Number(await seen.jsonValue()));
  }
  report(label, times);
}

async function timeLargeTable(page: Page, address: string) {
  await page.goto(address);
  const cell = page.getByRole('textbox', { name: 'Duration (s), row 1', exact: true });
  const lines = Array.from(
    { length: TASKS },
    (_, index) => `t${index}\t0.01\t1\t${index % 10 > 0 ? `t${index - 1}` : ''}`,
  );
  const pasted = await cell.evaluate(
    async (input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const start = performance.now();
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    ['Id\tDuration\tStation\tPredecessors', ...lines].join('\n'),
  );
  await page.getByText('15,000 added').waitFor();
  report('Pasting 15,000 tasks', [pasted]);

  const edits: number[] = [];
  for (let edit = 1; edit <= VISITS; edit++) {
    await page.locator('[data-keeping=kept]').waitFor();
    await cell.fill(String(edit));
    edits.push(
      await cell.evaluate(async (input) => {
        const start = performance.now();
        input.blur();
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        return performance.now() - start;
      }),
    );
  }
  report('Changing a cell among them', edits);

  const gaps = await page.getByRole('grid', { name: 'Tasks' }).evaluate(async (grid, frames) => {
    const times: number[] = [];
    while (times.length <= frames) {
      grid.parentElement?.scrollBy(0, 100);
      times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, index) => time - times[index]);
  }, SCROLL_FRAMES);
  report('Between frames while scrolling them', gaps);
}

await withScratchDashboard(async (page) => {
  await runToTheEnd(page, 'Run the example');
  const linkTo = async (name: string) =>
    (await page.getByRole('main').getByRole('link', { name }).first().getAttribute('href')) ?? '';
  const run = page.url();
  const [scenario, replay, comparison] = await Promise.all(
    ["The thesis's study", 'Replay', 'Compare'].map(linkTo),
  );

  console.log(
    `Headless Chromium, on ${availableParallelism()} cores shared with the server; ${VISITS} visits to each view.`,
  );
  console.log("A view counts from the start of a full page load until the study's data is in the page.\n");
  console.log(`${''.padEnd(40)}${'median'.padStart(10)}${'slowest'.padStart(10)}`);
  await timeView(page, 'Home', '/', 'ul[aria-label=Scenarios] li');
  await timeView(page, 'Editor: designs', scenario, '[aria-label^="Floor plan"]');
  await timeView(page, 'Editor: tasks', `${scenario}&tab=tasks`, '[role=gridcell] input');
  await timeView(page, 'Editor: station loads', `${scenario}&tab=loads`, CHART);
  await timeView(page, 'Editor: errors', `${scenario}&tab=errors`, CHART);
  await timeView(page, 'Editor: history', `${scenario}&tab=history`, 'ul[aria-label=Versions] li');
  await timeView(page, 'Results', run, CHART);
  await timeView(page, 'Comparison', comparison, CHART);
  await timeView(page, 'Replay', replay, '[role=timer]');
  await timeView(page, 'Settings', '/settings', 'ul[aria-label=Members] li');
  await timeLargeTable(page, `${scenario}&tab=tasks`);
});
