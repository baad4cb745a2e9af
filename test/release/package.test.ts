import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputOf } from '../../apps/cli/test/support/processes.js';
import { nodeWorkspaces, readManifest, ROOT } from '../../scripts/tools.js';

const root = readManifest(ROOT);

test('the package depends on exactly what its workspaces need at run time', () => {
  const needed = nodeWorkspaces()
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@overtakt/'));
  const specs = (entries) => [...new Set(entries.map(([name, range]) => `${name}@${range}`))].sort();
  expect(specs(Object.entries(root.dependencies))).toEqual(specs(needed));
});

test('the workspaces have the version of the package', () => {
  expect(new Set(nodeWorkspaces().map(({ manifest }) => manifest.version))).toEqual(new Set([root.version]));
});

test('the copy that is packed holds the command', async () => {
  const command = [process.execPath, join(ROOT, 'dist/node_modules/@overtakt/cli/bin/overtakt.js')];
  expect(await outputOf(['--version'], { command })).toBe(root.version);
});
