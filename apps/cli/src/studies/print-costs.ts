import {
  costCaveat,
  describeBreakEven,
  describePayoff,
  type Appraisal,
  type RunResult,
} from '@overtakt/engine';
import { costsTable, defaultLevel, designName, levelsOf, sensitivityTable } from '@overtakt/report';
import { printTable } from '../run/print.js';
import { print, wrap } from '../support/output.js';

/** Whether each design pays. With `details`, the money at every level and what it depends on. */
export function printCosts(run: RunResult, appraisal: Appraisal, details: boolean): void {
  const level = defaultLevel(run);
  printTable(costsTable(run, appraisal, details ? undefined : level));
  if (details) printTable(sensitivityTable(run, appraisal, level));
  for (const comparison of appraisal.comparisons.filter(({ errorLevel }) => errorLevel === level)) {
    const breakEven = appraisal.breakEven.find(({ design }) => design === comparison.design);
    const [driver] = comparison.tornado;
    const sentences = [
      `At error level ${level}, ${designName(run, comparison.design)} ${describePayoff(appraisal, comparison)}.`,
      breakEven && levelsOf(run).length > 1 && `It ${describeBreakEven(breakEven)}.`,
      driver && `The input that matters most: ${driver.label.toLowerCase()}.`,
    ];
    print(`\n${wrap(sentences.filter(Boolean).join(' '))}`);
  }
  print(`\n${costCaveat(appraisal.costs)}`);
}
