import type { Summary } from '../experiment/results.js';
import { annuityFactor, costOf, type Assets } from './design-cost.js';
import type { Payback } from './results.js';
import type { Costs } from './schema.js';

/** A design and its cars an hour, by replication. */
export interface Contender {
  assets: Assets;
  throughputs: readonly number[];
}

export interface Payoff {
  extraInvestment: number;
  /** By replication. */
  yearlyGains: number[];
  /** By replication. */
  netPresentValues: number[];
}

export function carsSold(costs: Costs, throughput: number): number {
  return Math.min(costs.demand ?? Infinity, throughput * costs.hoursPerYear);
}

/** What choosing a design over the baseline brings. The two lists of throughputs must be paired. */
export function payoffOf(costs: Costs, design: Contender, baseline: Contender): Payoff {
  const own = costOf(costs, design.assets, baseline.assets);
  const other = costOf(costs, baseline.assets, baseline.assets);
  const extraInvestment = own.investment - other.investment;
  const extraRunningCost = own.wages - other.wages + (own.floor - other.floor);
  const yearlyGains = design.throughputs.map((throughput, index) => {
    const extraCars = carsSold(costs, throughput) - carsSold(costs, baseline.throughputs[index]!);
    return extraCars * costs.marginPerCar - extraRunningCost;
  });
  const factor = annuityFactor(costs);
  const netPresentValues = yearlyGains.map((gain) => gain * factor - extraInvestment);
  return { extraInvestment, yearlyGains, netPresentValues };
}

function yearsToRepay(investment: number, yearlyGain: number, discountRate: number): number | null {
  if (investment <= 0 && yearlyGain >= 0) return 0;
  // A gain that does not cover the interest never catches up with the debt.
  if (yearlyGain <= Math.max(0, investment * discountRate)) return null;
  if (discountRate === 0) return investment / yearlyGain;
  return -Math.log1p((-investment * discountRate) / yearlyGain) / Math.log1p(discountRate);
}

/**
 * Payback falls as the gain rises, so the gain's interval carries over. Averaging each replication's own payback
 * would not do: a single one that never pays back has no number.
 */
export function paybackOf(investment: number, yearlyGain: Summary, discountRate: number): Payback {
  const years = (gain: number) => yearsToRepay(investment, gain, discountRate);
  const { mean, ci95 } = yearlyGain;
  return { years: years(mean), ci95: ci95 && [years(ci95[1]), years(ci95[0])] };
}
