// Times a search of 500 designs on the thesis's study, as a whole process on two threads. Run `npm run build` first.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { SearchResult } from '@overtakt/search';

const LIMIT_SECONDS = 60;
const GOAL_SECONDS = 10;
const DESIGNS = 500;
// 10 × 5 × 2 × 5 combinations, all feasible.
const RANGES = ['--length', '48..75:3', '--agents', '24..36:3', '--crew', '3,4', '--spots', '3..7'];

const program = fileURLToPath(new URL('../apps/cli/bin/overtakt.js', import.meta.url));
const overtakt = (args: string[], input?: string) =>
  execFileSync(process.execPath, [program, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: 'pipe',
  });

const scenario = overtakt(['example', 'thesis']);
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}`,
);

for (const goal of [[], ['--target', '35']]) {
  const args = ['search', '-', ...RANGES, ...goal, '--threads', '2', '--json'];
  const start = performance.now();
  const search = JSON.parse(overtakt(args, scenario)) as SearchResult;
  const seconds = (performance.now() - start) / 1000;
  if (search.designs.length !== DESIGNS || !search.winner)
    throw new Error(`The search did not rank ${DESIGNS} designs.`);
  console.log(`\novertakt ${args.join(' ')}`);
  console.log(`  ${seconds.toFixed(1)} s (limit ${LIMIT_SECONDS} s, goal ${GOAL_SECONDS} s)`);
  console.log(`  ${search.simulated} replications, against ${search.enumeration} to enumerate`);
  console.log(`  ${search.winner.design.name ?? ''}: ${search.winner.throughput.mean.toFixed(2)} cars/h`);
  if (seconds > LIMIT_SECONDS) process.exitCode = 1;
}
