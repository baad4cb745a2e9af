// `run --server` against a small stand-in, for moments that a real server cannot be held at.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { ENGINE_VERSION } from '@overtakt/engine';
import { expect, onTestFinished, test } from 'vitest';
import { smallLine } from '../../../api/test/support/lines.js';
import { launch } from '../support/processes.js';

async function runAgainst(answer: (field: string, response: ServerResponse) => void) {
  const server = createServer(async (request, response) => {
    const { query } = (await json(request)) as { query: string };
    answer(/\{\s*(\w+)/.exec(query)[1], response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cwd = mkdtempSync(join(tmpdir(), 'overtakt-'));
  writeFileSync(join(cwd, 'line.json'), JSON.stringify(smallLine()));
  onTestFinished(() => {
    server.close().closeAllConnections();
    rmSync(cwd, { recursive: true });
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return launch(['run', 'line.json', '--server', url], { cwd, env: { OVERTAKT_TOKEN: 'token' } });
}

test('Ctrl-C cancels a run whose start has not been confirmed yet', async () => {
  const data = {
    scenarios: { nodes: [] },
    createScenario: { id: 'line' },
    startRun: { id: 'run', engineVersion: ENGINE_VERSION },
    run: { progress: { state: 'QUEUED', done: 0, total: 16 } },
  };
  const asked = [];
  const client = await runAgainst((field, response) => {
    asked.push(field);
    if (field === 'startRun') client.child.kill('SIGINT');
    response.end(JSON.stringify({ data }));
  });
  await client.ended;
  expect(asked).toContain('cancelRun');
});

test("a proxy's refusal of a large upload is told as that", async () => {
  const client = await runAgainst((_, response) => response.writeHead(413).end('<h1>Too large</h1>'));
  expect(await client.ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('too large for the proxy'),
  });
});
