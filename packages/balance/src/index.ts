export { balanceProduct } from './balance-product.js';
export { balanceScenario } from './balance-scenario.js';
export { BALANCE_LIMITS, QUICK_WORK } from './limits.js';
export { rebalanceBaseline } from './rebalance.js';
export type * from './types.js';
export { describeBalance } from './wording.js';
