// No container runs here. The services' own commands do, as plain processes on a Postgres that they did not start.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseScenario, runExperiment } from '@overtakt/engine';
import { exampleScenario } from '@overtakt/examples';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { createTestDatabase } from '../../apps/api/test/support/database.js';
import { bearer, graphqlClient, outputOf, startService } from '../../apps/cli/test/support/processes.js';

const { services } = parse(readFileSync(join(import.meta.dirname, '../../docker-compose.yml'), 'utf8'), {
  merge: true,
});

test('the Compose file has no password of its own', () => {
  for (const password of [
    services.postgres.environment.POSTGRES_PASSWORD,
    services.server.environment.PGPASSWORD,
  ]) {
    expect(password).toMatch(/^\$\{POSTGRES_PASSWORD:\?/);
  }
});

test('its server and two workers start together on an empty database, and give the local result', async () => {
  const database = await createTestDatabase({ empty: true });
  onTestFinished(database.drop);
  const env = {
    DATABASE_URL: Object.assign(new URL(database.url), { password: '' }).href,
    PGPASSWORD: new URL(database.url).password,
    OVERTAKT_PUBLIC_URL: '',
  };
  expect(Object.keys(services.worker.environment)).toEqual(Object.keys(env));

  const [server, ...workers] = await Promise.all(
    [services.server, services.worker, services.worker].map(async ({ command }) => {
      const service = await startService([...command, '--host=127.0.0.1', '--port=0', '--threads=1'], {
        env,
      });
      onTestFinished(async () => void (await service.stop()));
      return service;
    }),
  );
  for (const { url } of [server, ...workers]) expect((await fetch(`${url}/healthz`)).status).toBe(200);

  const headers = bearer(await outputOf(['token', 'planner@example.com', '--team', 'Planning'], { env }));
  const graphql = graphqlClient(server.url, headers);
  const { scenario } = await graphql(
    'mutation { scenario: createScenarioFromExample(name: "door-line") { id } }',
  );
  const { run } = await graphql(`mutation { run: startRun(scenarioId: "${scenario.id}") { id } }`);
  await expect.poll(() => graphql(`{ run(id: "${run.id}") { state } }`)).toEqual({ run: { state: 'DONE' } });
  const result = await (await fetch(`${server.url}/download/runs/${run.id}.json`, { headers })).json();
  expect(result).toEqual(runExperiment(parseScenario(exampleScenario('door-line'))));
});
