import { appraise } from '@overtakt/engine';
import type { ComparisonDocument, RunDocument } from './documents/document.js';
import { writeWorkbook } from './documents/sheets.js';
import { defaultLevel } from './lookup.js';
import { differencesTable, entryReplicationsTable, rankingTable, sourcesTable } from './tables/comparison.js';
import { costsTable, sensitivityTable } from './tables/costs.js';
import {
  completionTable,
  footprintTable,
  replicationsTable,
  resultsTable,
  savingsTable,
} from './tables/outcomes.js';
import { timeTables } from './tables/time.js';
import { answerOf } from './words/answer.js';
import { assumptionsOf, designAssumptions } from './words/assumptions.js';
import { comparisonSentence, entryLabels } from './words/comparison.js';
import { bestPayoff } from './words/payoff.js';
import { warningsOf } from './words/reasons.js';

export const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** An Excel workbook: the answer and its assumptions first, then a sheet for each table, at every level. */
export function runWorkbook(document: RunDocument): Promise<Uint8Array<ArrayBuffer>> {
  const { run, scenario, team, date, errorLevel = defaultLevel(run) } = document;
  const answer = answerOf(run, errorLevel);
  const appraisal = appraise(scenario, run);
  return writeWorkbook(
    run.scenario,
    [
      { topic: 'Answer', text: answer.sentence },
      { topic: 'Close rivals', text: answer.caveat },
      { topic: 'Does it pay?', text: appraisal && bestPayoff(run, appraisal, errorLevel)?.sentence },
      ...warningsOf(run).map(({ title, text }) => ({ topic: title, text })),
      { topic: 'Description', text: scenario.description },
      ...assumptionsOf(scenario),
      { topic: 'Team', text: team },
      { topic: 'Date', text: date },
      { topic: 'Seed', text: String(run.seed) },
      { topic: 'Overtakt version', text: run.engineVersion },
    ],
    [
      completionTable(run),
      resultsTable(run),
      savingsTable(run),
      footprintTable(run, errorLevel),
      ...(appraisal ? [costsTable(run, appraisal), sensitivityTable(run, appraisal, errorLevel)] : []),
      ...timeTables(run),
      replicationsTable(run),
    ],
  );
}

export function comparisonWorkbook(comparison: ComparisonDocument): Promise<Uint8Array<ArrayBuffer>> {
  const labels = entryLabels(comparison.entries);
  return writeWorkbook(
    comparison.title ?? 'Comparison',
    [
      { topic: 'Answer', text: comparisonSentence(comparison) },
      ...comparison.warnings.map((text) => ({ topic: 'Warning', text })),
      ...comparison.entries.flatMap(({ scenario, design }, index) =>
        designAssumptions(scenario, design).map(({ topic, text }) => ({
          topic: `${labels[index] ?? design}: ${topic}`,
          text,
        })),
      ),
      { topic: 'Date', text: comparison.date },
    ],
    [
      rankingTable(comparison),
      differencesTable(comparison),
      sourcesTable(comparison),
      entryReplicationsTable(comparison),
    ],
  );
}
