import { formatCount, formatEstimate, formatNumber, UNITS } from '../format.js';
import { estimateBars } from '../page/bar-charts.js';
import { lineChart } from '../page/line-chart.js';
import type { Content } from '../page/markup.js';
import { facts, note, page, pair, section, table } from '../page/parts.js';
import { designStyle } from '../palette.js';
import { differencesOf, rankingTable, sourcesTable } from '../tables/comparison.js';
import { designAssumptions } from '../words/assumptions.js';
import { comparisonSentence, entryLabels, mainRanking } from '../words/comparison.js';
import { REPORT_LIMITS, type ComparisonDocument } from './document.js';

function throughputSections(comparison: ComparisonDocument, labels: string[]): Content {
  const ranking = mainRanking(comparison);
  const bars = ranking?.rows.slice(0, REPORT_LIMITS.designs).map(({ entry, throughput }) => ({
    name: labels[entry] ?? '',
    colour: designStyle(entry).colour,
    estimate: throughput,
    label: formatEstimate(throughput, UNITS.carsAnHour),
  }));
  const series = comparison.entries.map(({ run, design }, index) => ({
    name: labels[index] ?? design,
    style: designStyle(index),
    points: run.results
      .filter((cell) => cell.design === design)
      .map((cell) => ({ level: cell.errorLevel, estimate: cell.throughput })),
  }));
  const levels = new Set(series.flatMap(({ points }) => points.map(({ level }) => level)));
  const [atOne, byLevel] = [
    `Throughput at error level ${formatNumber(ranking?.errorLevel ?? 0)}`,
    'Throughput (cars an hour)',
  ];
  return pair(
    bars && section(atOne, estimateBars(atOne, bars)),
    levels.size > 1 && section(byLevel, lineChart(byLevel, series)),
  );
}

function differencesSection(comparison: ComparisonDocument): Content {
  const lines = differencesOf(comparison).map(({ label, method, changes }) => {
    const more = changes.length - REPORT_LIMITS.differences;
    const listed = [
      ...changes.slice(0, REPORT_LIMITS.differences),
      ...(more > 0 ? [`${more} more in the workbook`] : []),
    ];
    return { topic: label, text: `${listed.join('; ')}. ${method ?? ''}` };
  });
  return lines.length > 0 && section('Differences from the baseline', facts(lines));
}

/** Designs of several runs on one printed page, as a self-contained HTML file. */
export function comparisonReport(comparison: ComparisonDocument): string {
  const { entries } = comparison;
  const labels = entryLabels(entries);
  const level = mainRanking(comparison)?.errorLevel;
  const ranking = level === undefined ? undefined : rankingTable(comparison, level);
  const baseline = entries[0];
  const versions = [...new Set(entries.map(({ run }) => run.engineVersion))].join(', ');

  return page({
    title: comparison.title ?? `Comparison of ${formatCount(entries.length, 'design')}`,
    byline: [comparison.date?.slice(0, 10)],
    answer: comparisonSentence(comparison),
    reasons: [],
    warnings: comparison.warnings.map((text) => ({ text })),
    body: [
      throughputSections(comparison, labels),
      ranking && section(ranking.title, table(ranking), note(ranking.note)),
      differencesSection(comparison),
      baseline &&
        section('Assumptions of the baseline', facts(designAssumptions(baseline.scenario, baseline.design))),
      section('Runs', table(sourcesTable(comparison))),
    ],
    footer: `Overtakt ${versions}.`,
  });
}
