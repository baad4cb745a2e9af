import { open, stat } from 'node:fs/promises';
import { BALANCE_LIMITS, balanceScenario, describeBalance, type BalanceOptions } from '@overtakt/balance';
import { formatScenario, LIMITS, type ScenarioFile } from '@overtakt/engine';
import { Option, type Command } from 'commander';
import { readScenarioText } from '../support/files.js';
import { addReadOptions, importFromCommandLine, type ReadFlags } from '../support/import-options.js';
import { number, wholeNumber } from '../support/options.js';
import { warn } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

interface Flags extends ReadFlags, BalanceOptions {
  rebalanceBaseline?: boolean;
  json?: boolean;
}

/** Kept back from the time limit for writing the result. */
const CLOSING_MILLISECONDS = 40;

/** A scenario is JSON. A pipe cannot be read twice, so it is taken for a scenario unseen. */
async function isScenario(path: string): Promise<boolean> {
  const file = await stat(path).catch(() => undefined);
  if (!file?.isFile() || /\.json$/i.test(path)) return true;
  const handle = await open(path).catch(() => undefined);
  if (!handle) return true;
  try {
    const { buffer, bytesRead } = await handle.read();
    // Before the brace there may be a byte-order mark, white space, and the zero bytes of UTF-16.
    return /^[\0\s\xef\xbb\xbf\xfe\xff]*\{/.test(buffer.toString('latin1', 0, bytesRead));
  } finally {
    await handle.close();
  }
}

async function balanceFile(paths: string[], flags: Flags, options: BalanceOptions): Promise<ScenarioFile> {
  const [path = '-'] = paths;
  if (!(await isScenario(path)))
    return (await importFromCommandLine(paths, flags, { balance: options })).scenario;
  if (paths.length > 1)
    throw new UserFault(`${path}: a scenario is balanced on its own; add other files with "import --into"`);

  const { scenario, bands, notes } = balanceScenario(await readScenarioText(path), options);
  for (const band of bands) warn(`${bands.length > 1 ? `Band ${band.band}: ` : ''}${describeBalance(band)}`);
  for (const note of notes) warn(note);
  return scenario;
}

export function define(command: Command): void {
  command
    .description(
      "Print the scenario with each task's station set. The number of stations, its lower bound and whether it " +
        'is proven best go to standard error.',
    )
    .argument('<files...>', 'a scenario, - for one on standard input, or a task table, .alb or .IN2 file')
    .option(
      '--cycle-time <s>',
      "find the fewest stations for this cycle; by default the file's own",
      number(0.001, LIMITS.seconds),
    )
    .option(
      '--stations <n>',
      'find the shortest cycle for this many; with --cycle-time, only even out the loads',
      wholeNumber(1, LIMITS.stations),
    )
    .option(
      '--time-limit <s>',
      `stop with the best found (default: ${BALANCE_LIMITS.defaultSeconds})`,
      number(0, BALANCE_LIMITS.seconds),
    )
    .option(
      '--work <n>',
      'stop after about n milliseconds of search, counted so that every machine gives the same',
      wholeNumber(0, BALANCE_LIMITS.work),
    )
    .addOption(
      new Option(
        '--optional-tasks <count>',
        'how much of a task counts if not every car needs it (default: take-rate)',
      ).choices(['take-rate', 'worst']),
    )
    .option(
      '--agents-per-station <n>',
      'share the tasks among this many; by default each keeps the agents it names',
      wholeNumber(1, BALANCE_LIMITS.agentsPerStation),
    )
    .option('--band <n>', 'balance only this band', wholeNumber(1, LIMITS.bands))
    .addOption(
      new Option(
        '--rebalance-baseline',
        "keep the first design's stations and agents, and simulate what a better balance wins",
      ).conflicts(['cycleTime', 'stations', 'band']),
    )
    .option('--json', 'with --rebalance-baseline, print the figures along with the scenario');

  addReadOptions(command).action(async (paths: string[], flags: Flags) => {
    const { cycleTime, stations, band, optionalTasks, agentsPerStation, timeLimit, work } = flags;
    // The limit is for the whole command, and this clock started with the process.
    const clock = { now: () => performance.now(), startedAt: -CLOSING_MILLISECONDS };
    const options = { cycleTime, stations, band, optionalTasks, agentsPerStation, timeLimit, work, ...clock };
    if (flags.rebalanceBaseline) {
      const { printRebalance } = await import('../balance/print-rebalance.js');
      await printRebalance(paths, options, flags.json === true);
    } else process.stdout.write(formatScenario(await balanceFile(paths, flags, options)));
  });
}
