import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { exampleScenario } from '@overtakt/examples';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { withConnection } from '../../../api/src/database/connection.js';
import { findPostmaster } from '../../../api/src/database/embedded/cluster.js';
import { freePort, openEmbeddedPostgres } from '../../../api/src/database/embedded/index.js';
import { createTestDatabase } from '../../../api/test/support/database.js';
import { bearer, graphqlClient, launch, outputOf, type Service, startService } from '../support/processes.js';

// One server's life, in order: it starts, works, is backed up, stops and starts again.
const cwd = mkdtempSync(join(tmpdir(), 'overtakt-'));
const dataFolder = join(cwd, 'plant data');
const data = ['--data', dataFolder];
const EMAIL = 'planner@example.com';
let server: Service;
let token: string;
let runId: string;

const serve = (flags: string[], env = {}) =>
  startService(['serve', '--port', '0', '--threads', '1', ...flags], { env });
const remoteRun = (file: string, env = { OVERTAKT_TOKEN: token }) =>
  launch(['run', file, '--json', '--server', server.url], { cwd, env });
const graphql = (query: string) => graphqlClient(server.url, bearer(token))(query);

async function failureOf(args: string[], env = {}) {
  const { status, stdout, stderr } = await launch(args, { cwd, env }).ended;
  expect(stdout).toBe('');
  expect(stderr.trimEnd().split('\n')).toHaveLength(1);
  return `${status} ${stderr}`;
}

beforeAll(async () => {
  const scenario = exampleScenario('door-line')!;
  writeFileSync(join(cwd, 'door.json'), JSON.stringify(scenario));
  writeFileSync(
    join(cwd, 'long.json'),
    JSON.stringify({ ...scenario, name: 'Long', cars: { count: 500 }, experiment: { replications: 8_000 } }),
  );
  server = await serve([...data, '--log-level', 'debug']);
  token = await outputOf(['token', EMAIL, '--team', 'Planning', ...data]);
});
afterAll(async () => {
  await server?.stop();
  rmSync(cwd, { recursive: true, force: true });
});

describe('run --server', () => {
  test('prints the local result, and keeps the runs of one file in one scenario', async () => {
    const [local, first] = await Promise.all([
      outputOf(['run', 'door.json', '--json'], { cwd }),
      remoteRun('door.json').ended,
    ]);
    ({ runId } = JSON.parse(first.stdout));
    expect(JSON.parse(first.stdout)).toEqual({ runId, ...JSON.parse(local) });

    await remoteRun('door.json').ended;
    const { runs } = await graphql('{ runs { nodes { scenario { id } } } }');
    expect(runs.nodes).toEqual([runs.nodes[0], runs.nodes[0]]);
  });

  test('Ctrl-C cancels the run on the server', async () => {
    const latest = async () =>
      (await graphql('{ runs(first: 1) { nodes { state progress { done } } } }')).runs.nodes[0];
    const client = remoteRun('long.json');
    await expect.poll(latest).toSatisfy((run) => run.state === 'RUNNING' && run.progress.done > 0);
    await client.stop('SIGINT');
    await expect.poll(latest).toMatchObject({ state: 'CANCELLED' });
  });

  test('a wrong token or address is a fault of the call', async () => {
    const run = (url: string, OVERTAKT_TOKEN: string) =>
      failureOf(['run', 'door.json', '--server', url], { OVERTAKT_TOKEN });
    expect(await run(server.url, 'wrong')).toMatch(/^2 .*does not accept the token/);
    expect(await run('localhost', token)).toMatch(/^2 --server takes an address/);
  });
});

