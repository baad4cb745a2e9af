import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';

export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true });

/** The text of each row of the table inside, without its headings. */
export async function rowsOf(scope: Locator): Promise<string[][]> {
  await scope.locator('tbody tr').first().waitFor();
  return scope
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

/** Opens a chart's figures and reads them. */
export async function figuresOf(chart: Locator): Promise<string[][]> {
  await chart.getByRole('button', { name: 'Show the figures' }).click();
  return rowsOf(chart);
}

/** The file that a click saves. */
export async function savedBy(control: Locator): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The words of a saved report, as a browser shows them. */
export function textOfReport(page: Page, html: Buffer): Promise<string> {
  const body = String(html).replace(/<head>.*<\/head>/s, '');
  return page.evaluate((text) => new DOMParser().parseFromString(text, 'text/html').body.textContent, body);
}

export async function savedFromMenu(menu: Locator, item: string) {
  await menu.click();
  return savedBy(menu.page().getByRole('menuitem', { name: item }));
}
