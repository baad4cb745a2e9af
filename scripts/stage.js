import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeWorkspaces, ROOT } from './tools.js';

/**
 * Lays the built workspaces out in dist/ as the package ships them. There they find each other by name, and
 * everything else among the root's dependencies. npm's own bundling would pack those too, and with them one
 * platform's Postgres.
 */
export function stage() {
  const dist = join(ROOT, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const { folder, manifest } of nodeWorkspaces()) {
    const target = join(dist, 'node_modules', manifest.name);
    mkdirSync(target, { recursive: true });
    for (const entry of ['package.json', 'dist', ...(manifest.bin ? ['bin'] : [])]) {
      cpSync(join(folder, entry), join(target, entry), { recursive: true });
    }
  }
  const library = "export * from './node_modules/@overtakt/engine/dist/public.js';\n";
  for (const file of ['index.js', 'index.d.ts']) writeFileSync(join(dist, file), library);
}
