// Records what a release promises of its server: the GraphQL schema, a backup, and what the API says of that backup.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { exampleScenario } from '@overtakt/examples';
import { bearer, graphqlClient, outputOf, startService } from '../apps/cli/test/support/processes.js';
import { readManifest, ROOT } from './tools.js';

const EMAIL = 'planner@example.com';
const AXES = '[{ parameter: "length", values: [11, 12, 13] }]';

const target = join(ROOT, 'test/release/fixtures', readManifest(ROOT).version);
const folder = mkdtempSync(join(tmpdir(), 'overtakt-'));
const overtakt = (...args: string[]) => outputOf([...args, '--data', folder]);
const serve = (...flags: string[]) => startService(['serve', '--port', '0', '--data', folder, ...flags]);

let server = await serve();
try {
  const token = await overtakt('token', EMAIL, '--team', 'Planning');
  const paintToken = await overtakt('token', 'paint@example.com', '--team', 'Paint shop');
  await overtakt('token', 'engineer@example.com', '--team', 'Planning');
  const password = await overtakt('reset-password', EMAIL);
  const ask = (query: string, variables = {}, as = token) =>
    graphqlClient(server.url, bearer(as))(query, variables);
  const make = async (field: string, as = token): Promise<string> =>
    (await ask(`mutation { made: ${field} { id } }`, {}, as)).made.id;
  const finish = async (kind: 'run' | 'study', id: string) => {
    while ((await ask(`{ it: ${kind}(id: "${id}") { finishedAt } }`)).it.finishedAt === null)
      await delay(100);
    return id;
  };

  const id = await make('createScenarioFromExample(name: "door-line")');
  const first = await finish('run', await make(`startRun(scenarioId: "${id}", replications: 3)`));
  await ask(
    `mutation ($content: JSON!) { saveScenario(id: "${id}", baseVersion: 1, content: $content, message: "Fewer cars") { __typename } }`,
    {
      content: {
        ...exampleScenario('door-line'),
        name: 'Türen, synthetic',
        cars: { count: 40, interval: 100 },
      },
    },
  );
  const second = await finish('run', await make(`startRun(scenarioId: "${id}", replications: 3, seed: 2)`));
  await make(
    `shareScenario(scenarioId: "${id}", teamId: "${(await ask('{ viewer { defaultTeam { id } } }', {}, paintToken)).viewer.defaultTeam.id}", access: EDIT)`,
  );
  const fork = await make(`forkScenario(id: "${id}")`, paintToken);
  await make(`shareScenario(scenarioId: "${fork}", wholeServer: true)`, paintToken);
  await make(`archiveScenario(id: "${await make('createScenarioFromExample(name: "door-line")')}")`);
  await make(`addComment(scenarioId: "${id}", text: "Is 12 m enough?")`, paintToken);
  await make(`addComment(runId: "${first}", text: "Saves ≥ 1%.\\nSee version 2.")`);
  await make(
    `saveComparison(name: "Both versions", entries: [{ runId: "${first}", design: "line" }, { runId: "${second}", design: "flex" }])`,
  );
  await ask('mutation { createInvitation(role: VIEWER) { path } }');
  for (const kind of ['sweep', 'search']) {
    await finish(
      'study',
      await make(`startStudy(scenarioId: "${id}", spec: { kind: "${kind}", axes: ${AXES} })`),
    );
  }

  await server.stop();
  server = await serve('--no-worker');
  await make(`cancelRun(id: "${await make(`repeatRun(id: "${second}")`)}")`);
  const queued = await make(`repeatRun(id: "${first}")`);

  mkdirSync(target, { recursive: true });
  const query = readFileSync(join(ROOT, 'test/release/everything.graphql'), 'utf8');
  const answer = await ask(query, { id, fork });
  writeFileSync(
    join(target, 'database.json'),
    JSON.stringify({ email: EMAIL, password, token, queued, query, variables: { id, fork }, answer }),
  );
  await overtakt('backup', join(target, 'database.backup'), '--force');
  copyFileSync(join(ROOT, 'apps/api/schema.graphql'), join(target, 'schema.graphql'));
} finally {
  await server.stop();
  rmSync(folder, { recursive: true, force: true });
}
