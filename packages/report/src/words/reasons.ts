import type { CellResult, Comparison, RunResult } from '@overtakt/engine';
import { decimalsOf, formatCount, formatNumber, formatValue, UNITS } from '../format.js';
import { designName } from '../lookup.js';

/** Splits a saving into what is there without errors and what comes from them. Null if no error struck. */
export function splitSentence(run: RunResult, comparison: Comparison): string | null {
  const { design, errorLevel, saving, savingWithoutErrors } = comparison;
  if (!run.results.some((cell) => cell.errorLevel === errorLevel && cell.errorsStruck.mean > 0)) return null;
  const decimals = decimalsOf(saving, UNITS.percent);
  const rounded = (fraction: number) => Math.round(fraction * 10 ** (decimals + 2)) / 10 ** (decimals + 2);
  // The second part is the rest of the rounded figures, so that a reader's sum comes out.
  const fromErrors = rounded(saving.mean) - rounded(savingWithoutErrors.mean);
  const without = formatValue(Math.abs(rounded(savingWithoutErrors.mean)), UNITS.percent, decimals);
  const coping = formatValue(Math.abs(fromErrors), UNITS.points, decimals);
  return (
    `Without errors, ${designName(run, design)} ` +
    (rounded(savingWithoutErrors.mean) < 0 ? `takes ${without} longer; ` : `saves ${without}; `) +
    (fromErrors < 0 ? `errors take away ${coping}, ` : `coping with errors adds ${coping}, `) +
    `for a saving of ${formatValue(rounded(saving.mean), UNITS.percent, decimals)}.`
  );
}

export interface Warning {
  kind:
    'synthetic' | 'partial' | 'one-replication' | 'baseline-overruns' | 'unequal-agents' | 'errors-skipped';
  title: string;
  text: string;
}

/** A belt that waits for overload for less than this share of its ideal time counts as balanced. */
const TOLERATED_OVERRUN = 0.01;

/** About the baseline's belt that overruns the most, if any does. */
function describeOverrun(run: RunResult, { design, measures }: CellResult): string | undefined {
  const [worst, ...others] = measures.bands
    .flatMap(({ conventional: belt }, index) =>
      belt ? [{ belt, index, overrun: belt.overload / belt.ideal }] : [],
    )
    .filter(({ overrun }) => overrun > TOLERATED_OVERRUN)
    .sort((a, b) => b.overrun - a.overrun);
  if (!worst) return undefined;
  const { overloadByStation } = worst.belt;
  const station = overloadByStation.indexOf(Math.max(...overloadByStation)) + 1;
  const band = measures.bands.length > 1 ? run.designs[0]?.bands[worst.index]?.name : undefined;
  return (
    `Overloaded stations stretch the cycle of ${band ? `${band} in ` : ''}${designName(run, design)} by ` +
    `${formatValue(worst.overrun, UNITS.percent)} on average, station ${station} most of all. ` +
    (others.length > 0
      ? `${formatCount(others.length, 'other belt overruns', 'other belts overrun')} too. `
      : '') +
    'A better balance might win that time back, so try one before deciding.'
  );
}

/** What a reader should know before quoting a run's answer. */
export function warningsOf(run: RunResult): Warning[] {
  const warnings: Warning[] = [];
  const warn = (kind: Warning['kind'], title: string, text: string) => warnings.push({ kind, title, text });
  const [baseline, ...others] = run.designs;

  if (run.synthetic) {
    warn(
      'synthetic',
      'Synthetic data',
      'The tasks and errors are synthetic, so these figures describe no real plant.',
    );
  }
  if (run.partial)
    warn('partial', 'Partial run', 'Some replications are missing, so the figures may still change.');
  if (run.replications === 1) {
    const text = 'There is no interval. If cars or errors are drawn at random, run more.';
    warn('one-replication', 'One replication', text);
  }

  const [calmest] = run.results
    .filter((cell) => cell.design === baseline?.id)
    .sort((a, b) => a.errorLevel - b.errorLevel);
  const overrun = calmest && describeOverrun(run, calmest);
  if (overrun) warn('baseline-overruns', 'The baseline overruns its cycle', overrun);

  const unequal = others.filter((design) => design.agents !== baseline?.agents);
  if (baseline && unequal.length > 0) {
    const counts = unequal
      .slice(0, 2)
      .map(({ id, agents }) => `${designName(run, id)} has ${formatNumber(agents)}`);
    if (unequal.length > counts.length)
      counts.push(`${unequal.length - counts.length} more ${unequal.length > 3 ? 'differ' : 'differs'}`);
    const text = `${designName(run, baseline.id)} has ${formatCount(baseline.agents, 'agent')}; ${counts.join('; ')}.`;
    warn('unequal-agents', 'The designs differ in agents', text);
  }
  if (run.results.some((cell) => cell.errorsSkipped.mean > 0)) {
    const text = 'Some listed errors were due after their car had left the band, and did not strike.';
    warn('errors-skipped', 'Errors were skipped', text);
  }
  return warnings;
}
