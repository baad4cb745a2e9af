import { listExamples } from '@overtakt/examples';
import { beforeAll, describe, expect, test } from 'vitest';
import { issueToken, resetPassword } from '../../src/accounts/administration.js';
import { API_LIMITS } from '../../src/limits.js';
import { Client, useApi } from '../support/api.js';

const api = useApi({ worker: false });
const PASSWORD = 'a long password';
let administrator: Client;
let firstAnswers: Response[];

const signUp = (email: string, more = {}) =>
  api.stranger().post('/api/auth/sign-up/email', { name: 'Planner', email, password: PASSWORD, ...more });
const signIn = (email: string, password = PASSWORD) =>
  api.stranger().post('/api/auth/sign-in/email', { email, password });
const invite = async (args = 'role: EDITOR') =>
  (await administrator.ask(`mutation { createInvitation(${args}) { token } }`)).token;

function withCookie(response: Response) {
  expect(response.status).toBe(200);
  return new Client(api.url, { cookie: response.headers.getSetCookie()[0].split(';')[0] }).identified();
}

const invited = async (email: string) => withCookie(await signUp(email, { invitation: await invite() }));

beforeAll(async () => {
  expect(await api.stranger().ask('{ server { needsSetUp } }')).toEqual({ needsSetUp: true });
  firstAnswers = await Promise.all([signUp('first@example.com'), signUp('second@example.com')]);
  administrator = await withCookie(firstAnswers.find(({ ok }) => ok));
});

