import type { Page } from 'playwright-core';
import { report } from './report.js';

const TASKS = 15_000;
const EDITS = 5;
const SCROLL_FRAMES = 120;

export async function timeLargeTable(page: Page, address: string) {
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
  for (let edit = 1; edit <= EDITS; edit++) {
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
