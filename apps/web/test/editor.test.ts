import { beforeAll, expect, it } from 'vitest';
import { createScenario, expectAccessible, useDashboard } from './support/dashboard.js';
import { button, card, figuresOf, savedFromMenu } from './support/reading.js';
import { HYBRID, ONE_MISSING_PART } from './support/worked-plants.js';

const dashboard = useDashboard();
let me;

beforeAll(async () => {
  me = await dashboard.signUp({ name: 'Line planner' });
});

const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const openTab = (page, name) => page.getByRole('tab', { name }).click();
const plansOf = (scope) =>
  scope
    .getByRole('img', { name: /^(Floor plan|Buffer)/ })
    .evaluateAll((plans) => plans.map((plan) => plan.ariaLabel));

async function edit(scenario, tab = 'designs') {
  const id = await createScenario(me, scenario);
  return { id, page: await dashboard.open(`/scenario?id=${id}&tab=${tab}`, me) };
}

async function save(page, version) {
  await button(page, 'Save').last().click();
  await page.getByText(`Saved as version ${version}`).waitFor();
}

const contentOf = async (id) =>
  (await me.graphql('query ($id: ID!) { scenario(id: $id) { latestVersion { content } } }', { id })).scenario
    .latestVersion.content;

async function pasteInto(cell, text) {
  await cell.focus();
  await cell.page().context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await cell.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await cell.press('ControlOrMeta+v');
}

async function upload(page, name, buffer) {
  await button(page, 'More actions').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: 'Replace from a file' }).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer });
}

it('redraws as one types, shows a fault at its field, and keeps the draft over a reload', async () => {
  const { page, id } = await edit(ONE_MISSING_PART);
  await field(page, 'Length').fill('60');
  await expect
    .poll(() => plansOf(card(page, 'Band')))
    .toEqual(['Floor plan of a flexible band: 60 m, 7 spots']);

  await field(page, 'Crew').fill('3');
  await page.getByText('1 fault to mend before saving').waitFor();
  expect(await field(page, 'Crew').getAttribute('aria-invalid')).toBe('true');
  expect(await button(page, 'Save').isDisabled()).toBe(true);
  await expectAccessible(page);

  await field(page, 'Agents').fill('6');
  await page.locator('[data-keeping="kept"]').waitFor();
  await page.reload();
  await page.getByText('Your unsaved changes are back').waitFor();
  await save(page, 2);
  expect((await contentOf(id)).designs[1].bands[0]).toEqual({
    layout: 'flexible',
    length: 60,
    speed: 0.1,
    agents: 6,
    crew: 3,
  });
});

it("refuses a save over a teammate's, loses neither, and restores an old version", async () => {
  const { page, id } = await edit(ONE_MISSING_PART);
  await field(page, 'Agents').fill('4');
  const teammate = await dashboard.open(
    `/scenario?id=${id}`,
    await dashboard.signUp({ name: 'Teammate', invitedBy: me }),
  );
  await field(teammate, 'Cycle time').fill('95');
  await field(teammate, 'What changed').fill('Faster belt');
  await save(teammate, 2);

  await button(page, 'Save').click();
  const conflict = page.getByRole('dialog', { name: 'Someone saved while you were editing' });
  expect(await conflict.getByRole('list', { name: 'Differences' }).textContent()).toMatch(/100 → 95 s/);
  expect(await conflict.textContent()).toContain('Teammate saved version 2');
  expect((await contentOf(id)).designs[1].bands[0].agents).toBe(2);
  await expectAccessible(page);
  await button(conflict, 'Keep both').click();
  await save(page, 3);
  expect((await contentOf(id)).designs).toMatchObject([
    { bands: [{ cycleTime: 95 }] },
    { bands: [{ agents: 4 }] },
  ]);

  await openTab(page, 'History');
  await page.getByRole('button', { name: /Faster belt/ }).click();
  await card(page, 'Version 2')
    .getByText(/100 → 95 s/)
    .waitFor();
  await expectAccessible(page);
  await button(page, 'Restore').click();
  await button(page.getByRole('dialog'), 'Restore').click();
  await card(page, 'Version 4').waitFor();
  await openTab(page, 'Designs');
  await expect
    .poll(() => Promise.all(['Cycle time', 'Agents'].map((name) => field(page, name).inputValue())))
    .toEqual(['95', '2']);
});

it('lets a viewer look and not touch, until the scenario is shared and forked', async () => {
  const { page, id } = await edit(ONE_MISSING_PART);
  const viewer = await dashboard.open(
    `/scenario?id=${id}`,
    await dashboard.signUp({ invitedBy: me, role: 'VIEWER' }),
  );
  await viewer.getByText('You can view this scenario, but not change or run it.').waitFor();
  expect(await field(viewer, 'Cycle time').inputValue()).toBe('100');
  expect(await viewer.getByRole('main').locator('input:enabled, select:enabled').count()).toBe(0);
  expect(await viewer.getByRole('button', { name: /^(Run|Share|Add|Save)/ }).count()).toBe(0);
  await expectAccessible(viewer);
  await openTab(viewer, 'Tasks');
  expect(await field(viewer, 'Duration (s), row 1').isEditable()).toBe(false);

  const outsider = await dashboard.open(
    `/scenario?id=${id}`,
    await dashboard.signUp({ teamName: 'Paint shop' }),
  );
  await outsider.getByText('There is no such scenario').waitFor();
  await button(page, 'Share').click();
  await page.getByLabel('Share with').selectOption('Paint shop');
  await button(page.getByRole('dialog'), 'Share').click();
  await page.getByLabel('Access of Paint shop').waitFor();
  await expectAccessible(page);

  await outsider.reload();
  await button(outsider, 'Fork').click();
  await button(outsider.getByRole('dialog'), 'Fork').click();
  await outsider.getByText('Forked from version 1 of Door line').waitFor();
  expect(await field(outsider, 'Cycle time').isEditable()).toBe(true);
});

