// Records how a server on this release's backup answers over HTTP, and what `run --server` prints.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bearer, graphqlClient, outputOf, startService } from '../apps/cli/test/support/processes.js';
import { call, CALL_ON_SERVER } from '../test/release/support/calls.js';
import { answersOf, requestsFor } from '../test/release/support/http.js';
import { FIXTURES, readFixture } from '../test/release/support/releases.js';
import { listPages } from '../test/release/support/surface.js';
import { readManifest, ROOT } from './tools.js';

const { version } = readManifest(ROOT);
const { token, variables } = JSON.parse(readFixture(version, 'database.json'));
const folder = mkdtempSync(join(tmpdir(), 'overtakt-'));
const serve = (...flags: string[]) => startService(['serve', '--port', '0', '--data', folder, ...flags]);

await outputOf(['restore', join(FIXTURES, version, 'database.backup'), '--data', folder]);
let server = await serve('--no-worker');
try {
  const { runs } = await graphqlClient(
    server.url,
    bearer(token),
  )(`{ runs(scenarioId: "${variables.id}") { nodes { id state } } }`);
  const done = runs.nodes.filter(({ state }) => state === 'DONE').map(({ id }) => id);
  const requests = requestsFor(variables.id, done, listPages());
  const answers = await answersOf(server.url, token, requests);
  const exchanges = requests.map((request, index) => ({ request, answer: answers[index] }));

  await server.stop();
  server = await serve();
  const run = await call(version, CALL_ON_SERVER, { url: server.url, token });
  writeFileSync(join(FIXTURES, version, 'http.json'), `${JSON.stringify({ exchanges, run })}\n`);
} finally {
  await server.stop();
  rmSync(folder, { recursive: true, force: true });
}
