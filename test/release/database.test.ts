import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createTestDatabase } from '../../apps/api/test/support/database.js';
import { bearer, graphqlClient, outputOf, startService } from '../../apps/cli/test/support/processes.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');

test.each(readdirSync(FIXTURES))('the database of release %s opens whole', async (release) => {
  const { email, password, token, queued, query, variables, answer } = JSON.parse(
    readFileSync(join(FIXTURES, release, 'database.json'), 'utf8'),
  );
  const database = await createTestDatabase({ empty: true });
  onTestFinished(database.drop);
  const env = { DATABASE_URL: database.url };
  await outputOf(['restore', join(FIXTURES, release, 'database.backup')], { env });
  const server = await startService(['serve', '--port', '0', '--no-worker'], { env });
  onTestFinished(async () => void (await server.stop()));
  const graphql = graphqlClient(server.url, bearer(token));

  expect(await graphql(query, variables)).toMatchObject(answer);

  const signIn = await fetch(`${server.url}/api/auth/sign-in/email`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: server.url },
    body: JSON.stringify({ email, password }),
  });
  expect(signIn.status).toBe(200);

  // A backup holds no queue, yet the run that was waiting in it is taken up.
  const worker = await startService(['worker', '--threads', '1'], { env });
  onTestFinished(async () => void (await worker.stop()));
  await expect.poll(() => graphql(`{ run(id: "${queued}") { state } }`)).toEqual({ run: { state: 'DONE' } });
});
