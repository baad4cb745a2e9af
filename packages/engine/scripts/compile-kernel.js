// Compiles kernel/ to WebAssembly, and writes the bytes as a module, since the engine reads no files.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { transformSync } from 'esbuild';

const folder = join(import.meta.dirname, '..');
const { code } = transformSync(readFileSync(join(folder, 'src/scenario/limits.ts')), { loader: 'ts' });
const { LIMITS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const constants = {
  LIMIT_TASKS: LIMITS.tasks,
  LIMIT_CONSTRAINTS: LIMITS.constraints,
  LIMIT_STEPS: LIMITS.constraintsPerCar,
  LIMIT_TEAM_MEMBERS: LIMITS.teamMembers,
};

// V8 inlines no WebAssembly function, so the small ones of the hot loops have to be inlined here.
binaryen.setAllowInliningFunctionsWithLoops(true);
binaryen.setAlwaysInlineMaxSize(120);

let binary;
const { error } = await asc.main(
  [
    ...['kernel/index.ts', '--baseDir', folder, '--outFile', 'kernel.wasm', '-O3', '--debug'],
    // The kernel allocates nothing, so it needs no run time.
    ...['--runtime', 'stub', '--use', 'abort='],
    ...Object.entries(constants).flatMap(([name, value]) => ['--use', `${name}=${value}`]),
  ],
  { stderr: process.stderr, writeFile: (_, bytes) => (binary = bytes) },
);
if (error) throw error;

mkdirSync(join(folder, 'src/generated'), { recursive: true });
writeFileSync(
  join(folder, 'src/generated/kernel-binary.ts'),
  `export const KERNEL_BINARY: readonly number[] = [${binary.join()}];\n`,
);
