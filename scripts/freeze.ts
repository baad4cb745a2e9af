// Records what this release promises, in test/release/fixtures/VERSION. See docs/promises.md.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseScenario, scenarioJsonSchema } from '@overtakt/engine';
import { call, CALLS } from '../test/release/support/calls.js';
import { FIXTURES, listFixtures, listReleases, readFixture } from '../test/release/support/releases.js';
import { currentSurface } from '../test/release/support/surface.js';
import { readManifest, ROOT } from './tools.js';

/** Nothing can generate these, so each release starts from the last one's. */
const WRITTEN = ['scenarios', 'inputs', 'library.ts'];

const { version } = readManifest(ROOT);
const folder = join(FIXTURES, version);

function record(path: string, value: unknown, indent?: number): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), `${JSON.stringify(value, null, indent)}\n`);
}

if (!existsSync(folder)) {
  const previous = listReleases().at(-1)!;
  for (const name of WRITTEN) cpSync(join(FIXTURES, previous, name), join(folder, name), { recursive: true });
} else if (!process.argv.includes('--force')) {
  console.error(
    `Release ${version} has its fixtures. If it is not out yet, add --force to record them anew.`,
  );
  process.exit(2);
}

for (const name of ['opened', 'output']) rmSync(join(folder, name), { recursive: true, force: true });
for (const name of listFixtures(version, 'scenarios')) {
  record(`opened/${name}`, parseScenario(readFixture(version, 'scenarios', name)));
}
for (const [name, line] of Object.entries(CALLS)) record(`output/${name}.json`, await call(version, line));
record('scenario.schema.json', scenarioJsonSchema());
record('surface.json', await currentSurface(), 2);
await import('./freeze-server.js');
