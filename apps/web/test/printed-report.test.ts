import { parseScenario, runExperiment } from '@overtakt/engine';
import { exampleScenario, listExamples } from '@overtakt/examples';
import { runReport } from '@overtakt/report';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { expectAccessible } from './support/accessibility.js';
import { launchChromium } from './support/chromium.js';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

const sheetsOf = (pdf) => pdf.toString('latin1').match(/\/Type\s*\/Page\b/g).length;

it.each(listExamples().map(({ name }) => name))('the report of %s prints on one sheet', async (name) => {
  const example = exampleScenario(name);
  const cars = { ...example.cars, count: 60, pool: undefined };
  const scenario = parseScenario({
    ...example,
    cars,
    experiment: { ...example.experiment, replications: 2, warmUpCars: 10 },
  });
  const page = await (await browser.newContext()).newPage();
  await page.setContent(runReport({ scenario, run: runExperiment(scenario), team: 'Planning' }));

  for (const format of ['A4', 'Letter']) expect(sheetsOf(await page.pdf({ format }))).toBe(1);
  await expectAccessible(page);
});
