export { appraise } from './appraise.js';
export { annuityFactor, assetsOf, costOf, type Assets } from './design-cost.js';
export { payoffOf } from './payoff.js';
export type {
  Appraisal,
  BreakEven,
  CostComparison,
  CostDriver,
  CostResult,
  Crossing,
  DesignCost,
  Payback,
  TornadoBar,
} from './results.js';
export { COST_LIMITS, DEFAULT_COSTS, describeCost, type Costs } from './schema.js';
export { TORNADO_SWING } from './tornado.js';
export {
  COST_LABELS,
  costCaveat,
  describeBreakEven,
  describePayoff,
  formatMoney,
  formatPayback,
} from './wording.js';
