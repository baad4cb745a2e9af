// npm run fuzz -w packages/files -- [CASES] [FIRST_SEED]
// The cases run in a child process, so that one that hangs or outgrows its memory is named too.
import { fork } from 'node:child_process';
import { runFuzzCase } from './fuzz.js';

const HEAP_MEGABYTES = 512;
const SECONDS_FOR_A_CASE = 20;
const [cases = 50_000, first = 0] = process.argv.slice(2).map(Number);

if (process.send) {
  const outcomes = { read: 0, refused: 0, failed: 0 };
  for (let seed = first; seed < first + cases; seed++) {
    await new Promise((resolve) => process.send(seed, resolve));
    outcomes[await runFuzzCase(seed).catch((error) => (console.error(error.message), 'failed'))]++;
  }
  console.log(outcomes);
  process.exit(outcomes.failed > 0 ? 1 : 0);
}

const execArgv = [...process.execArgv, `--max-old-space-size=${HEAP_MEGABYTES}`];
const child = fork(import.meta.filename, process.argv.slice(2), { execArgv });
let seed;
let watchdog;
child.on('message', (next) => {
  seed = next;
  if (seed > first && seed % 5000 === 0) console.error(`${seed - first} of ${cases} cases`);
  watchdog = watchdog?.refresh() ?? setTimeout(() => child.kill('SIGKILL'), SECONDS_FOR_A_CASE * 1000);
});
child.on('exit', (status, signal) => {
  if (signal) console.error(`Seed ${seed} took more than ${SECONDS_FOR_A_CASE} s or ${HEAP_MEGABYTES} MB.`);
  process.exit(status ?? 1);
});
