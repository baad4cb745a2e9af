import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const CLI = fileURLToPath(new URL('../../apps/cli/bin/overtakt.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'overtakt-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const scratch = (name) => join(folder, name);

const reportsMemory = scratch('memory.mjs');
writeFileSync(
  reportsMemory,
  "process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`));",
);

export function save(name, value) {
  const path = scratch(`${name}.json`);
  writeFileSync(path, JSON.stringify(value));
  return path;
}

/** The quickest of a few runs of a whole process, since other load on the machine only ever adds time. */
export function fastest(command, args, runs = 3, env = process.env) {
  const timings = Array.from({ length: runs }, () => {
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(command, args, {
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
    const megabytes = Number([...stderr.matchAll(/peak (\d+)/g)].at(-1)?.[1]) / 1024;
    return { seconds: (performance.now() - started) / 1000, output: stdout, megabytes };
  });
  return timings.sort((a, b) => a.seconds - b.seconds)[0];
}

export function overtakt(args, runs, env) {
  const flags = ['--max-old-space-size=512', '--import', pathToFileURL(reportsMemory).href];
  return fastest(process.execPath, [...flags, CLI, ...args], runs, env);
}

export const run = (scenario, threads, runs) =>
  overtakt(['run', save('scenario', scenario), '--json', '--threads', String(threads)], runs);

/** The tasks that a run schedules on average, whether it works a schedule out or reuses one. */
export function tasksOf({ product, cars, designs, experiment }) {
  const rate = new Map(product.options.map(({ id, takeRate }) => [id, takeRate]));
  const chanceOf = ({ when = [], unless = [] }) =>
    [...when.map((id) => rate.get(id)), ...unless.map((id) => 1 - rate.get(id))].reduce(
      (all, one) => all * one,
      1,
    );
  const perCar = product.tasks.reduce((sum, task) => sum + chanceOf(task), 0);
  return perCar * cars.count * designs.length * experiment.errorLevels.length * experiment.replications;
}
