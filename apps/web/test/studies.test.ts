import { beforeAll, expect, test } from 'vitest';
import { clockwork, noisy, study } from '../../../packages/search/test/support.js';
import { createScenario, expectAccessible, finishedRun, useDashboard } from './support/dashboard.js';

const dashboard = useDashboard();
let planner;
beforeAll(async () => {
  planner = await dashboard.signUp();
});

// In this scenario the band makes 360 × agents ÷ length cars an hour, and the belt 9.
const newScenario = (more = {}) => createScenario(planner, clockwork(more));
const answerOn = (page) => () => page.getByRole('region', { name: 'Answer' }).textContent();
const statOn = (page, label) => () =>
  page
    .locator('dl', { has: page.getByText(label, { exact: true }) })
    .locator('dd')
    .first()
    .textContent();

async function start(scenarioId, spec) {
  const mutation =
    'mutation ($scenarioId: ID!, $spec: JSON!) { startStudy(scenarioId: $scenarioId, spec: $spec) { id } }';
  return (await planner.graphql(mutation, { scenarioId, spec })).startStudy.id;
}

test('a sweep goes from the scenario to a heat map with the figures worked by hand', async () => {
  const page = await dashboard.open(`/scenario?id=${await newScenario()}&tab=studies`, planner);
  await page.getByRole('link', { name: 'New sweep' }).click();
  await page.getByLabel('Values of length').fill('20..10');
  await page.getByText('runs backwards').waitFor();
  expect(await page.getByRole('button', { name: 'Start' }).isDisabled()).toBe(true);
  await page.getByLabel('Values of length').fill('10, 20');
  await page.getByRole('button', { name: 'Add a parameter' }).click();
  await page.getByLabel('Parameter 2', { exact: true }).selectOption({ label: 'Agents' });
  await page.getByLabel('Values of agents').fill('0..2');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start' }).click();

  await page.getByText('Done', { exact: true }).waitFor();
  const cells = () =>
    page
      .getByRole('img', { name: /by Length \(m\) and Agents/ })
      .locator('title')
      .allTextContents();
  await expect
    .poll(cells)
    .toEqual([
      'Length 10 m, agents 1: 36.0 cars/h',
      'Length 10 m, agents 2: 72.0 cars/h',
      'Length 20 m, agents 1: 18.0 cars/h',
      'Length 20 m, agents 2: 36.0 cars/h',
    ]);
  await page.getByLabel('Measure').selectOption('Saving');
  await expect.poll(async () => (await cells())[0]).toBe('Length 10 m, agents 1: 75.0%');
  expect(
    await page.getByRole('table', { name: 'Skipped combinations' }).locator('td').first().textContent(),
  ).toBe('2');
  await expectAccessible(page);
});

test('a search finds the winner within a limit, and one click adds it to the scenario', async () => {
  const id = await newScenario();
  const page = await dashboard.open(`/study/new?scenario=${id}&kind=search`, planner);
  await page.getByLabel('Values of length').fill('10..30:10');
  await page.getByLabel('Values of agents').fill('1..4');
  await page.getByLabel('Limit on agents').fill('3');
  await page.getByRole('button', { name: 'Start' }).click();

  await expect
    .poll(answerOn(page))
    .toContain('The highest throughput comes with length 10 m, agents 3: 108.0 cars/h.');
  await page.getByRole('heading', { name: 'Throughput against area' }).waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Add the winner to the scenario' }).click();
  await page.getByText('Added as design “best”, in version 2.').waitFor();

  await page.reload();
  await page.getByRole('button', { name: 'Add the winner to the scenario' }).click();
  await page.getByText('The scenario has this design already').waitFor();
  const { scenario } = await planner.graphql(
    'query ($id: ID!) { scenario(id: $id) { latestVersion { content } } }',
    { id },
  );
  expect(scenario.latestVersion.content.designs.slice(2)).toMatchObject([
    { id: 'best', bands: [{ length: 10, agents: 3 }] },
  ]);
});

