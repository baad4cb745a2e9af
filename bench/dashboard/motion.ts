import type { Locator, Page } from 'playwright-core';
import { report } from './report.js';

const STEPS_PER_SLIDER = 4;
const SLIDERS = ['Error level', 'Length', 'Speed', 'Agents', 'Crew', 'Spots'];
const DRAG_FRAMES = 120;
const REPLAY_FRAMES = 300;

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

export async function timeWhatIf(page: Page, address: string) {
  const slider = (name: string): Locator => page.getByRole('slider', { name });
  await page.goto(address);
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

export async function timePlaying(page: Page, address: string) {
  await page.goto(address);
  await page.evaluate(IN_PAGE);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  report(
    'Replay: between frames while playing',
    await page.evaluate((frames) => timeFrames(frames), REPLAY_FRAMES),
  );
}
