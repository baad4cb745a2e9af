#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout runs its workspaces; an installed package has only their copies (see scripts/stage.js).
const entry = ['../apps/cli/dist/main.js', '../dist/node_modules/@overtakt/cli/dist/main.js']
  .map((path) => new URL(path, import.meta.url))
  .find(existsSync);

if (entry) {
  await import(new URL('../bin/overtakt.js', entry).href);
} else {
  console.error('Overtakt has not been built. Run "npm run build" first.');
  process.exitCode = 1;
}
