import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * A path below the root of the checkout or of the installed package. This module lies at a different depth in
 * each, so the root is found by what it holds.
 */
export function installedPath(relativePath: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'prisma', 'migrations'))) {
    if (dirname(folder) === folder) throw new Error('The installation has no prisma/migrations folder.');
    folder = dirname(folder);
  }
  return join(folder, relativePath);
}
