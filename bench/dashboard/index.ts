// How soon each view is usable with the thesis's study, how the sliders and the replay keep up, and how the task
// table copes with 15,000 rows. Needs `npm run build`. It starts a server and a browser of its own.
import { availableParallelism } from 'node:os';
import type { Page } from 'playwright-core';
import { runToTheEnd, withScratchDashboard } from '../../scripts/scratch-dashboard.js';
import { timeLargeTable } from './large-table.js';
import { timePlaying, timeWhatIf } from './motion.js';
import { printHeadings, report } from './report.js';

const VISITS = 5;
const CHART = '.recharts-cartesian-axis';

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

await withScratchDashboard(async (page) => {
  await runToTheEnd(page, 'Run the example');
  const linkTo = async (name: string) =>
    (await page.getByRole('main').getByRole('link', { name }).first().getAttribute('href')) ?? '';
  const run = page.url();
  const [scenario, replay, comparison] = await Promise.all(
    ["The thesis's study", 'Replay', 'Compare'].map(linkTo),
  );
  const midReplay = `${replay}&t=36000`;

  console.log(
    `Headless Chromium, on ${availableParallelism()} cores shared with the server; ${VISITS} visits to each view.`,
  );
  console.log("A view counts from the start of a full page load until the study's data is in the page.");
  console.log('A move of a slider counts until its estimate is painted.\n');
  printHeadings();
  await timeView(page, 'Home', '/', 'ul[aria-label=Scenarios] li');
  await timeView(page, 'Editor: designs', scenario, '[aria-label^="Floor plan"]');
  await timeView(page, 'Editor: tasks', `${scenario}&tab=tasks`, '[role=gridcell] input');
  await timeView(page, 'Editor: station loads', `${scenario}&tab=loads`, CHART);
  await timeView(page, 'Editor: errors', `${scenario}&tab=errors`, CHART);
  await timeView(page, 'Editor: history', `${scenario}&tab=history`, 'ul[aria-label=Versions] li');
  await timeView(page, 'Results', run, CHART);
  await timeView(page, 'Why', `${run}&tab=why`, CHART);
  await timeView(page, 'Comparison', comparison, CHART);
  await timeView(page, 'Replay, opened ten hours in', midReplay, '[role=timer]');
  await timeView(page, 'Settings', '/settings', 'ul[aria-label=Members] li');
  await timePlaying(page, midReplay);
  await timeWhatIf(page, `${run}&tab=what-if`);
  await timeLargeTable(page, `${scenario}&tab=tasks`);
});
