import type { Appraisal, BreakEven, CostComparison, Crossing, Payback } from './results.js';
import type { Costs } from './schema.js';

export const COST_LABELS: Readonly<Record<keyof Costs | 'errorLevel', string>> = {
  currency: 'Currency',
  illustrative: 'Prices are illustrative',
  platformCost: 'Cost of a platform',
  spotCost: 'Cost of a spot',
  stationCost: 'Cost of a station',
  bufferCost: 'Cost of a buffer place',
  trainingCost: 'Training of an agent',
  baselineBuilt: 'The baseline is already built',
  wage: 'Hourly wage',
  flexiblePremium: 'Flexible wage premium',
  floorCost: 'Cost of floor space',
  marginPerCar: 'Margin per car',
  hoursPerYear: 'Hours a year',
  demand: 'Demand',
  years: 'Years',
  discountRate: 'Discount rate',
  errorLevel: 'Error level',
};

/** Three digits, which is more than most prices are known to: "4.25 M EUR", "58.3 EUR". */
export function formatMoney(amount: number, currency: string): string {
  const millions = Math.abs(amount) >= 1e6;
  const digits = Math.abs(millions ? amount / 1e6 : amount).toLocaleString('en', {
    maximumSignificantDigits: 3,
  });
  return `${amount < 0 ? '−' : ''}${digits}${millions ? ' M' : ''} ${currency}`.trim();
}

const formatYears = (years: number | null) => years?.toFixed(years < 1 ? 2 : 1) ?? 'never';

/** "2.1 years (1.9 to 2.4)", "14.0 years (6.2 to never)", "at once" or "never". */
export function formatPayback({ years, ci95 }: Payback): string {
  const mean = years === null ? 'never' : years === 0 ? 'at once' : `${formatYears(years)} years`;
  const [soonest, latest] = (ci95 ?? [years, years]).map(formatYears);
  return soonest === latest ? mean : `${mean} (${soonest!} to ${latest!})`;
}

/** The answer to "does it pay?", to follow the design's name. */
export function describePayoff({ costs }: Appraisal, comparison: CostComparison): string {
  const { payback, netPresentValue } = comparison;
  const money = (amount: number) => formatMoney(amount, costs.currency);
  const [low, high] = netPresentValue.ci95?.map((bound) => formatMoney(bound, '')) ?? [];
  const interval = low === high ? '' : ` (${low!} to ${high!})`;
  const years = `${costs.years} ${costs.years === 1 ? 'year' : 'years'}`;
  const value = `a net present value of ${money(netPresentValue.mean)}${interval} over ${years}`;
  if (payback.years === null) {
    const doubt = typeof payback.ci95?.[0] === 'number' ? 'probably ' : '';
    return `${doubt}never pays back, and has ${value}`;
  }
  if (payback.years === 0) return `needs no extra investment, and has ${value}`;
  return `pays back in ${formatPayback(payback)}, ${netPresentValue.mean < 0 ? 'but' : 'and'} has ${value}`;
}

function describeCrossing({ errorLevel, paysAbove, ci95 }: Crossing): string {
  const level = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 2 });
  const [low, high] = ci95?.map((bound) => (bound === null ? null : level(bound))) ?? [];
  const interval =
    ci95 && (low === null || low !== high)
      ? ` (${low ?? 'below the simulated levels'} to ${high ?? 'above the simulated levels'})`
      : '';
  return `breaks even at error level ${level(errorLevel)}${interval} and pays ${paysAbove ? 'above' : 'below'} it`;
}

/** To follow the design's name. */
export function describeBreakEven({ pays, crossings }: BreakEven): string {
  if (pays === 'some') return crossings.map(describeCrossing).join(', then ');
  return `pays at ${pays === 'all' ? 'every' : 'no'} simulated error level`;
}

/** Goes with every showing of money. */
export function costCaveat({ illustrative }: Pick<Costs, 'illustrative'>): string {
  const intervals = "The intervals cover the simulation's randomness, not the prices.";
  return illustrative ? `The prices are illustrative. ${intervals}` : intervals;
}
