import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { graphqlClient } from '../../../cli/test/support/processes.js';
import { launchChromium } from './chromium.js';
import { startServer } from './server.js';

export { expectAccessible } from './accessibility.js';

export const PASSWORD = 'a long test password';

export interface Person {
  name: string;
  email: string;
  cookie: string;
  /** Sends an operation as this person; returns its data or throws. */
  graphql: ReturnType<typeof graphqlClient>;
}

/**
 * Gives a test file a browser and a server of its own. Pages close after each test, which fails if one of them
 * logged an error or asked another host for anything.
 */
export function useDashboard() {
  let server: Awaited<ReturnType<typeof startServer>>;
  let browser: Browser;
  let first: Person | undefined;
  let people = 0;
  const contexts: BrowserContext[] = [];
  const problems: string[] = [];
  const allowed: RegExp[] = [];

  beforeAll(async () => {
    await Promise.all([
      startServer().then((it) => (server = it)),
      launchChromium().then((it) => (browser = it)),
    ]);
  });
  afterEach(async () => {
    const unexpected = problems.filter((problem) => !allowed.some((pattern) => pattern.test(problem)));
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    problems.length = allowed.length = 0;
    expect(unexpected, 'errors in the browser').toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /**
   * The first person is the administrator, whose team has the examples. Each later one joins the team of
   * `invitedBy` in `role`, or else gets a team of their own.
   */
  async function signUp(
    options: { name?: string; teamName?: string; invitedBy?: Person; role?: string } = {},
  ) {
    const number = ++people;
    const { name = `Planner ${number}`, teamName = `Team ${number}`, invitedBy, role = 'EDITOR' } = options;
    const email = `planner${number}@example.com`;
    const invited = await invitedBy?.graphql(`mutation { createInvitation(role: ${role}) { token } }`);
    const opener = invited ? undefined : first;
    await opener?.graphql('mutation { setOpenSignUp(open: true) { openSignUp } }');
    const response = await fetch(`${server.url}/api/auth/sign-up/email`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: server.url },
      body: JSON.stringify({
        name,
        email,
        password: PASSWORD,
        teamName,
        invitation: invited?.createInvitation.token,
      }),
    });
    if (!response.ok) throw new Error(`Sign-up failed: ${await response.text()}`);
    await opener?.graphql('mutation { setOpenSignUp(open: false) { openSignUp } }');
    const cookie = response.headers.getSetCookie()[0].split(';')[0];
    const person: Person = {
      name,
      email,
      cookie,
      graphql: graphqlClient(server.url, { cookie, origin: server.url }),
    };
    first ??= person;
    return person;
  }

  /** Opens `path` in a new browser profile, signed in as `person` if given. */
  async function open(path: string, person?: Person, options?: BrowserContextOptions): Promise<Page> {
    const laptop = { viewport: { width: 1440, height: 900 }, locale: 'en-GB', timezoneId: 'UTC' };
    const context = await browser.newContext({ baseURL: server.url, ...laptop, ...options });
    contexts.push(context);
    context.setDefaultTimeout(60_000);
    context.on('weberror', (failure) => problems.push(failure.error().stack ?? failure.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`);
    });
    context.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(server.url))
        problems.push(`Asked for ${request.url()}`);
    });
    if (person) {
      const [name, value] = person.cookie.split(/=(.*)/);
      await context.addCookies([{ name, value, url: server.url, httpOnly: true }]);
    }
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  return {
    get server() {
      return server;
    },
    signUp,
    open,
    /** For the rest of this test, such errors are expected. */
    allowErrors: (...patterns: RegExp[]) => void allowed.push(...patterns),
  };
}

/** Saves a scenario, given as its content or as the name of an example, and returns its id. */
export async function createScenario(person: Person, scenario: object | string): Promise<string> {
  const { created } =
    typeof scenario === 'string'
      ? await person.graphql(
          'mutation ($name: String!) { created: createScenarioFromExample(name: $name) { id } }',
          { name: scenario },
        )
      : await person.graphql(
          'mutation ($content: JSON!) { created: createScenario(content: $content) { ... on Scenario { id } ... on InvalidScenario { message } } }',
          { content: scenario },
        );
  if (!created.id) throw new Error(created.message);
  return created.id;
}

/** Runs a scenario to its end and returns the run's id. */
export async function finishedRun(person: Person, scenarioId: string): Promise<string> {
  const { startRun: run } = await person.graphql('mutation ($id: ID!) { startRun(scenarioId: $id) { id } }', {
    id: scenarioId,
  });
  const state = async () =>
    (await person.graphql('query ($id: ID!) { run(id: $id) { state } }', run)).run.state;
  await vi.waitFor(async () => expect(await state()).toBe('DONE'), { timeout: 120_000, interval: 100 });
  return run.id;
}
