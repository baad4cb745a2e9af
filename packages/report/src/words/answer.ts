import {
  LIMITS,
  summarise,
  tQuantile,
  type CellResult,
  type Comparison,
  type RunResult,
} from '@overtakt/engine';
import {
  decimalsOf,
  formatCount,
  formatInterval,
  formatList,
  formatMean,
  formatNumber,
  marginOf,
  UNITS,
  type Estimate,
  type Unit,
} from '../format.js';
import { cellOf, completionUnit, defaultLevel, designName } from '../lookup.js';

/** How the best design other than the baseline does against it. */
export type Verdict = 'wins' | 'loses' | 'tie' | 'too-close' | 'one-design' | 'pending';

export interface Answer {
  verdict: Verdict;
  errorLevel: number;
  /** The id of the design that the sentence is about; null while there is nothing to say. */
  design: string | null;
  /** A few words for a list, such as "Flexible band saves 29.4%". */
  headline: string;
  sentence: string;
  /** A sentence on a rival that cannot be told apart from the winner, if there is one. */
  caveat: string | null;
  /** When it is too close to call; null otherwise, or if no run could be long enough. */
  replicationsNeeded: number | null;
}

/** The replications at which the interval would clear zero, if the mean and the spread held. */
function replicationsToDecide({ mean, sd }: { mean: number; sd: number | null }): number | null {
  if (sd === null) return null;
  const clears = (count: number) => (tQuantile(0.975, count - 1) * sd) / Math.sqrt(count) < Math.abs(mean);
  let [tooFew, enough]: [number, number] = [1, LIMITS.replications];
  if (!clears(enough)) return null;
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (clears(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}

/** Whether the interval leaves the sign of a difference open. */
export function spansZero(estimate: Estimate): boolean {
  return marginOf(estimate) > 0 && Math.abs(estimate.mean) <= marginOf(estimate);
}

const negated = ({ mean, ci95 }: Estimate): Estimate => ({ mean: -mean, ci95: ci95 && [-ci95[1], -ci95[0]] });

/** Percent, with more decimals where a real difference would otherwise read as 0. */
function percentFor({ mean }: Estimate): Unit {
  const firstDigit = mean === 0 ? 0 : Math.min(6, -Math.floor(Math.log10(Math.abs(mean) * 100)));
  const { decimals, maxDecimals } = UNITS.percent;
  return {
    ...UNITS.percent,
    decimals: Math.max(decimals, firstDigit),
    maxDecimals: Math.max(maxDecimals, firstDigit),
  };
}

/** What a figure rests on, for the brackets after it. */
function evidence(run: RunResult, estimate: Estimate, unit: Unit, count: number): string {
  const unfinished = count < run.replications;
  const sample = unfinished
    ? `${formatNumber(count)} of ${formatCount(run.replications, 'replication')} so far`
    : formatCount(count, 'replication');
  if (!estimate.ci95) return `${sample}, so no interval`;
  const interval = formatInterval(estimate, unit);
  return interval ? `95% interval ${interval}, ${sample}` : `the same in each of ${sample}`;
}

function setting(run: RunResult, errorLevel: number): string {
  if (errorLevel === 0) return 'Without errors, ';
  const plain = run.results.every((cell) => cell.errorLevel === 1 && cell.errorsStruck.mean === 0);
  return plain ? '' : `At error level ${formatNumber(errorLevel)}, `;
}

type Wording = Pick<Answer, 'verdict' | 'headline' | 'sentence'> & Partial<Answer>;

function describeAlone(run: RunResult, cell: CellResult): Wording {
  const name = designName(run, cell.design);
  const unit = completionUnit(run);
  const rate = formatNumber(cell.throughput.mean, decimalsOf(cell.throughput, UNITS.carsAnHour));
  return {
    verdict: 'one-design',
    headline: `${name} makes ${rate} cars an hour`,
    sentence:
      `${setting(run, cell.errorLevel)}${name} makes ${formatCount(run.cars, 'car')} in ` +
      `${formatMean(cell.completion, unit)} (${evidence(run, cell.completion, unit, cell.replications.length)}), ` +
      `which is ${rate} cars an hour.`,
  };
}

function describeTooClose(run: RunResult, { design, baseline, errorLevel, saving }: Comparison): Wording {
  const needed = replicationsToDecide(saving);
  const outlook =
    needed === null
      ? `even ${formatCount(LIMITS.replications, 'replication')} would not settle so small a gap`
      : `about ${formatCount(needed, 'replication')} would settle it, if the gap holds`;
  const unit = percentFor(saving);
  return {
    verdict: 'too-close',
    headline: 'Too close to call',
    sentence:
      `${setting(run, errorLevel)}${designName(run, design)} against ${designName(run, baseline)} is too close ` +
      `to call, with a saving of ${formatMean(saving, unit)} (${evidence(run, saving, unit, saving.values.length)}): ` +
      `${outlook}.`,
    replicationsNeeded: needed,
  };
}

function describeComparison(run: RunResult, best: Comparison, rivals: Comparison[]): Wording {
  const { saving, errorLevel } = best;
  if (spansZero(saving)) return describeTooClose(run, best);
  const [name, baseline] = [designName(run, best.design), designName(run, best.baseline)];
  const opening = setting(run, errorLevel);
  const cars = formatCount(run.cars, 'car');
  const unit = percentFor(saving);
  const size = saving.mean < 0 ? negated(saving) : saving;
  const percent = formatMean(size, unit);
  const basis = evidence(run, size, unit, saving.values.length);
  const field = formatCount(rivals.length + 2, 'design');

  if (Math.abs(saving.mean) < 1e-12) {
    const sentence = `${opening}${name} and ${baseline} take the same time to make ${cars} (${basis}).`;
    return { verdict: 'tie', headline: 'No difference', sentence };
  }
  if (saving.mean < 0) {
    const sentence =
      rivals.length > 0
        ? `${opening}${baseline} stays the fastest of ${field}: the next, ${name}, takes ${percent} longer to make ${cars} (${basis}).`
        : `${opening}${name} takes ${percent} longer than ${baseline} to make ${cars} (${basis}).`;
    return { verdict: 'loses', headline: `${name} takes ${percent} longer`, sentence };
  }
  const subject = rivals.length > 0 ? `${name}, the fastest of ${field},` : name;
  return {
    verdict: 'wins',
    headline: `${name} saves ${percent}`,
    sentence: `${opening}${subject} makes ${cars} in ${percent} less time than ${baseline} (${basis}).`,
    caveat: closeRivals(run, best, rivals),
  };
}

/** Rivals whose saving, paired by replication, is not clearly below the winner's. */
function closeRivals(run: RunResult, best: Comparison, rivals: Comparison[]): string | null {
  const bestSavings = new Map(best.replications.map((each, index) => [each, best.saving.values[index]]));
  const close = rivals.filter((rival) => {
    const gaps = rival.saving.values.flatMap((saving, index) => {
      const bestSaving = bestSavings.get(rival.replications[index] ?? 0);
      return bestSaving === undefined ? [] : [bestSaving - saving];
    });
    return gaps.length > 0 && (gaps.every((gap) => gap === 0) || spansZero(summarise(gaps)));
  });
  if (close.length === 0) return null;
  const names =
    close.length > 3
      ? formatCount(close.length, 'other design')
      : formatList(close.map((rival) => designName(run, rival.design)));
  return `This run cannot tell ${designName(run, best.design)} apart from ${names}.`;
}

/** What a run says at one error level, in one sentence with its uncertainty. */
export function answerOf(run: RunResult, errorLevel = defaultLevel(run)): Answer {
  const blank = { errorLevel, caveat: null, replicationsNeeded: null };
  const [best, ...rivals] = run.comparisons
    .filter((comparison) => comparison.errorLevel === errorLevel)
    .sort((a, b) => b.saving.mean - a.saving.mean);
  if (best) return { ...blank, design: best.design, ...describeComparison(run, best, rivals) };

  const [only, ...others] = run.designs;
  const cell = only && others.length === 0 ? cellOf(run, only.id, errorLevel) : undefined;
  if (cell) return { ...blank, design: cell.design, ...describeAlone(run, cell) };

  const sentence = run.partial
    ? 'Too few replications have finished to give an answer.'
    : `This run has no results at error level ${formatNumber(errorLevel)}.`;
  return { ...blank, design: null, verdict: 'pending', headline: 'No answer yet', sentence };
}
