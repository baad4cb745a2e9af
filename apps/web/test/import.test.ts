import { utils, write } from '@e965/xlsx';
import { beforeAll, expect, it } from 'vitest';
import { createScenario, expectAccessible, useDashboard } from './support/dashboard.js';
import { button } from './support/reading.js';

const dashboard = useDashboard();
let me;

beforeAll(async () => {
  me = await dashboard.signUp();
});

const TASKS = [
  ['Türlinie'],
  [],
  ['Nr.', 'Tätigkeit', 'Sollzeit (min)', 'Istzeit (min)', 'Vorgänger'],
  [1, 'Dichtung <b>kleben</b>', 0.5, 0.6, '-'],
  [2, 'Scheibe einsetzen', 0.5, 0.4, 1],
  [3, 'Prüfen', 1, 1.2, '1 und 2'],
  ['Summe', null, 2, 2.2],
];
const LOG =
  'Datum;Grund;Dauer\n02.03.2026;Teil fehlt;4\n02.03.2026;Pause;15\n03.03.2026;Kratzer;2,5\n03.03.2026;Teil fehlt;6\n';

const upload = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const total = (page, label) =>
  page
    .locator('dl', { has: page.getByText(label, { exact: true }) })
    .locator('dd')
    .first();
const contentOf = async (id) =>
  (await me.graphql('query ($id: ID!) { scenario(id: $id) { latestVersion { number content } } }', { id }))
    .scenario.latestVersion;

it('goes from a workbook and a log to a finished comparison', async () => {
  const page = await dashboard.open('/import', me);
  const book = write(utils.book_new(utils.aoa_to_sheet(TASKS), 'Zeiten'), { type: 'buffer' });
  await page.getByLabel('Choose or drop your task table').setInputFiles(upload('door.xlsx', book));

  await page.getByText('It is ambiguous which column holds the duration').waitFor();
  expect(await button(page, 'Next').isDisabled()).toBe(true);
  await page.getByLabel('Column C, Sollzeit (min), holds').selectOption('duration');
  await expect.poll(() => total(page, 'Work in all').textContent()).toBe('120 s');
  const rows = page.getByRole('table', { name: 'Rows as read' });
  expect(await rows.getByRole('row').nth(1).getByRole('cell').allTextContents()).toEqual([
    '1',
    'Dichtung <b>kleben</b>',
    '30',
    '',
  ]);
  await expectAccessible(page);
  await button(page, 'Next').click();

  await page.getByLabel('Choose or drop your downtime log').setInputFiles(upload('stops.csv', LOG));
  await page.getByText('Check row 2, cell C2').waitFor();
  await page.getByLabel('Unit of the durations').selectOption('min');
  await page.getByLabel('What happens with Kratzer').selectOption('7');
  await button(page, 'Leave out those that sound planned').click();
  await page.getByLabel('Cars made while the log was kept').fill('100');
  await page.getByText('3 stops make 0.03 errors a car.').waitFor();
  await expectAccessible(page);
  await button(page, 'Next').click();
  await button(page, 'Skip this step').click();

  await page.getByLabel('Cycle time').fill('50');
  await page.getByText('door.xlsx, sheet "Zeiten", row 6').waitFor();
  await page.getByLabel('Cycle time').fill('60');
  await page.getByText('2 stations at a cycle time of 60 s').waitFor();
  await expectAccessible(page);
  await button(page, 'Save and run').click();

  await page.waitForURL(/\/run\?id=/);
  const id = new URL(page.url()).searchParams.get('id');
  const query = 'query ($id: ID!) { run(id: $id) { state scenario { id } } }';
  await expect.poll(async () => (await me.graphql(query, { id })).run.state).toBe('DONE');
  const { run } = await me.graphql(query, { id });
  await page
    .getByText(/Flexible band .* 500 cars/)
    .first()
    .waitFor();
  const { content } = await contentOf(run.scenario.id);
  expect(content.product.tasks.map(({ duration, station }) => [duration, station])).toEqual([
    [30, 1],
    [30, 1],
    [60, 2],
  ]);
  expect(content.errors).toMatchObject({
    perCar: 0.03,
    kinds: [
      { name: 'Teil fehlt', group: 8, share: 2, duration: { values: [240, 360] } },
      { name: 'Kratzer', group: 7, share: 1, duration: { values: [150] } },
    ],
  });
});

it('adds an order list to a scenario as a new version, and stores nothing before that', async () => {
  const id = await createScenario(me, 'door-line');
  const page = await dashboard.open(`/import?into=${id}&step=orders`, me);
  const zone = page.getByLabel('Choose or drop your order list');
  await zone.setInputFiles(upload('empty.csv', ''));
  await page.getByText('The file is empty.').waitFor();
  await button(page, 'Remove').click();

  await zone.setInputFiles(upload('orders.csv', 'order,winch\n1,yes\n2,no\n3,no\n'));
  await expect.poll(() => total(page, 'Cars').textContent()).toBe('3');
  await button(page, 'Next').click();
  await page.getByText('No task uses these options').waitFor();
  expect((await contentOf(id)).number).toBe(1);

  await button(page, 'Save and edit').click();
  await page.waitForURL(/\/scenario\?id=/);
  const { number, content } = await contentOf(id);
  expect(number).toBe(2);
  expect(content.cars.sequence.map(({ options }) => options)).toEqual([['winch'], [], []]);
});
