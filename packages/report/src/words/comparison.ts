import type { RankedComparison, RankedDesign } from '../documents/document.js';
import { formatInterval, formatMean, formatNumber, UNITS, type Estimate } from '../format.js';
import { designName, preferredLevel } from '../lookup.js';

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
export function mainRanking({ rankings, errorLevel }: RankedComparison) {
  const at = (level: number | undefined) => rankings.find((ranking) => ranking.errorLevel === level);
  return at(errorLevel) ?? at(preferredLevel(rankings.map((ranking) => ranking.errorLevel)));
}

/** Each entry is tested against the baseline only, which leaves the gap between two others open. */
function closeBehind([first, second]: readonly RankedDesign[]): RankedDesign | undefined {
  if (!first?.throughputGain || !second?.throughputGain) return undefined;
  const [ahead, behind] = [first.throughput.ci95, second.throughput.ci95];
  return ahead && behind && ahead[0] <= behind[1] ? second : undefined;
}

/** How the best of the other entries does against the baseline. */
export function comparisonAnswer(comparison: RankedComparison): { headline: string; sentence: string } {
  const ranking = mainRanking(comparison);
  const baseline = ranking?.rows.find(({ entry }) => entry === 0);
  if (!ranking || !baseline) {
    return {
      headline: 'Nothing to rank',
      sentence: 'These runs have no error level in common. Run one again with a level of the others.',
    };
  }
  const labels = entryLabels(comparison.entries);
  const label = ({ entry }: RankedDesign) => labels[entry] ?? '';
  const opening = `At error level ${formatNumber(ranking.errorLevel)}`;
  const rival = ranking.rows.find(({ throughputGain }) => throughputGain);
  if (!rival?.throughputGain) {
    return {
      headline: 'Add a design to compare with',
      sentence: `${opening}, ${label(baseline)} makes ${formatMean(baseline.throughput, UNITS.carsAnHour)}.`,
    };
  }

  const { mean, ci95 } = rival.throughputGain;
  const size: Estimate = mean < 0 ? { mean: -mean, ci95: ci95 && [-ci95[1], -ci95[0]] } : { mean, ci95 };
  const interval = formatInterval(size, UNITS.carsAnHour);
  if (mean === 0 && !interval) {
    return {
      headline: 'No difference',
      sentence: `${opening}, ${label(rival)} makes as many cars an hour as the baseline, ${label(baseline)}.`,
    };
  }
  const gap = `${formatMean(size, UNITS.carsAnHour)} ${mean < 0 ? 'fewer' : 'more'}`;
  const basis = interval
    ? ` (95% interval ${interval})`
    : ci95
      ? ''
      : ' (too few replications for an interval)';
  const open = size.ci95 !== null && size.ci95[0] <= 0;
  const second = closeBehind(ranking.rows);
  return {
    headline: open ? 'Too close to call' : `${label(mean < 0 ? baseline : rival)} leads`,
    sentence:
      `${opening}, ${label(rival)} makes ${gap} than the baseline, ${label(baseline)}${basis}.` +
      (second
        ? ` The interval of ${label(second)} overlaps with its own: make one of the two the baseline to test that gap.`
        : ''),
  };
}

/** The answer in one piece, for a page or a workbook. */
export function comparisonSentence(comparison: RankedComparison): string {
  const { headline, sentence } = comparisonAnswer(comparison);
  const compared = (mainRanking(comparison)?.rows.length ?? 0) > 1;
  return compared ? `${headline}. ${sentence}` : sentence;
}
