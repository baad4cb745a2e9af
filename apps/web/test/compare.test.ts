import readWorkbook from 'read-excel-file/node';
import { beforeAll, expect, it } from 'vitest';
import { createScenario, expectAccessible, finishedRun, useDashboard } from './support/dashboard.js';
import { card, rowsOf, savedFromMenu, textOfReport } from './support/reading.js';
import { belt, ONE_MISSING_PART } from './support/worked-plants.js';

/** 21 moves of 80 s. Car 3 enters at 160 s and is clear at 460 s, 220 s late: 1,900 s, or 37.9 cars an hour. */
const FASTER_BELT = {
  ...ONE_MISSING_PART,
  name: 'South doors',
  cars: { count: 20 },
  designs: [{ id: 'belt:80', name: '=1+1', bands: [belt(80)] }],
};

const dashboard = useDashboard();
let north, south, northRun;

beforeAll(async () => {
  north = await dashboard.signUp({ teamName: 'North' });
  south = await dashboard.signUp({ teamName: '<b>South</b>' });
  northRun = await finishedRun(north, await createScenario(north, ONE_MISSING_PART));
});

it('ranks the designs of two teams once one has shared, and can be saved, sent on and exported', async () => {
  const southScenario = await createScenario(south, FASTER_BELT);
  await finishedRun(south, southScenario);

  const page = await dashboard.open('/compare', north);
  await page.getByRole('button', { name: 'Choose designs' }).click();
  await page.getByRole('checkbox', { name: 'Line', exact: true }).check();
  await page.getByRole('checkbox', { name: 'Band', exact: true }).check();
  expect(await page.getByRole('checkbox').count()).toBe(2);
  await page.getByRole('button', { name: 'Compare 2 designs' }).click();
  await card(page, 'The answer').getByText('18.5 cars/h more than the baseline, Line').waitFor();

  const { viewer } = await north.graphql('{ viewer { defaultTeam { id } } }');
  await south.graphql(
    'mutation ($scenario: ID!, $team: ID!) { shareScenario(scenarioId: $scenario, teamId: $team) { id } }',
    {
      scenario: southScenario,
      team: viewer.defaultTeam.id,
    },
  );
  await page.getByRole('button', { name: 'Choose designs' }).click();
  await page.getByRole('checkbox', { name: '=1+1' }).check();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Compare 3 designs' }).click();

  // South's saving is in time for each car: 95 s against 130 s.
  const ranking = [
    ['1', 'Band', 'North', '46.2', '18.5', '40.0', '13.0', '10'],
    ['2', '=1+1', '<b>South</b>', '37.9', '10.2', '26.9', '31.7', '20'],
    ['3', 'Line', 'North', '27.7', '–', '–', '21.7', '10'],
  ];
  const rankingOn = (page) =>
    expect.poll(async () => (await rowsOf(card(page, 'Ranking'))).map((row) => row.slice(0, 8)));
  await rankingOn(page).toEqual(ranking);
  expect(await card(page, 'The answer').textContent()).toMatch(/same cars/);
  expect(await card(page, 'What is compared').textContent()).toMatch(/100.*80/);
  await expect
    .poll(() => card(page, 'Throughput by error level').locator('.recharts-line-curve').count())
    .toBe(3);
  await expectAccessible(page);

  const menu = page.getByRole('button', { name: 'Export' });
  expect(String((await savedFromMenu(menu, 'CSV file')).bytes)).toMatch(/,'=1\+1,.*37\.8947368421/);
  const report = await savedFromMenu(menu, 'One-page report');
  expect(await textOfReport(page, report.bytes)).toContain('=1+1<b>South</b>37.9');
  const sheets = await readWorkbook((await savedFromMenu(menu, 'Excel workbook')).bytes);
  expect(sheets.flatMap(({ data }) => data)).toContainEqual(
    expect.arrayContaining(['=1+1', '<b>South</b>', expect.closeTo(37.8947, 3)]),
  );

  await page.getByRole('button', { name: 'Save', exact: true }).first().click();
  await page.getByLabel('Name').fill('Doors, both plants');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Doors, both plants' }).waitFor();

  const teammate = await dashboard.open(
    '/compare',
    await dashboard.signUp({ invitedBy: north, role: 'VIEWER' }),
  );
  await teammate.getByRole('link', { name: 'Doors, both plants' }).click();
  await rankingOn(teammate).toEqual(ranking);

  // Sharing went one way only.
  const outsider = await dashboard.open(page.url(), south);
  await outsider.getByText('This comparison could not be made').waitFor();
});

it('takes another baseline, which the Back button undoes', async () => {
  const page = await dashboard.open(`/run?id=${northRun}`, north);
  await page.getByRole('main').getByRole('link', { name: 'Compare' }).click();
  await page.getByRole('button', { name: 'Actions for Band' }).click();
  await page.getByRole('menuitem', { name: 'Make it the baseline' }).click();
  await page.getByText('Line makes 18.5 cars/h fewer than the baseline, Band').waitFor();
  await page.goBack();
  await page.getByText('Band makes 18.5 cars/h more than the baseline, Line').waitFor();
});
