import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createTestDatabase } from '../../apps/api/test/support/database.js';
import { bearer, graphqlClient, outputOf, startService } from '../../apps/cli/test/support/processes.js';
import { call } from './support/calls.js';
import { answersOf, breaksIn } from './support/http.js';
import { breakingChanges } from './support/json-shape.js';
import { FIXTURES, listReleases, readFixture } from './support/releases.js';

describe.each(listReleases())('a server on the database of release %s', (release) => {
  const { email, password, token, queued, query, variables, answer } = JSON.parse(
    readFixture(release, 'database.json'),
  );
  const { exchanges, run } = JSON.parse(readFixture(release, 'http.json'));
  const closers: (() => Promise<unknown>)[] = [];
  let env: { DATABASE_URL: string };
  let url: string;
  const graphql = (text: string, values = {}) => graphqlClient(url, bearer(token))(text, values);

  beforeAll(async () => {
    const database = await createTestDatabase({ empty: true });
    closers.push(database.drop);
    env = { DATABASE_URL: database.url };
    await outputOf(['restore', join(FIXTURES, release, 'database.backup')], { env });
    const server = await startService(['serve', '--port', '0', '--no-worker'], { env });
    closers.push(server.stop);
    url = server.url;
  });

  afterAll(async () => {
    for (const close of closers.reverse()) await close();
  });

  test('opens it whole', async () => {
    expect(await graphql(query, variables)).toMatchObject(answer);
    const signIn = await fetch(`${url}/api/auth/sign-in/email`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: url },
      body: JSON.stringify({ email, password }),
    });
    expect(signIn.status).toBe(200);
  });

  test('answers every request as it did', async () => {
    const answers = await answersOf(
      url,
      token,
      exchanges.map(({ request }) => request),
    );
    const breaks = exchanges.flatMap(({ request, answer: before }, index) =>
      breaksIn(before, answers[index]).map((change) => `${request.path}: ${change}`),
    );
    expect(breaks).toEqual([]);
  });

  describe('with a worker', () => {
    beforeAll(async () => {
      closers.push((await startService(['worker', '--threads', '1'], { env })).stop);
    });

    test('takes up the run that was waiting, although a backup holds no queue', async () => {
      await expect
        .poll(() => graphql(`{ run(id: "${queued}") { state } }`))
        .toEqual({ run: { state: 'DONE' } });
    });

    test('gives `run --server` the JSON that it had, with the id of the run', async () => {
      const { status, output } = await call(release, run.line, { url, token });
      expect(status).toBe(run.status);
      expect(breakingChanges(run.output, output)).toEqual([]);
      expect(await graphql(`{ run(id: "${output.runId}") { state } }`)).toEqual({ run: { state: 'DONE' } });
    });
  });
});
