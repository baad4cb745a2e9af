import { formatCount, formatNumber, tableToCsv, type Table } from '@overtakt/report';
import {
  describeStudy,
  skippedTable,
  studyAnswer,
  studyNotes,
  type SearchResult,
  type SweepResult,
} from '@overtakt/search';
import { printTable } from '../run/print.js';
import { print, printJson, warn, wrap, printCsv } from '../support/output.js';
import type { StudyOptions } from './options.js';

/** Rows of a table that is only a digest; `--csv` and `--json` have them all. */
const MOST_ROWS = 12;

export function printDigest(table: Table): void {
  printTable({ ...table, rows: table.rows.slice(0, MOST_ROWS) });
  if (table.rows.length > MOST_ROWS) print(`... and ${formatNumber(table.rows.length - MOST_ROWS)} more.`);
}

/** Prints the result as JSON, `table` as CSV, or the answer and what `printDetails` adds for people. */
export function printStudy(
  result: SweepResult | SearchResult,
  table: Table,
  { json, csv }: StudyOptions,
  printDetails: () => void,
): void {
  const skipped = result.skipped.reduce((sum, { count }) => sum + count, 0);
  const facts = `${formatCount(result.combinations, 'combination')}, ${formatNumber(skipped)} skipped, seed ${result.seed}`;
  if (json || csv) {
    if (json) printJson(result);
    else printCsv(tableToCsv(table));
    warn(`${facts}${result.synthetic ? '; the data is synthetic' : ''}.`);
    return;
  }
  print(`${result.scenario}: ${facts}\n${describeStudy(result.spec)}\n\n${wrap(studyAnswer(result))}`);
  printDetails();
  printDigest(skippedTable(result));
  print(`\n${wrap(studyNotes(result).join(' '))}`);
}
