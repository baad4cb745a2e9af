import { expect, it } from 'vitest';
import {
  createScenario,
  expectAccessible,
  finishedRun,
  PASSWORD,
  useDashboard,
} from './support/dashboard.js';
import { button, card } from './support/reading.js';
import { ONE_MISSING_PART } from './support/worked-plants.js';

const dashboard = useDashboard();
let owner;

async function createAccount(page, name, email) {
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await expectAccessible(page);
  await button(page, 'Create account').click();
  await page.getByRole('heading', { name: 'Scenarios' }).waitFor();
}

async function signIn(page, email, password) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

// These tests share one server and go in order: the first sets it up.
it('leads a first visit from no account to a result in one click', async () => {
  const page = await dashboard.open('/');
  await page.getByRole('heading', { name: 'Set up Overtakt' }).waitFor();
  await createAccount(page, 'Administrator', 'administrator@example.com');
  await page.getByRole('list', { name: 'Scenarios' }).waitFor();
  await expectAccessible(page);

  await button(page, 'Run the example').click();
  await page.waitForURL(/\/run\?id=/);
  // The thesis has 29.4% at level 1. The first few replications of the fitted study land near it.
  const answer = page.getByText(/makes 700 cars in .* less time than/).first();
  const saving = Number(/in ([\d.]+)% less/.exec(await answer.textContent())[1]);
  expect(saving).toBeGreaterThan(22);
  expect(saving).toBeLessThan(37);
});

it('opens sign-up, and comes back to the page that asked for a sign-in', async () => {
  dashboard.allowErrors(/status of 401/);
  const page = await dashboard.open('/settings?tab=server');
  await signIn(page, 'administrator@example.com', 'not the password');
  await page.getByRole('main').getByRole('alert').waitFor();
  expect(await button(page, 'Create an account').count()).toBe(0);
  await signIn(page, 'administrator@example.com', PASSWORD);
  await page.getByLabel(/Let anyone/).click();
  await expect.poll(() => page.getByLabel(/Let anyone/).isChecked()).toBe(true);
  owner = await dashboard.signUp({ name: 'Team owner', teamName: 'Trim <b>shop</b>' });
});

it('invites a colleague, changes their role and removes them', async () => {
  const page = await dashboard.open('/settings', owner);
  await page.getByRole('heading', { name: 'Trim <b>shop</b>' }).waitFor();
  await button(page, 'Invite').click();
  await page.getByRole('dialog').getByLabel('Role').selectOption('Viewer');
  await button(page, 'Create link').click();
  const link = await page.getByLabel('Invitation link').inputValue();
  await expectAccessible(page);

  const colleague = await dashboard.open(link);
  await colleague.getByRole('heading', { name: 'Join Trim <b>shop</b>' }).waitFor();
  await createAccount(colleague, 'Colleague', 'colleague@example.com');
  await colleague.getByText('No scenarios yet').waitFor();
  expect(await button(colleague, 'New scenario').count()).toBe(0);

  await page.reload();
  await page.getByText('No open invitations').waitFor();
  await page.getByLabel('Role of Colleague').selectOption('Editor');
  await expect.poll(() => page.getByLabel('Role of Colleague').inputValue()).toBe('EDITOR');
  await expectAccessible(page);
  await colleague.reload();
  await button(colleague, 'New scenario').waitFor();

  await page.getByLabel('Role of Team owner').selectOption('Viewer');
  expect(await page.getByRole('main').getByRole('alert').textContent()).toMatch(/owner/);

  await button(page, 'Remove Colleague').click();
  await button(page.getByRole('dialog'), 'Remove').click();
  await page.getByLabel('Role of Colleague').waitFor({ state: 'detached' });
  await colleague.reload();
  await colleague.getByRole('heading', { name: 'You are in no team' }).waitFor();
  await colleague.goto(link);
  await colleague.getByRole('heading', { name: 'This invitation is no longer valid' }).waitFor();
});

it("shows a teammate's work at home as it happens, and only in that team", async () => {
  const page = await dashboard.open('/', owner, { colorScheme: 'dark' });
  await page.getByText('No scenarios yet').waitFor();
  await finishedRun(owner, await createScenario(owner, ONE_MISSING_PART));
  // 780 s against 1,300 s.
  await page.getByRole('link', { name: 'Band saves 40.0%' }).waitFor();
  await expect.poll(() => card(page, 'Recent activity').textContent()).toContain('Door line');
  await expectAccessible(page);

  await page.getByLabel('Search scenarios').fill('paint');
  await page.getByText('Nothing matches “paint”').waitFor();

  await page.getByRole('button', { name: /^Team:/ }).click();
  await page.getByRole('menuitem', { name: 'New team' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Paint shop');
  await page.keyboard.press('Enter');
  await page.getByText('No scenarios yet').waitFor();
  await page.reload();
  await button(page, 'Team: Paint shop').waitFor();
});

it('makes a token that works until it is revoked', async () => {
  const page = await dashboard.open('/settings?tab=tokens', owner);
  await button(page, 'New token').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Laptop');
  await button(page, 'Create token').click();
  const secret = await page.getByLabel('Token', { exact: true }).inputValue();
  const whoAmI = async () => {
    const headers = { authorization: `Bearer ${secret}`, 'content-type': 'application/json' };
    const response = await fetch(`${dashboard.server.url}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query: '{ viewer { name } }' }),
    });
    return (await response.json()).data?.viewer?.name;
  };
  expect(await whoAmI()).toBe('Team owner');

  await page.keyboard.press('Escape');
  await button(page, 'Revoke Laptop').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await page.getByText('No tokens').waitFor();
  expect(await whoAmI()).toBeUndefined();
});

it('changes the password, and signs out and in with it', async () => {
  const page = await dashboard.open('/settings?tab=account', owner);
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill('another long password');
  await button(page, 'Change password').click();
  await page.getByText('Your password is changed.').waitFor();

  await button(page, 'Your account').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  await signIn(page, owner.email, 'another long password');
  await page.getByRole('heading', { name: 'Scenarios' }).waitFor();
});
