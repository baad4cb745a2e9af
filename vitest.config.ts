import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;

// Generous, because tests start real servers and browsers, and a slow machine must not fail them.
const timeouts = {
  testTimeout: 120_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 60_000, interval: 100 } },
};

// Vite would load the ES build of graphql while libraries get the CommonJS one, and neither accepts the other's types.
const resolve = { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] };

function project(name: string, folder: string, globalSetup: string[] = []) {
  return {
    resolve,
    test: { name, root: join(root, folder), include: ['test/**/*.test.ts'], globalSetup, ...timeouts },
  };
}

const postgres = [join(root, 'apps/api/test/support/database-setup.ts')];
const projects = [
  ...readdirSync(join(root, 'packages')).map((name) => project(name, join('packages', name))),
  ...readdirSync(join(root, 'apps')).map((name) => project(name, join('apps', name), postgres)),
  project('release', '.', postgres),
];

// Vitest would leave a core free, but these tests spend much of their time waiting for other processes.
const maxWorkers = Math.min(availableParallelism(), 8);

export default defineConfig({ test: { projects, maxWorkers, teardownTimeout: 60_000 } });
