import { beforeAll, expect, it } from 'vitest';
import { createScenario, expectAccessible, finishedRun, useDashboard } from './support/dashboard.js';
import { button, card } from './support/reading.js';

const dashboard = useDashboard();
let me;

beforeAll(async () => {
  me = await dashboard.signUp();
});

// The belt takes 9 × 30 + 20 s as it is, and 10 × 20 s with even loads. The flexible band takes 58 s.
const UNEVEN = {
  format: 1,
  name: 'Uneven line',
  product: {
    tasks: [1, 1, 1, 2].map((station, index) => ({ id: `t${index}`, duration: 10, station })),
    constraints: [1, 2, 3].map((index) => ({ type: 'delay', from: `t${index - 1}`, to: `t${index}` })),
  },
  cars: { count: 9 },
  designs: [
    { id: 'line', bands: [{ layout: 'conventional', stations: 2, cycleTime: 20 }] },
    { id: 'flex', bands: [{ layout: 'flexible', length: 58, speed: 1, agents: 9, crew: 1 }] },
  ],
};

it('balances a draft in the editor, after naming a task that is too long', async () => {
  const id = await createScenario(me, UNEVEN);
  const page = await dashboard.open(`/scenario?id=${id}&tab=loads`, me);
  await button(page, 'Balance').click();
  const dialog = page.getByRole('dialog', { name: 'Balance the line' });
  const cycleTime = dialog.getByRole('textbox', { name: 'Cycle time' });

  await cycleTime.fill('9');
  await cycleTime.press('Enter');
  await dialog.getByText('Task "t0" takes 10 s').waitFor();

  await cycleTime.fill('15');
  await button(dialog, 'Find a balance').click();
  await dialog.getByRole('heading', { name: '4 stations at a cycle time of 15 s' }).waitFor();

  await dialog.getByText('Shortest cycle').click();
  await button(dialog, 'Find a balance').click();
  await dialog.getByRole('heading', { name: '2 stations at a cycle time of 20 s' }).waitFor();
  await dialog.getByText('Proven best').waitFor();
  await expectAccessible(page);

  await button(dialog, 'Apply the balance').click();
  await button(page, 'Save').last().click();
  await page.getByText('Saved as version 2').waitFor();
  const { scenario } = await me.graphql(
    'query ($id: ID!) { scenario(id: $id) { latestVersion { content } } }',
    { id },
  );
  expect(scenario.latestVersion.content.product.tasks.map(({ station }) => station)).toEqual([1, 1, 2, 2]);
});

it('shows on a result how much of the saving a better balance wins', async () => {
  const runId = await finishedRun(me, await createScenario(me, UNEVEN));
  const page = await dashboard.open(`/run?id=${runId}&tab=why`, me);
  const rebalance = card(page, 'Rebalance the baseline');
  await button(rebalance, 'Rebalance').click();
  await rebalance.getByText('a better balance alone saves 31.0%').waitFor();
  expect(await rebalance.textContent()).toContain(
    'That is 39% of the 80.0% that flex saves; against the rebalanced line it still saves 71.0%.',
  );
  await expectAccessible(page);
});