it('edits a plant of several bands, with its buffer and warm-up, and runs it', async () => {
  const { page } = await edit(HYBRID);
  await page.getByRole('radio', { name: 'Final' }).check();
  await field(page, 'Buffer').fill('3');
  await expect
    .poll(() => plansOf(page))
    .toEqual([
      'Floor plan of a conventional band: 6.7 m, 1 station',
      'Buffer for 3 cars',
      'Floor plan of a flexible band: 10 m, 3 spots',
    ]);
  await field(page, 'Agents').fill('2');
  await expectAccessible(page);

  await openTab(page, 'Experiment');
  await field(page, 'Warm-up').fill('10');
  await expect.poll(() => field(page, 'Warm-up').getAttribute('aria-invalid')).toBe('true');
  await field(page, 'Warm-up').fill('2');
  await button(page, 'Save and run').click();
  // With two agents the belt sets the pace: car 10 leaves it at 600 s and the plant at 700 s.
  await page
    .getByText(/51\.4 cars an hour/)
    .first()
    .waitFor();
});

it('takes a paste of 15,000 tasks, keeps few in the page, and leads to a fault among them', async () => {
  const { page, id } = await edit(ONE_MISSING_PART, 'tasks');
  const lines = Array.from(
    { length: 15_000 },
    (_, index) => `t${index + 1}\t0,002\t${index === 9_000 ? 3 : 2}\t${index === 0 ? 'glass' : ''}`,
  );
  await pasteInto(field(page, 'Id, row 1'), ['Id\tDuration\tStation\tPredecessors', ...lines].join('\r\n'));
  await page.getByText('Pasted: 0 tasks changed, 15,000 added.').waitFor();
  expect(await page.getByRole('grid', { name: 'Tasks' }).getByRole('row').count()).toBeLessThan(40);

  await page.getByRole('button', { name: /^Task t9001, station/ }).click();
  await page.locator('[aria-label="Station, row 9003"]:focus').waitFor();
  await page.keyboard.type('1');
  await page.keyboard.press('Enter');
  await page.getByRole('list', { name: 'Faults' }).waitFor({ state: 'detached' });
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByText('Saved as version 2').waitFor();
  expect((await contentOf(id)).product.tasks[9_002]).toEqual({ id: 't9001', duration: 0.002, station: 1 });

  await page.getByLabel('Find a task').fill('glass');
  await field(page, 'Id, row 2').click();
  const graph = card(page, 'Precedence around glass');
  expect((await figuresOf(graph)).map(([from, to]) => [from, to])).toEqual([
    ['seal', 'glass'],
    ['glass', 't1'],
  ]);
  await expectAccessible(page);

  await openTab(page, 'Station loads');
  const loads = await figuresOf(card(page, 'Station loads against the cycle time'));
  expect(loads.map((row) => Number(row[3]))).toEqual([60, 90]);
});

it('downloads its file, takes it back as Windows saves it, and names the line of a fault', async () => {
  const { page } = await edit(ONE_MISSING_PART);
  const { name, bytes } = await savedFromMenu(button(page, 'More actions'), 'Download the file');
  expect([name, JSON.parse(bytes)]).toEqual(['door-line.json', ONE_MISSING_PART]);

  await upload(page, 'typo.json', Buffer.from('{\n"format": 1,\n"nmae": "Door line"\n}'));
  expect(await page.getByRole('dialog').textContent()).toMatch(/Line 3 nmae.*name/);
  await button(page, 'Done').click();

  const changed = bytes
    .toString()
    .replace(/"cycleTime": 100/, '"cycleTime": 80')
    .replaceAll('\n', '\r\n');
  await upload(page, 'door-line.json', Buffer.from(`\uFEFF${changed}`, 'utf16le'));
  await expect.poll(() => field(page, 'Cycle time').inputValue()).toBe('80');
  await button(page, 'Undo').click();
  expect(await field(page, 'Cycle time').inputValue()).toBe('100');
});

it('pictures the durations of an error kind, takes a comment, and archives', async () => {
  const kinds = [{ name: 'Jam', group: 8, duration: { distribution: 'uniform', min: 0, max: 200 } }];
  const { page } = await edit({ ...ONE_MISSING_PART, errors: { perCar: 0.1, kinds } }, 'errors');
  const bins = await figuresOf(card(page, 'How long it lasts'));
  expect(bins).toHaveLength(20);
  for (const [, , percent] of bins) expect(Math.abs(Number(percent) - 5)).toBeLessThan(0.7);
  await expectAccessible(page);

  await openTab(page, 'Comments');
  await field(page, 'Your comment').fill('Is <b>200 s</b> right?');
  await button(page, 'Comment').click();
  await page.getByRole('list', { name: 'Comments' }).getByText('Is <b>200 s</b> right?').waitFor();

  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Archive' }).click();
  await button(page.getByRole('dialog'), 'Archive').click();
  await button(page, 'Bring it back').click();
  await button(page, 'Run').waitFor();
});
