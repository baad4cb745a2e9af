import { appraise, LIMITS, type RunResult, type Scenario } from '@overtakt/engine';
import { Option, type Command } from 'commander';
import { runLocally } from '../run/local.js';
import { reportPath, writeReport } from '../run/report-file.js';
import {
  replicationsOption,
  seedOption,
  withOverrides,
  type ExperimentOverrides,
} from '../support/experiment.js';
import { loadScenario } from '../support/files.js';
import { listOf, number, threadsOption, wholeNumber } from '../support/options.js';
import { printCsv, printJson, warn } from '../support/output.js';
import { ProgressBar } from '../support/progress.js';
import { UserFault } from '../support/user-fault.js';

interface Options extends ExperimentOverrides {
  json?: boolean;
  csv?: boolean;
  details?: boolean;
  report?: string;
  threads: number;
  server?: string;
  untilSure?: number;
  maxReplications?: number;
}

async function simulate(scenario: Scenario, { server, threads }: Options): Promise<RunResult> {
  const progress = new ProgressBar();
  const onProgress = (done: number, total: number) => progress.update(done, total);
  try {
    if (server === undefined) return await runLocally(scenario, threads, onProgress);
    const token = process.env.OVERTAKT_TOKEN;
    if (!token)
      throw new UserFault('--server needs an API token in OVERTAKT_TOKEN; `overtakt token` makes one.');
    const { runOnServer } = await import('../server-client/index.js');
    return await runOnServer(scenario, { url: server, token, onProgress });
  } finally {
    progress.finish();
  }
}

async function runAsAsked(
  given: Scenario,
  options: Options,
): Promise<{ scenario: Scenario; run: RunResult }> {
  if (options.untilSure !== undefined) {
    const { runUntilSure } = await import('../studies/until-sure.js');
    return runUntilSure(given, options.untilSure, options);
  }
  if (options.maxReplications !== undefined) throw new UserFault('--max-replications needs --until-sure.');
  return { scenario: given, run: await simulate(given, options) };
}

async function show(
  scenario: Scenario,
  run: RunResult,
  { json, csv, details = false }: Options,
): Promise<void> {
  const appraisal = appraise(scenario, run);
  if (json) printJson({ ...run, ...(appraisal && { appraisal }) });
  else if (csv) {
    const { replicationsTable, tableToCsv } = await import('@overtakt/report');
    printCsv(tableToCsv(replicationsTable(run)));
  } else {
    (await import('../run/print.js')).printResult(run, details);
    if (appraisal) (await import('../studies/print-costs.js')).printCosts(run, appraisal, details);
  }
  if (json || csv) warn(`Seed ${run.seed}${run.synthetic ? '; the data is synthetic' : ''}.`);
}

export function define(command: Command): void {
  command
    .description('Simulate every design of a scenario at every error level, and compare them with the first.')
    .argument('<file>', 'the scenario, or - for standard input')
    .option('--json', 'print the whole result as JSON')
    .addOption(new Option('--csv', 'print one row for each replication').conflicts('json'))
    .option('--details', 'show every measure at every level')
    .option('--report <file>', 'also write a one-page report (.html) or a workbook (.xlsx)', reportPath)
    .addOption(seedOption())
    .addOption(replicationsOption())
    .option(
      '--levels <list>',
      "error levels in place of the scenario's, such as 0,1,2",
      listOf(number(0, LIMITS.errorLevel)),
    )
    .addOption(
      new Option(
        '--until-sure <points>',
        'add replications until each saving is known to ± this many percentage points',
      )
        .argParser(number(0.001, 50))
        .conflicts('server'),
    )
    .option(
      '--max-replications <n>',
      'the cap for --until-sure (default: 1000)',
      wholeNumber(2, LIMITS.replications),
    )
    .addOption(threadsOption())
    .option('--server <url>', 'run it on this server, as the owner of OVERTAKT_TOKEN')
    .action(async (file: string, options: Options) => {
      const { scenario, run } = await runAsAsked(withOverrides(await loadScenario(file), options), options);
      // The report comes first, since a reader that leaves early ends the process. If it fails, the result still shows.
      try {
        if (options.report)
          await writeReport(options.report, { run, scenario, date: new Date().toISOString() });
      } finally {
        await show(scenario, run, options);
      }
    });
}
