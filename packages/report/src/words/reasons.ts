import type { CellResult, Comparison, RunResult } from '@overtakt/engine';
import { decimalsOf, formatCount, formatMean, formatNumber, formatValue, UNITS } from '../format.js';
import { designName } from '../lookup.js';

/** Splits a saving into what is there without errors and what comes from them. Null if no error struck. */
export function splitSentence(run: RunResult, comparison: Comparison): string | null {
  const { design, errorLevel, saving, savingWithoutErrors, savingFromErrors } = comparison;
  if (!run.results.some((cell) => cell.errorLevel === errorLevel && cell.errorsStruck.mean > 0)) return null;
  const decimals = decimalsOf(saving, UNITS.percent);
  const without = formatValue(Math.abs(savingWithoutErrors.mean), UNITS.percent, decimals);
  const coping = formatValue(Math.abs(savingFromErrors.mean), UNITS.points, decimals);
  return (
    `Without errors, ${designName(run, design)} ` +
    (savingWithoutErrors.mean < 0 ? `takes ${without} longer; ` : `saves ${without}; `) +
    (savingFromErrors.mean < 0 ? `errors take away ${coping}, ` : `coping with errors adds ${coping}, `) +
    `for a saving of ${formatMean(saving, UNITS.percent)}.`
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

function overrunWarnings(run: RunResult, baseline: CellResult): Warning[] {
  const bands = run.designs[0]?.bands ?? [];
  return baseline.measures.bands.flatMap(({ conventional }, index): Warning[] => {
    if (!conventional || conventional.overload <= conventional.ideal * TOLERATED_OVERRUN) return [];
    const { overload, ideal, overloadByStation } = conventional;
    const name = designName(run, baseline.design);
    const belt = bands.length > 1 ? `${bands[index]?.name ?? ''} of ${name}` : name;
    const worst = overloadByStation.indexOf(Math.max(...overloadByStation)) + 1;
    const advice =
      run.designs.length > 1
        ? 'A better balance of that line might win back as much, so try one before crediting this to another design.'
        : 'A better balance might win that back.';
    const text =
      `Overloaded stations stretch the cycle of ${belt} by ${formatValue(overload / ideal, UNITS.percent)} ` +
      `on average, station ${worst} most of all. ${advice}`;
    return [{ kind: 'baseline-overruns', title: 'The baseline overruns its cycle', text }];
  });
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
    const text = 'One replication gives no interval. If cars or errors are drawn at random, run more.';
    warn('one-replication', 'One replication', text);
  }

  const [calmest] = run.results
    .filter((cell) => cell.design === baseline?.id)
    .sort((a, b) => a.errorLevel - b.errorLevel);
  if (calmest) warnings.push(...overrunWarnings(run, calmest));

  const unequal = others.filter((design) => design.agents !== baseline?.agents);
  if (baseline && unequal.length > 0) {
    const counts = unequal
      .slice(0, 4)
      .map(({ id, agents }) => `${designName(run, id)} has ${formatNumber(agents)}`);
    if (unequal.length > counts.length) counts.push(`${unequal.length - counts.length} more differ`);
    const text = `${designName(run, baseline.id)} has ${formatCount(baseline.agents, 'agent')}; ${counts.join('; ')}.`;
    warn('unequal-agents', 'The designs differ in agents', text);
  }
  if (run.results.some((cell) => cell.errorsSkipped.mean > 0)) {
    const text = 'Some listed errors were due after their car had left the band, and did not strike.';
    warn('errors-skipped', 'Errors were skipped', text);
  }
  return warnings;
}