describe('a running server', () => {
  test('is healthy, on loopback', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(await (await fetch(`${server.url}/healthz`)).json()).toEqual({ status: 'ok' });
  });

  test('counts its work for Prometheus', async () => {
    const metrics = await (await fetch(`${server.url}/metrics`)).text();
    // Two runs of 2 designs × 3 levels × 30 replications, and a part of the cancelled one.
    expect(Number(/^overtakt_replications_total (\d+)/m.exec(metrics)?.[1])).toBeGreaterThanOrEqual(360);
    expect(metrics).toMatch(/^overtakt_runs_running 0$/m);
  });

  test('serves the pages under a policy, and answers 404 for others', async () => {
    const page = await fetch(`${server.url}/run?id=1`);
    expect(page.status).toBe(200);
    expect(page.headers.get('content-security-policy')).toMatch(
      /script-src 'self' 'wasm-unsafe-eval'( 'sha256-[^']+')+;/,
    );
    expect(page.headers.get('x-content-type-options')).toBe('nosniff');
    expect((await fetch(`${server.url}/nowhere`)).status).toBe(404);
    expect((await fetch(`${server.url}/%E0%A4%A`)).status).toBe(400);
  });

  test('does not answer to a name that is not its own', async () => {
    const statusFor = (host: string) =>
      new Promise((resolve) =>
        get(`${server.url}/run`, { headers: { host } }, (answer) => resolve(answer.resume().statusCode)),
      );
    expect([await statusFor('localhost:8080'), await statusFor('example.com')]).toEqual([200, 421]);
  });

  test('lets a user in with the password from reset-password, and logs no secret', async () => {
    const password = await outputOf(['reset-password', EMAIL, ...data]);
    const signIn = await fetch(`${server.url}/api/auth/sign-in/email?token=${token}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: server.url },
      body: JSON.stringify({ email: EMAIL, password }),
    });
    expect(signIn.status).toBe(200);

    await expect.poll(() => server.output.stderr).toContain('/api/auth/sign-in/email');
    for (const line of server.output.stderr.trimEnd().split('\n'))
      expect(JSON.parse(line)).toHaveProperty('level');
    for (const secret of [password, token, readFileSync(join(dataFolder, 'postgres.password'), 'utf8')]) {
      expect(server.output.stderr).not.toContain(secret);
    }
  });

  test('is backed up whole, and the backup fills an empty server', async () => {
    const database = await createTestDatabase({ empty: true });
    onTestFinished(database.drop);
    const env = { DATABASE_URL: database.url };
    await outputOf(['backup', 'first.backup', ...data], { cwd });
    await outputOf(['restore', 'first.backup'], { cwd, env });
    await outputOf(['backup', 'second.backup'], { cwd, env });
    const rowsOf = (file: string) =>
      gunzipSync(readFileSync(join(cwd, file)))
        .toString()
        .split('\n')
        .slice(1)
        .sort();
    expect(rowsOf('second.backup')).toEqual(rowsOf('first.backup'));

    const restored = await serve([], env);
    onTestFinished(async () => void (await restored.stop()));
    const download = async ({ url }: Service) =>
      (await fetch(`${url}/download/runs/${runId}.json`, { headers: bearer(token) })).json();
    expect(await download(restored)).toEqual({ ...(await download(server)), replications: 30 });
  });
});

describe('one clear line for', () => {
  test('a port in use', async () => {
    const { port } = new URL(server.url);
    expect(await failureOf(['serve', '--port', port, ...data])).toMatch(
      `1 overtakt: Port ${port} on 127.0.0.1 is in use`,
    );
  });

  test('a database out of reach, without its password', async () => {
    const port = await freePort();
    const line = await failureOf(['worker'], {
      DATABASE_URL: `postgresql://plant:hunter2@127.0.0.1:${port}/plant`,
    });
    expect(line).toMatch(`1 overtakt: Cannot reach the database at 127.0.0.1:${port}/plant`);
    expect(line).not.toContain('hunter2');
  });

  test('a database from a newer version', async () => {
    const database = await createTestDatabase();
    onTestFinished(database.drop);
    await database.query(`INSERT INTO _prisma_migrations VALUES ('1', '', now(), '9999_future')`);
    expect(await failureOf(['serve', '--port', '0'], { DATABASE_URL: database.url })).toMatch(
      /^1 .*newer version.*9999_future/,
    );
  });

  test('a backup that would replace a file, or has no database', async () => {
    expect(await failureOf(['backup', 'door.json', ...data])).toMatch(/^2 door.json exists/);
    expect(await failureOf(['backup', 'new.backup', '--data', 'misspelt'])).toMatch(
      /^2 There is no database in misspelt/,
    );
  });
});

test('SIGTERM stops the server and its Postgres, and the runs are there after a restart', async () => {
  expect(await server.stop()).toMatchObject({ status: 0 });
  expect(findPostmaster(dataFolder)).toBeUndefined();
  server = await serve(data);
  expect(await graphql(`{ run(id: "${runId}") { state } }`)).toEqual({ run: { state: 'DONE' } });
});

test('Ctrl-C ends a command that is waiting for the database, and stops the Postgres that it started', async () => {
  const folder = join(cwd, 'interrupted');
  const postgres = await openEmbeddedPostgres(folder);
  onTestFinished(postgres.close);
  await outputOf(['token', EMAIL, '--team', 'Planning', '--data', folder]);
  await withConnection(postgres.url, async (client) => {
    await client.query('BEGIN; LOCK TABLE _prisma_migrations');
    const backup = launch(['backup', 'never.backup', '--data', folder], { cwd });
    const waiting = async () => (await client.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount;
    await expect.poll(waiting, { timeout: 60_000 }).toBe(1);
    await postgres.close();
    expect(findPostmaster(folder)).toBeDefined();
    expect(await backup.stop('SIGINT')).toMatchObject({ status: 130, stdout: '' });
  });
  expect(findPostmaster(folder)).toBeUndefined();
  expect(readdirSync(cwd).filter((name) => name.startsWith('never'))).toEqual([]);
});
