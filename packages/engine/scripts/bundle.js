// Node loads one file several times faster than two hundred, and each command and each thread waits for that.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

function notice(name, file) {
  const folder = dirname(fileURLToPath(import.meta.resolve(`${name}/package.json`)));
  return `/*! Includes ${name}.\n\n${readFileSync(join(folder, file), 'utf8')}*/`;
}

await build({
  absWorkingDir: join(import.meta.dirname, '..'),
  entryPoints: ['dist/index.js'],
  outfile: 'dist/bundle.js',
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  mainFields: ['module'],
  minifySyntax: true,
  footer: { js: [notice('zod', 'LICENSE'), notice('jsonc-parser', 'LICENSE.md')].join('\n') },
});
