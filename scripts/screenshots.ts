// Follows docs/tutorial.md in a real browser, and saves its pictures and the README's in docs/images.
// Needs `npm run build`.
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { runToTheEnd, withScratchDashboard } from './scratch-dashboard.js';

const FOLDER = join(import.meta.dirname, '../docs/images');
const PIXEL_RATIO = 1.5;
const MOST_ERRORS_TRIED = 100;

async function picture(page: Page, name: string, height = 800) {
  await page.setViewportSize({ width: 1280, height });
  await page.mouse.move(0, 0);
  await page.locator('[aria-busy=true]:visible').first().waitFor({ state: 'detached' });
  await page.evaluate(async () => {
    scrollTo(0, 0);
    // Charts measure themselves in one frame and draw in a later one.
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
  });
  await page.screenshot({ path: join(FOLDER, `${name}.png`), animations: 'disabled' });
  console.log(`docs/images/${name}.png`);
}

await withScratchDashboard(async (page) => {
  const main = page.getByRole('main');
  const dialog = page.getByRole('dialog');
  const press = (name: string | RegExp, within = main) =>
    within.getByRole('button', { name, exact: true }).first().click();
  const follow = (name: string) => main.getByRole('link', { name, exact: true }).click();
  const charts = () => page.locator('.recharts-cartesian-axis').first().waitFor({ state: 'attached' });

  await page.getByRole('button', { name: 'Run the example' }).waitFor();
  await picture(page, 'first-visit', 720);

  await runToTheEnd(page, 'Run the example');
  const firstRun = page.url();
  await charts();
  await picture(page, 'results', 976);

  await follow('Replay');
  // On to a moment that shows the point: the belt stands still while a parked car is passed.
  for (let error = 0; error < MOST_ERRORS_TRIED; error++) {
    await press('Next error');
    await page.getByRole('slider', { name: 'Time' }).press('ArrowRight');
    if (/stands still[^]*parked/.test(await main.innerText())) break;
  }
  await page.getByRole('heading', { name: 'Replay' }).click();
  await picture(page, 'replay', 810);

  await page.goto(firstRun);
  await main.getByRole('link', { name: "The thesis's study" }).click();
  await press('Share');
  await dialog.getByLabel('Share with').selectOption('Everyone on this server');
  await press('Share', dialog);
  await dialog.getByLabel('Access of Everyone on this server').waitFor();
  await press('Done', dialog);

  await page.getByRole('button', { name: /^Team:/ }).click();
  await page.getByRole('menuitem', { name: 'New team' }).click();
  await dialog.getByLabel('Name').fill('North plant');
  await press('Create team', dialog);
  await page.getByRole('button', { name: 'Team: North plant' }).waitFor();
  await press('More actions');
  await page.getByRole('menuitem', { name: 'Fork' }).click();
  await dialog.getByLabel('Name').fill('Shorter band');
  await press('Fork', dialog);
  await page.getByRole('heading', { name: 'Shorter band' }).waitFor();

  const band = page.getByRole('region', { name: 'Flexible band' });
  await band.getByRole('textbox', { name: 'Length', exact: true }).fill('56');
  await band.getByRole('textbox', { name: 'Name', exact: true }).fill('56 m band');
  await page.getByLabel('What changed').fill('Four metres less');
  await picture(page, 'editor', 960);

  await runToTheEnd(page, 'Save and run');
  await follow('Compare');
  await press('Choose designs');
  await dialog.getByRole('checkbox', { name: 'Flexible band', exact: true }).check();
  await press('Compare 3 designs', dialog);
  await page.getByRole('region', { name: 'Ranking' }).getByText('Planning').waitFor();
  await press('Save');
  await dialog.getByLabel('Name').fill('56 m against 60 m');
  await press('Save', dialog);
  await page.getByRole('heading', { name: '56 m against 60 m' }).waitFor();
  await charts();
  await picture(page, 'comparison', 1000);
}, PIXEL_RATIO);
