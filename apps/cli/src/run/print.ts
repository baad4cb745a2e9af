import type { RunResult } from '@overtakt/engine';
import { answerOf, comparisonOf, completionTable, defaultLevel, footprintTable } from '@overtakt/report';
import { agentTimeTable, bandsTable, beltTable, buffersTable, errorKindsTable } from '@overtakt/report';
import { finishPositionsTable, haltsTable, orderTable, resultsTable, spotsTable } from '@overtakt/report';
import {
  formatCount,
  splitSentence,
  stationsTable,
  tableToText,
  warningsOf,
  type Table,
} from '@overtakt/report';
import { formatTable, print, wrap } from '../support/output.js';

export function printTable(table: Table): void {
  if (table.rows.length > 0) print(`\n${table.title}\n${formatTable(tableToText(table))}`);
}

/** The answer, then the table, then why. With `details`, every measure at every level. */
export function printResult(run: RunResult, details: boolean): void {
  const level = defaultLevel(run);
  const answer = answerOf(run, level);
  const comparison = answer.design === null ? undefined : comparisonOf(run, answer.design, level);
  const split = comparison && splitSentence(run, comparison);
  print(
    `${run.scenario}: ${formatCount(run.cars, 'car')}, ${formatCount(run.replications, 'replication')}, seed ${run.seed}\n`,
  );
  print(wrap([answer.sentence, answer.caveat, split].filter((sentence) => sentence).join(' ')));

  const shown = details ? undefined : level;
  const inSeries = run.designs.some((design) => design.bands.length > 1);
  const flexibleDesigns = run.designs.filter(({ spots }) => spots > 0).length;
  printTable(completionTable(run));
  if (details || run.warmUpCars > 0) printTable(resultsTable(run));
  printTable(footprintTable(run, level));
  if (run.warmUpCars > 0)
    print(`\nThe times below leave out the warm-up of ${formatCount(run.warmUpCars, 'car')}.`);
  if (inSeries) [bandsTable(run, shown), buffersTable(run, shown)].forEach(printTable);
  printTable(beltTable(run, shown));
  printTable(agentTimeTable(run, shown));
  // Between flexible designs, halts and idle time by level are the point of the comparison.
  printTable(haltsTable(run, flexibleDesigns > 1 && !inSeries ? undefined : shown));
  if (details) {
    const builders = [stationsTable, errorKindsTable, spotsTable, finishPositionsTable, orderTable];
    for (const build of builders) printTable(build(run));
  }
  for (const { title, text } of warningsOf(run)) print(`\n${wrap(`${title}. ${text}`)}`);
}