test('a run until sure leads to the full results of its replications', async () => {
  const expected = await study(noisy(), { kind: 'until-sure', halfWidth: 0.005 });
  const id = await createScenario(planner, noisy());
  const page = await dashboard.open(`/study/new?scenario=${id}&kind=until-sure`, planner);
  await page.getByRole('button', { name: 'Start' }).click();
  await expect
    .poll(answerOn(page))
    .toContain(`After ${expected.replications} replications every saving is known to ±0.5 points`);
  await page.getByRole('button', { name: 'Get the full results' }).click();
  await page.waitForURL(/\/run\?/);
  const runId = new URL(page.url()).searchParams.get('id');
  const { run } = await planner.graphql('query ($runId: ID!) { run(id: $runId) { replications } }', {
    runId,
  });
  expect(run.replications).toBe(expected.replications);
});

test('prices typed into the editor give the payback worked by hand, and a low demand takes it away', async () => {
  const id = await newScenario();
  const editor = await dashboard.open(`/scenario?id=${id}&tab=costs`, planner);
  await editor.getByRole('button', { name: 'Add prices' }).click();
  const prices = {
    Currency: 'EUR',
    Years: '4',
    'Discount rate': '0',
    'Cost of a platform': '54000',
    'Hours a year': '1000',
    'Margin per car': '1',
  };
  for (const [label, text] of Object.entries(prices))
    await editor.getByLabel(label, { exact: true }).fill(text);
  await expectAccessible(editor);

  async function saveAndRun(version) {
    await editor.getByRole('button', { name: 'Save', exact: true }).click();
    const query = 'query ($id: ID!) { scenario(id: $id) { latestVersion { number } } }';
    await expect
      .poll(async () => (await planner.graphql(query, { id })).scenario.latestVersion.number)
      .toBe(version);
    return dashboard.open(`/run?id=${await finishedRun(planner, id)}&tab=costs`, planner);
  }

  // 27 more cars an hour earn 27,000 a year.
  const paying = await saveAndRun(2);
  await expect.poll(statOn(paying, 'Payback')).toBe('2.0 years');
  expect(await statOn(paying, 'Net present value')()).toBe('54,000 EUR');
  await paying.getByRole('heading', { name: 'What the answer depends on' }).waitFor();
  await paying
    .getByText("The intervals cover the simulation's randomness, not the prices.")
    .first()
    .waitFor();
  await expectAccessible(paying);

  await editor.getByLabel('Demand').fill('9000');
  const losing = await saveAndRun(3);
  await expect.poll(statOn(losing, 'Payback')).toBe('never');
  expect(await statOn(losing, 'Net present value')()).toBe('−54,000 EUR');
});

test('a study that is under way shows its figures so far, can be cancelled and started again, and says why it failed', async () => {
  const id = await createScenario(planner, noisy(1, 2000));
  const axes = [{ parameter: 'length', values: Array.from({ length: 40 }, (_, index) => 10 + index) }];
  const page = await dashboard.open(
    `/study?id=${await start(id, { kind: 'sweep', axes, replications: 1000 })}`,
    planner,
  );
  await expect.poll(answerOn(page)).toContain('Throughput runs from');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('This study was cancelled').waitFor();
  expect(await answerOn(page)()).toContain('Throughput runs from');

  await page.getByRole('button', { name: 'Start again' }).click();
  await page.getByRole('region', { name: 'Progress' }).waitFor();
  // As if the server had been upgraded under it.
  await dashboard.server.database.query(
    `UPDATE study SET "engineVersion" = '0.9.0' WHERE "scenarioId" = $1`,
    [id],
  );
  await expect
    .poll(() => page.getByRole('main').getByRole('alert').textContent())
    .toMatch(/This study failed.*started on engine 0\.9\.0/);
});
