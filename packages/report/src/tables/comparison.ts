import type { ComparisonDocument, RankedComparison } from '../documents/document.js';
import { UNITS } from '../format.js';
import { completionUnit } from '../lookup.js';
import { entryLabels } from '../words/comparison.js';
import { INTERVAL_NOTE } from './outcomes.js';
import { numberField, tableOf, textField, type Table } from './table.js';

function labelledEntries<Entry extends RankedComparison['entries'][number]>({
  entries,
}: {
  entries: readonly Entry[];
}) {
  const labels = entryLabels(entries);
  return entries.map((entry, index) => ({
    ...entry,
    label: labels[index] ?? entry.design,
    facts: entry.run.designs.find(({ id }) => id === entry.design),
  }));
}

/** At one level, or at every level that the runs have in common. */
export function rankingTable(comparison: RankedComparison, errorLevel?: number): Table {
  const entries = labelledEntries(comparison);
  const rows = comparison.rankings
    .filter((ranking) => errorLevel === undefined || ranking.errorLevel === errorLevel)
    .flatMap((ranking) =>
      ranking.rows.map((row) => ({ ...row, level: ranking.errorLevel, of: entries[row.entry] })),
    );
  const note = `By throughput. The gain, and the saving in time for a car, are against ${entries[0]?.label ?? 'the baseline'}. ${INTERVAL_NOTE}`;
  return tableOf({ id: 'ranking', title: 'Ranking', note }, rows, [
    errorLevel === undefined && numberField('Error level', null, (row) => row.level),
    numberField('Rank', UNITS.count, (row) => row.rank),
    textField('Design', (row) => row.of?.label ?? null),
    entries.some((entry) => entry.team) && textField('Team', (row) => row.of?.team ?? null),
    numberField('Throughput', UNITS.carsAnHour, (row) => row.throughput),
    numberField('Gain', UNITS.carsAnHour, (row) => row.throughputGain),
    numberField('Saving', UNITS.percent, (row) => row.saving),
    numberField('Completion', completionUnit(...entries.map(({ run }) => run)), (row) => row.completion),
    numberField('Cars', UNITS.count, (row) => row.of?.run.cars),
    numberField('Agents', UNITS.count, (row) => row.of?.facts?.agents),
    numberField('Area', UNITS.squareMetres, (row) => row.of?.facts?.area),
  ]);
}

/** Where each entry comes from, with all that is needed to run it again. */
export function sourcesTable(comparison: ComparisonDocument): Table {
  return tableOf({ id: 'runs', title: 'Runs' }, labelledEntries(comparison), [
    textField('Design', (entry) => entry.label),
    textField('Scenario', ({ run }) => run.scenario + (run.synthetic ? ' (synthetic data)' : '')),
    numberField('Cars', UNITS.count, ({ run }) => run.cars),
    numberField('Replications', UNITS.count, ({ run }) => run.replications),
    textField('Seed', ({ run }) => String(run.seed)),
    textField('Version', ({ run }) => run.engineVersion),
  ]);
}

/** For each entry but the baseline: how it was compared, and then how its inputs differ. */
export function differencesOf(comparison: ComparisonDocument) {
  return labelledEntries(comparison)
    .slice(1)
    .map(({ label, methodReason, differences }) => ({
      label,
      method: methodReason ?? null,
      changes: differences.length > 0 ? differences.map(({ text }) => text) : ['The inputs are the same'],
    }));
}

export function differencesTable(comparison: ComparisonDocument): Table {
  const rows = differencesOf(comparison).flatMap(({ label, method, changes }) =>
    [...(method ? [method] : []), ...changes].map((text) => ({ label, text })),
  );
  return tableOf({ id: 'differences', title: 'Differences from the baseline' }, rows, [
    textField('Design', (row) => row.label),
    textField('Difference', (row) => row.text),
  ]);
}

export function entryReplicationsTable(comparison: ComparisonDocument): Table {
  const rows = labelledEntries(comparison).flatMap(({ label, run, design }) =>
    run.results
      .filter((cell) => cell.design === design)
      .flatMap((cell) => cell.replications.map((replication, at) => ({ label, cell, replication, at }))),
  );
  return tableOf({ id: 'replications', title: 'Replications' }, rows, [
    textField('Design', (row) => row.label),
    numberField('Error level', null, (row) => row.cell.errorLevel),
    numberField('Replication', UNITS.count, (row) => row.replication),
    numberField('Completion', UNITS.seconds, ({ cell, at }) => cell.completion.values[at]),
    numberField('Throughput', UNITS.carsAnHour, ({ cell, at }) => cell.throughput.values[at]),
  ]);
}
