import type { CellResult, RunResult } from '../experiment/results.js';
import { summarise } from '../experiment/statistics.js';
import type { Scenario } from '../scenario/schema.js';
import { breakEvenOf } from './break-even.js';
import { assetsOf, costOf, type Assets } from './design-cost.js';
import { carsSold, paybackOf, payoffOf, type Contender } from './payoff.js';
import type { Appraisal, CostComparison, CostResult } from './results.js';
import type { Costs } from './schema.js';
import { tornadoOf } from './tornado.js';

/** A design and the baseline at one level, on the replications that both have. */
interface Pairing {
  errorLevel: number;
  design: Contender;
  baseline: Contender;
}

/** A year is mostly steady state, so the rate after the warm-up is the better one where there is one. */
const throughputsOf = (cell: CellResult) => (cell.steadyThroughput ?? cell.throughput).values;

function costResult(costs: Costs, cell: CellResult, yearlyCost: number): CostResult {
  const sold = throughputsOf(cell).map((throughput) => carsSold(costs, throughput));
  return {
    design: cell.design,
    errorLevel: cell.errorLevel,
    carsSold: summarise(sold),
    costPerCar: summarise(sold.map((cars) => yearlyCost / cars)),
  };
}

function pairingsOf(run: RunResult, id: string, assets: ReadonlyMap<string, Assets>): Pairing[] {
  return run.comparisons
    .filter((comparison) => comparison.design === id)
    .map(({ design, baseline, errorLevel, replications }) => {
      const paired = new Set(replications);
      const contender = (designId: string): Contender => {
        const cell = run.results.find(
          (found) => found.design === designId && found.errorLevel === errorLevel,
        )!;
        const throughputs = throughputsOf(cell).filter((_, index) => paired.has(cell.replications[index]!));
        return { assets: assets.get(designId)!, throughputs };
      };
      return { errorLevel, design: contender(design), baseline: contender(baseline) };
    });
}

function compare(costs: Costs, design: string, baseline: string, pairings: readonly Pairing[]) {
  const valueOf = (prices: Costs, pairing: Pairing) =>
    summarise(payoffOf(prices, pairing.design, pairing.baseline).netPresentValues);
  const levels = pairings
    .map((pairing) => ({ errorLevel: pairing.errorLevel, netPresentValue: valueOf(costs, pairing) }))
    .sort((a, b) => a.errorLevel - b.errorLevel);
  const comparisons = pairings.map((pairing): CostComparison => {
    const { extraInvestment, yearlyGains, netPresentValues } = payoffOf(
      costs,
      pairing.design,
      pairing.baseline,
    );
    const yearlyGain = summarise(yearlyGains);
    return {
      design,
      baseline,
      errorLevel: pairing.errorLevel,
      extraInvestment,
      yearlyGain,
      netPresentValue: summarise(netPresentValues),
      payback: paybackOf(extraInvestment, yearlyGain, 0),
      discountedPayback: paybackOf(extraInvestment, yearlyGain, costs.discountRate),
      tornado: tornadoOf(costs, (prices) => valueOf(prices, pairing).mean, pairing.errorLevel, levels),
    };
  });
  return { comparisons, breakEven: levels.length > 0 ? [breakEvenOf(design, levels)] : [] };
}

/** Puts prices on a run of the scenario, which may be partial. Null if the scenario has no costs. */
export function appraise(scenario: Pick<Scenario, 'costs' | 'designs'>, run: RunResult): Appraisal | null {
  const { costs } = scenario;
  if (!costs) return null;
  const assets = new Map(
    run.designs.map((facts) => {
      const design = scenario.designs.find(({ id }) => id === facts.id)!;
      return [facts.id, assetsOf(design, facts)];
    }),
  );
  const baseline = run.designs[0]!.id;
  const designs = [...assets].map(([id, own]) => ({ id, ...costOf(costs, own, assets.get(baseline)!) }));
  const yearlyCosts = new Map(designs.map(({ id, yearlyCost }) => [id, yearlyCost]));
  const compared = designs
    .slice(1)
    .map(({ id }) => compare(costs, id, baseline, pairingsOf(run, id, assets)));
  return {
    costs,
    designs,
    results: run.results.map((cell) => costResult(costs, cell, yearlyCosts.get(cell.design)!)),
    comparisons: compared.flatMap(({ comparisons }) => comparisons),
    breakEven: compared.flatMap(({ breakEven }) => breakEven),
  };
}
