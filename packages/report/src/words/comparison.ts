import type { ComparisonDocument } from '../documents/document.js';
import { decimalsOf, formatCount, formatInterval, formatMean, formatNumber, UNITS } from '../format.js';
import { designName, preferredLevel } from '../lookup.js';
import { spansZero } from './answer.js';

interface Labelled {
  run: { scenario: string; seed: number; designs: readonly { id: string; name: string }[] };
  design: string;
  team?: string | undefined;
}

/** A label for each entry: its design's name, and only as much more as tells it from the others. */
export function entryLabels(entries: readonly Labelled[]): string[] {
  const qualifiers: ((entry: Labelled, index: number) => string)[] = [
    ({ run }) => run.scenario,
    ({ team }) => team ?? 'no team',
    ({ run }) => `seed ${run.seed}`,
    (_, index) => `no. ${index + 1}`,
  ];
  return qualifiers.reduce(
    (labels, qualify) => {
      const extras = entries.map(qualify);
      return labels.map((label, index) =>
        labels.some((other, at) => other === label && extras[at] !== extras[index])
          ? `${label} · ${extras[index] ?? ''}`
          : label,
      );
    },
    entries.map(({ run, design }) => designName(run, design)),
  );
}

/** The ranking that a comparison leads with; undefined if its runs have no level in common. */
export function mainRanking({ rankings, errorLevel }: ComparisonDocument) {
  const at = (level: number | undefined) => rankings.find((ranking) => ranking.errorLevel === level);
  return at(errorLevel) ?? at(preferredLevel(rankings.map((ranking) => ranking.errorLevel)));
}

export function comparisonSentence(comparison: ComparisonDocument): string {
  const ranking = mainRanking(comparison);
  const [best] = ranking?.rows ?? [];
  if (!ranking || !best) return 'These runs have no error level in common, so they cannot be ranked.';

  const labels = entryLabels(comparison.entries);
  const label = (entry: number) => labels[entry] ?? '';
  const rate = formatNumber(best.throughput.mean, decimalsOf(best.throughput, UNITS.carsAnHour));
  const lead =
    `At error level ${formatNumber(ranking.errorLevel)}, ${label(best.entry)} has the highest throughput of ` +
    `${formatCount(labels.length, 'design')}, ${rate} cars an hour`;

  const rival = ranking.rows.find((row) => row.saving);
  if (!rival?.saving) return `${lead}.`;
  const interval = formatInterval(rival.saving, UNITS.percent);
  const saving = formatMean(rival.saving, UNITS.percent) + (interval ? ` (95% interval ${interval})` : '');
  if (spansZero(rival.saving)) {
    return `${lead}, but ${label(rival.entry)} against ${label(0)} is too close to call, with a saving of ${saving}.`;
  }
  return rival === best
    ? `${lead}, and saves ${saving} of the time that ${label(0)} takes for a car.`
    : `${lead}; the next, ${label(rival.entry)}, has a saving of ${saving} against it.`;
}
