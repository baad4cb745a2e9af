import type { CellResult } from '@overtakt/engine';
import {
  completionUnit,
  formatInterval,
  formatMean,
  formatNumber,
  numberField,
  tableOf,
  textField,
  UNITS,
  type Estimate,
  type Table,
} from '@overtakt/report';
import type { Comparison, Entry } from './use-comparison';

export interface Ranked extends Entry {
  rank: number;
  cell: CellResult;
  /** Both against the baseline, for which they are null. */
  saving: Estimate | null;
  gain: Estimate | null;
}

/** Highest throughput first; empty at a level that some entry lacks. */
export function rankedAt({ entries, rankings }: Comparison, level: number): Ranked[] {
  const rows = rankings.find(({ errorLevel }) => errorLevel === level)?.rows ?? [];
  return rows.flatMap(({ entry: index, rank, saving, throughputGain }) => {
    const entry = entries[index];
    const cell = entry?.cells.find(({ errorLevel }) => errorLevel === level);
    return entry && cell
      ? [{ ...entry, cell, rank, saving: saving as Estimate | null, gain: throughputGain as Estimate | null }]
      : [];
  });
}

export function rankedTable(ranked: readonly Ranked[], level: number): Table {
  const note = `By throughput at error level ${formatNumber(level)}, ± half the 95% interval. Gain and saving are against the baseline; the saving is in time for each car.`;
  return tableOf({ id: 'ranking', title: 'Ranking', note }, ranked, [
    numberField('Rank', null, ({ rank }) => rank),
    textField('Design', ({ label }) => label),
    textField('Team', ({ run }) => run.team.name),
    numberField('Throughput', UNITS.carsAnHour, ({ cell }) => cell.throughput),
    numberField('Gain', UNITS.carsAnHour, ({ gain }) => gain),
    numberField('Saving', UNITS.percent, ({ saving }) => saving),
    numberField(
      'Completion',
      completionUnit(...ranked.map(({ result }) => result)),
      ({ cell }) => cell.completion,
    ),
    numberField('Cars', UNITS.count, ({ result }) => result.cars),
    numberField('Agents', UNITS.count, ({ facts }) => facts.agents),
    numberField('Area', UNITS.squareMetres, ({ facts }) => facts.area),
  ]);
}

/** The server tests each entry against the baseline only, which leaves the gap between two others open. */
function closeBehind([first, second]: readonly Ranked[]): string {
  if (!first?.gain || !second?.gain) return '';
  const [ahead, behind] = [first.cell.throughput.ci95, second.cell.throughput.ci95];
  if (!ahead || !behind || ahead[0] > behind[1]) return '';
  return ` The interval of ${second.label} overlaps with its own: make one of the two the baseline to test that gap.`;
}

/** How the best of the others does against the baseline. */
export function verdictOf(ranked: readonly Ranked[], level: number): { headline: string; sentence: string } {
  const baseline = ranked.find(({ gain }) => !gain);
  const rival = ranked.find(({ gain }) => gain);
  const opening = `At error level ${formatNumber(level)}`;
  if (!baseline) {
    return {
      headline: 'Nothing to rank',
      sentence: 'These runs have no error level in common. Run one again with a level of the others.',
    };
  }
  if (!rival?.gain) {
    const rate = formatMean(baseline.cell.throughput, UNITS.carsAnHour);
    return {
      headline: 'Add a design to compare with',
      sentence: `${opening}, ${baseline.label} makes ${rate}.`,
    };
  }
  const { mean, ci95 } = rival.gain;
  const size: Estimate = mean < 0 ? { mean: -mean, ci95: ci95 && [-ci95[1], -ci95[0]] } : rival.gain;
  const interval = formatInterval(size, UNITS.carsAnHour);
  const basis = ci95
    ? interval
      ? ` (95% interval ${interval})`
      : ''
    : ' (too few replications for an interval)';
  const gap = `${formatMean(size, UNITS.carsAnHour)} ${mean < 0 ? 'fewer' : 'more'} than the baseline, ${baseline.label}${basis}`;
  if (mean === 0 && !interval) {
    return {
      headline: 'No difference',
      sentence: `${opening}, ${rival.label} makes as many cars an hour as the baseline, ${baseline.label}.`,
    };
  }
  const open = size.ci95 !== null && size.ci95[0] <= 0;
  const leader = mean < 0 ? baseline : rival;
  return {
    headline: open ? 'Too close to call' : `${leader.label} leads`,
    sentence: `${opening}, ${rival.label} makes ${gap}.${closeBehind(ranked)}`,
  };
}
