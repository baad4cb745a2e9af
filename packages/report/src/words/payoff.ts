import { describeBreakEven, describePayoff, type Appraisal, type RunResult } from '@overtakt/engine';
import { designName, levelsOf } from '../lookup.js';

/** The design that is worth the most at one level, and whether it pays, in words. Undefined without a rival. */
export function bestPayoff(run: RunResult, appraisal: Appraisal, errorLevel: number) {
  const [comparison] = appraisal.comparisons
    .filter((each) => each.errorLevel === errorLevel)
    .sort((a, b) => b.netPresentValue.mean - a.netPresentValue.mean);
  if (!comparison) return undefined;
  const breakEven = appraisal.breakEven.find(({ design }) => design === comparison.design);
  const payoff = `${designName(run, comparison.design)} ${describePayoff(appraisal, comparison)}.`;
  const levels = breakEven && levelsOf(run).length > 1 ? ` It ${describeBreakEven(breakEven)}.` : '';
  return { comparison, sentence: payoff + levels };
}
