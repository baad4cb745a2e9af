import { payoffOf, summarise, type Assets, type Costs } from '@overtakt/engine';
import type { Estimate } from '../results.js';
import type { Outcome } from '../samples.js';

export function estimate(values: number[]): Estimate {
  const { mean, ci95 } = summarise(values);
  return { mean, ci95 };
}

export const halfWidth = ({ ci95 }: Estimate) => (ci95 ? (ci95[1] - ci95[0]) / 2 : Infinity);

export const throughputsOf = (outcomes: readonly Outcome[]) => outcomes.map(({ throughput }) => throughput);

/** The baseline needs an outcome for each of the design's. */
export function savingOf(own: readonly Outcome[], baseline: readonly Outcome[]): Estimate {
  return estimate(own.map(({ completion }, index) => 1 - completion / baseline[index]!.completion));
}

interface Simulated {
  assets: Assets;
  outcomes: readonly Outcome[];
}

export function netPresentValueOf(
  costs: Costs | undefined,
  own: Simulated,
  baseline: Simulated,
): Estimate | null {
  if (!costs) return null;
  const contender = ({ assets, outcomes }: Simulated) => ({ assets, throughputs: throughputsOf(outcomes) });
  return estimate(payoffOf(costs, contender(own), contender(baseline)).netPresentValues);
}
