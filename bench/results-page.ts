// How soon the results of the thesis's study are usable, and how soon the what-if follows a slider.
// Needs `npm run build`. It starts a server and a browser of its own.
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { graphqlClient, startService } from '../apps/cli/test/support/processes.js';
import { launchChromium } from '../apps/web/test/support/chromium.js';

const VISITS = 5;
const STEPS_PER_SLIDER = 4;
const SLIDERS = ['Error level', 'Length', 'Speed', 'Agents', 'Crew', 'Spots'];
const DRAG_FRAMES = 120;
const REPLAY_FRAMES = 300;

const chartDrawn = () => document.querySelector('.recharts-cartesian-axis') !== null && performance.now();
const stageDrawn = () => (document.querySelector('canvas')?.width ?? 0) > 300 && performance.now();

function report(label: string, milliseconds: number[]) {
  const sorted = milliseconds.toSorted((a, b) => a - b);
  const column = (value: number) => `${value.toFixed(0)} ms`.padStart(10);
  console.log(label.padEnd(46) + column(sorted[sorted.length >> 1]) + column(sorted[sorted.length - 1]));
}

async function runThesis(page: Page, url: string) {
  const data = { name: 'Planner', email: 'planner@example.com', password: 'a long benchmark password' };
  await page.request.post('/api/auth/sign-up/email', { data, headers: { origin: url } });
  const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
  const graphql = graphqlClient(url, { cookie, origin: url });
  const { scenario } = await graphql(
    'mutation { scenario: createScenarioFromExample(name: "thesis") { id } }',
  );
  const { run } = await graphql('mutation ($id: ID!) { run: startRun(scenarioId: $id) { id } }', scenario);
  await page.goto(`/run?id=${run.id}`);
  await page.getByRole('main').getByRole('link', { name: 'Compare' }).waitFor();
  return run.id as string;
}

async function timeVisits(page: Page, label: string, address: string, ready = chartDrawn) {
  const times: number[] = [];
  for (let visit = 0; visit < VISITS; visit++) {
    await page.goto(address, { waitUntil: 'commit' });
    const drawn = await page.waitForFunction(ready);
    times.push((await drawn.jsonValue()) as number);
  }
  report(label, times);
}

// As text, since the compiler would add calls of its own helpers to a function.
const IN_PAGE = `
  const frame = () => new Promise(requestAnimationFrame);
  const estimate = () => document.querySelector('[data-stale]');
  const step = (slider, steps) => {
    slider.stepUp(steps);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  };
  window.timeMove = async (slider) => {
    const start = performance.now();
    step(slider, 1);
    do await frame(); while (estimate().dataset.stale === 'true');
    await frame();
    const first = performance.now() - start;
    while (estimate().ariaBusy === 'true') await frame();
    return { first, last: performance.now() - start };
  };
  window.timeFrames = async (frames, slider) => {
    const gaps = [];
    for (let index = 0, last = await frame(); index < frames; index++) {
      if (slider) step(slider, index < frames / 2 ? 1 : -1);
      const now = await frame();
      gaps.push(now - last);
      last = now;
    }
    return gaps;
  };`;

declare const timeMove: (slider: Element) => Promise<{ first: number; last: number }>;
declare const timeFrames: (frames: number, slider?: Element) => Promise<number[]>;

async function timeWhatIf(page: Page, runId: string) {
  const slider = (name: string): Locator => page.getByRole('slider', { name });
  await page.goto(`/run?id=${runId}&tab=what-if`);
  await page.locator('[data-stale=false][aria-busy=false]').waitFor();
  await page.evaluate(IN_PAGE);

  const moves: { first: number; last: number }[] = [];
  for (const name of SLIDERS) {
    for (let step = 0; step < STEPS_PER_SLIDER; step++)
      moves.push(await slider(name).evaluate((input) => timeMove(input)));
    await page.getByRole('button', { name: 'Reset' }).click();
  }
  report(
    `What-if: first estimate (${moves.length} moves)`,
    moves.map(({ first }) => first),
  );
  report(
    'What-if: all replications',
    moves.map(({ last }) => last),
  );
  report(
    'What-if: between frames while dragging',
    await slider('Length').evaluate((input, frames) => timeFrames(frames, input), DRAG_FRAMES),
  );
}

async function timeReplay(page: Page, runId: string) {
  await timeVisits(page, 'Replay, opened ten hours in', `/replay?run=${runId}&t=36000`, stageDrawn);
  await page.evaluate(IN_PAGE);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  report(
    'Replay: between frames while playing',
    await page.evaluate((frames) => timeFrames(frames), REPLAY_FRAMES),
  );
}

const folder = await mkdtemp(join(tmpdir(), 'overtakt-bench-'));
const server = await startService(['serve', '--port', '0', '--data', folder]);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ baseURL: server.url, viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(180_000);
  const runId = await runThesis(page, server.url);
  console.log(
    `The thesis's study in headless Chromium, on ${availableParallelism()} cores shared with the server.`,
  );
  console.log(
    'A view counts from a full page load to its first chart; a move, until its estimate is painted.\n',
  );
  console.log(`${''.padEnd(46)}${'median'.padStart(10)}${'slowest'.padStart(10)}`);
  await timeVisits(page, 'Results', `/run?id=${runId}`);
  await timeVisits(page, 'Why', `/run?id=${runId}&tab=why`);
  const compare = page.getByRole('main').getByRole('link', { name: 'Compare' });
  await timeVisits(page, 'Comparison', (await compare.getAttribute('href')) ?? '');
  await timeReplay(page, runId);
  await timeWhatIf(page, runId);
} finally {
  await browser.close();
  await server.stop();
  await rm(folder, { recursive: true });
}