describe('signing up', () => {
  test('of two who come first at once, one sets the server up and gets the examples', async () => {
    expect(firstAnswers.map(({ status }) => status).sort()).toEqual([200, 403]);
    expect(await administrator.ask('{ viewer { isAdministrator teams { name viewerRole } } }')).toEqual({
      isAdministrator: true,
      teams: [{ name: 'Planning', viewerRole: 'OWNER' }],
    });
    expect((await administrator.ask('{ scenarios { totalCount } }')).totalCount).toBe(listExamples().length);
  });

  test('an invitation lets one person in, with its role', async () => {
    const invitation = await invite('role: VIEWER');
    const answers = await Promise.all(
      ['a', 'b'].map((name) => signUp(`${name}@example.com`, { invitation })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
    const person = await withCookie(answers.find(({ ok }) => ok));
    expect(await person.ask('{ viewer { isAdministrator teams { name viewerRole } } }')).toEqual({
      isAdministrator: false,
      teams: [{ name: 'Planning', viewerRole: 'VIEWER' }],
    });
  });

  test('an invitation survives a refused sign-up, and not its expiry', async () => {
    const invitation = await invite('email: "Only@Example.com"');
    const look = () => api.stranger().ask(`{ invitation(token: "${invitation}") { teamName email } }`);
    expect((await signUp('other@example.com', { invitation })).status).toBe(400);
    expect((await signUp('only@example.com', { invitation, password: 'short' })).status).toBe(400);
    expect(await look()).toEqual({ teamName: 'Planning', email: 'only@example.com' });

    await api.database.query(`UPDATE invitation SET "expiresAt" = now() - interval '1 second'`);
    expect(await look()).toBeNull();
    expect((await signUp('only@example.com', { invitation })).status).toBe(404);
  });

  test('open sign-up gives a team of their own, and no way into an existing account', async () => {
    await administrator.ask('mutation { setOpenSignUp(open: true) { openSignUp } }');
    const person = await withCookie(await signUp('open@example.com'));
    expect(await person.ask('{ scenarios { totalCount } }')).toEqual({ totalCount: 0 });
    await api.person('Scripts', 'script@example.com');
    expect((await signUp('SCRIPT@example.com')).status).toBe(400);

    await administrator.ask('mutation { setOpenSignUp(open: false) { openSignUp } }');
    expect((await signUp('late@example.com')).status).toBe(403);
  });
});

describe('sessions', () => {
  test('the cookie is out of reach of scripts and of other sites', async () => {
    const cookie = firstAnswers.find(({ ok }) => ok).headers.getSetCookie()[0];
    expect(cookie).toMatch(/HttpOnly/);
    expect(cookie).toMatch(/SameSite=Lax/);

    const query = { query: '{ viewer { id } }' };
    expect((await administrator.post('/graphql', query, { origin: api.url })).status).toBe(200);
    for (const origin of ['https://example.com', 'http://127.0.0.1:1', 'null']) {
      expect((await administrator.post('/graphql', query, { origin })).status).toBe(403);
      expect((await administrator.post('/api/auth/sign-out', {}, { origin })).status).toBe(403);
      const page = new Client(api.url, { ...administrator.headers, origin });
      await expect(page.subscribe(query.query).next()).rejects.toMatchObject({
        message: expect.stringContaining('403'),
      });
    }
    expect((await administrator.post('/graphql', query, { 'content-type': 'text/plain' })).status).toBe(400);
  });

  test('signing out ends the session and its subscriptions', async () => {
    const person = await invited('leaving@example.com');
    const runId = await person.startRun(await person.createScenario());
    const events = person.subscribe(`subscription { runProgress(runId: "${runId}") { done } }`);
    await events.next();
    await person.post('/api/auth/sign-out', {});
    await expect(events.next()).rejects.toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    expect(await person.ask('{ viewer { id } }')).toBeNull();
  });

  test('signing out does not claim to have ended a session that goes on', async () => {
    await api.database.query(
      `CREATE TABLE holder AS SELECT id FROM session; ALTER TABLE holder ADD FOREIGN KEY (id) REFERENCES session`,
    );
    const { status } = await administrator.post('/api/auth/sign-out', {});
    await api.database.query('DROP TABLE holder');
    expect(status).toBe(500);
  });

  test('a new password, chosen or reset, signs the other sessions out', async () => {
    const email = 'changing@example.com';
    const elsewhere = await invited(email);
    const here = await withCookie(await signIn(' Changing@Example.com '));
    const change = (currentPassword: string) =>
      here.post('/api/auth/change-password', { currentPassword, newPassword: 'another password' });
    expect((await change('not the password')).status).toBe(400);
    const renewed = await withCookie(await change(PASSWORD));
    expect(await elsewhere.ask('{ viewer { id } }')).toBeNull();
    expect((await signIn(email)).status).toBe(401);

    const password = await resetPassword({ databaseUrl: api.database.url, email });
    expect(await renewed.ask('{ viewer { id } }')).toBeNull();
    expect((await withCookie(await signIn(email, password))).id).toBe(here.id);
    await expect(
      resetPassword({ databaseUrl: api.database.url, email: 'nobody@example.com' }),
    ).rejects.toThrow(/Nobody/);
  });

  test('wrong passwords are limited for that account, also when they come at once', async () => {
    await invited('guessed@example.com');
    await invited('spared@example.com');
    const tries = Array.from({ length: API_LIMITS.signInAttempts + 2 }, () =>
      signIn('guessed@example.com', 'wrong password'),
    );
    const statuses = (await Promise.all(tries)).map(({ status }) => status).sort();
    expect(statuses).toEqual([...Array(API_LIMITS.signInAttempts).fill(401), 429, 429]);
    expect((await signIn('guessed@example.com')).status).toBe(429);
    expect((await signIn('spared@example.com')).status).toBe(200);
  });

  test.each([['{'], [{}], [{ email: 1, password: [] }], [{ email: 'a\0@example.com', password: PASSWORD }]])(
    'the form %j is refused',
    async (body) => {
      expect((await api.stranger().post('/api/auth/sign-in/email', body)).status).toBe(400);
    },
  );
});

describe('tokens and teams', () => {
  test('no secret is stored or logged as it was given', async () => {
    const { secret } = await administrator.ask('mutation { createToken(name: "Script") { secret } }');
    const invitation = await invite();
    const stored = JSON.stringify([
      api.log,
      ...(await Promise.all(
        ['token', 'invitation', 'account'].map((table) => api.database.query(`SELECT * FROM ${table}`)),
      )),
    ]);
    for (const text of [secret, invitation, PASSWORD]) expect(stored).not.toContain(text);
  });

  test("each of a person's tokens works in its own team by default", async () => {
    const [doors, seats] = [
      await api.person('Doors', 'both@example.com'),
      await api.person('Seats', 'both@example.com'),
    ];
    expect(doors.id).toBe(seats.id);
    const id = await seats.createScenario();
    expect((await doors.ask(`{ scenario(id: "${id}") { team { name } } }`)).team.name).toBe('Seats');
    expect((await api.person(' doors ')).teamId).toBe(doors.teamId);
    await expect(
      issueToken({ databaseUrl: api.database.url, email: 'planner', team: 'Doors' }),
    ).rejects.toThrow(/not an email/);
  });

  test('a team keeps an owner, even if its two owners leave at once', async () => {
    const first = await api.person();
    const { teamId } = first;
    expect(
      await first.refusal(
        `mutation { setMemberRole(teamId: "${teamId}", userId: "${first.id}", role: EDITOR) { id } }`,
      ),
    ).toMatch(/needs an owner/);
    const second = await api.teammate(first, 'OWNER');
    const refusals = await Promise.all(
      [first, second].map((owner) => owner.refusal(`mutation { leaveTeam(teamId: "${teamId}") }`)),
    );
    expect(refusals.filter((refusal) => refusal.includes('needs an owner'))).toHaveLength(1);
  });

  test("a removed owner's invitations go with them", async () => {
    const owner = await api.person();
    const removed = await api.teammate(owner, 'OWNER');
    const { token } = await removed.ask('mutation { createInvitation(role: OWNER) { token } }');
    await owner.ask(`mutation { removeMember(teamId: "${owner.teamId}", userId: "${removed.id}") }`);
    expect(await removed.refusal(`mutation { acceptInvitation(token: "${token}") { id } }`)).toMatch(
      /^NOT_FOUND/,
    );
  });
});
