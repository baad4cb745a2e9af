import { rebalanceBaseline, type RebalanceOptions } from '@overtakt/balance';
import { formatScenario } from '@overtakt/engine';
import { formatCount, formatEstimate, formatNumber, formatValue, UNITS } from '@overtakt/report';
import { loadScenario } from '../support/files.js';
import { formatTable, printJson, warn } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

/** Prints the rebalanced scenario, and on standard error what it wins; or all of that as JSON. */
export async function printRebalance(
  paths: string[],
  options: RebalanceOptions,
  json: boolean,
): Promise<void> {
  const [path] = paths;
  if (path === undefined || paths.length > 1) throw new UserFault('--rebalance-baseline takes one scenario.');
  const scenario = await loadScenario(path);
  const rebalance = rebalanceBaseline(scenario, options);
  if (json) {
    printJson(rebalance);
    return;
  }

  process.stdout.write(formatScenario(rebalance.scenario));
  if (!rebalance.improved) {
    warn('No balance was found that beats the one in use, so the scenario is unchanged.');
    return;
  }
  for (const { band, stations, cycleTime, tasksMoved } of rebalance.bands) {
    warn(
      `Band ${band}: ${formatCount(stations, 'station')} at a cycle time of ${cycleTime} s, with ${formatCount(tasksMoved, 'task')} moved.`,
    );
  }
  const rows = rebalance.effects.map(({ design, errorLevel, saving, savingByBalance, share, savingLeft }) => [
    design,
    formatNumber(errorLevel),
    formatEstimate(saving, UNITS.percent),
    formatEstimate(savingByBalance, UNITS.percent),
    share === null ? '–' : formatValue(share, UNITS.percent, 0),
    formatEstimate(savingLeft, UNITS.percent),
  ]);
  warn(
    formatTable([['Design', 'Error level', 'Its saving', 'Balance alone', 'Share', 'Saving left'], ...rows]),
  );
  const source = scenario.synthetic ? ' The data is synthetic.' : '';
  warn(`Means of ${formatCount(rebalance.replications, 'replication')}, ± their 95% intervals.${source}`);
}
