import { expect, test } from 'vitest';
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
