import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { startService } from '../apps/cli/test/support/processes.js';
import { launchChromium } from '../apps/web/test/support/chromium.js';

/** Starts the built server on a throw-away folder, sets it up as a first visitor would, and hands over the home page. */
export async function withScratchDashboard(use: (page: Page) => Promise<void>, deviceScaleFactor = 1) {
  const folder = await mkdtemp(join(tmpdir(), 'overtakt-scratch-'));
  const server = await startService(['serve', '--port', '0', '--data', folder]);
  const browser = await launchChromium();
  try {
    const viewport = { width: 1280, height: 800 };
    const context = await browser.newContext({ baseURL: server.url, viewport, deviceScaleFactor });
    context.setDefaultTimeout(180_000);
    const page = await context.newPage();
    await page.goto('/');
    await page.getByLabel('Your name').fill('Planner');
    await page.getByLabel('Email').fill('planner@example.com');
    await page.getByLabel('Password').fill(crypto.randomUUID());
    await page.getByRole('button', { name: 'Create account' }).click();
    await page.getByRole('list', { name: 'Scenarios' }).waitFor();
    await use(page);
  } finally {
    await browser.close();
    await server.stop();
    await rm(folder, { recursive: true });
  }
}

/** Presses a button that starts a run, and waits on the run's page until it is done. */
export async function runToTheEnd(page: Page, button: string) {
  await page.getByRole('button', { name: button, exact: true }).click();
  await page.getByRole('main').getByRole('link', { name: 'Compare' }).waitFor();
}
