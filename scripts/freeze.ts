// Records what this release promises, in test/release/fixtures/VERSION. See docs/promises.md.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseScenario, scenarioJsonSchema } from '@overtakt/engine';
import { call, CALLS } from '../test/release/support/calls.js';
import { outcomeOf, OUTCOMES } from '../test/release/support/outcomes.js';
import { FIXTURES, listFixtures, listReleases, readFixture } from '../test/release/support/releases.js';
import { currentSurface } from '../test/release/support/surface.js';
import { readManifest, ROOT } from './tools.js';

/** Nothing can generate these, so each release starts from the last one's. */
const WRITTEN = ['scenarios', 'inputs', 'library.ts'];

const { version } = readManifest(ROOT);
const folder = join(FIXTURES, version);

if (!existsSync(folder)) {
  const previous = listReleases().at(-1)!;
  for (const name of WRITTEN) cpSync(join(FIXTURES, previous, name), join(folder, name), { recursive: true });
} else if (!process.argv.includes('--force')) {
  console.error(
    `Release ${version} has its fixtures. If it is not out yet, add --force to record them anew.`,
  );
  process.exit(2);
}

// All is gathered before anything is replaced, so that a failure leaves the folder as it was.
const records = new Map([
  ['scenario.schema.json', JSON.stringify(scenarioJsonSchema())],
  ['surface.json', JSON.stringify(await currentSurface(), null, 2)],
]);
for (const name of listFixtures(version, 'scenarios')) {
  records.set(`opened/${name}`, JSON.stringify(parseScenario(readFixture(version, 'scenarios', name))));
}
for (const [name, line] of Object.entries(CALLS)) {
  records.set(`output/${name}.json`, JSON.stringify(await call(version, line)));
}
const outcomes = [];
for (const line of OUTCOMES) outcomes.push(await outcomeOf(version, line));
records.set('outcomes.json', JSON.stringify(outcomes, null, 2));

for (const name of ['opened', 'output']) {
  rmSync(join(folder, name), { recursive: true, force: true });
  mkdirSync(join(folder, name));
}
for (const [path, json] of records) writeFileSync(join(folder, path), `${json}\n`);
await import('./freeze-server.js');
await import('./freeze-http.js');
