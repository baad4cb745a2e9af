import { costCaveat, formatPayback, type Appraisal, type RunResult } from '@overtakt/engine';
import { UNITS, type Unit } from '../format.js';
import { designName } from '../lookup.js';
import { keyFields } from './outcomes.js';
import { numberField, tableOf, textField, type Table } from './table.js';

/** The one unit in which a set of amounts reads best: whole money, thousands or millions. */
export function moneyUnitFor(currency: string, amounts: number[]): Unit {
  const largest = amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
  const [prefix, scale, decimals] =
    largest >= 1e6 ? ['M', 1e-6, 2] : largest >= 1e5 ? ['k', 1e-3, 0] : ['', 1, 0];
  const cents = largest < 100;
  return { symbol: `${prefix} ${currency}`.trim(), scale, decimals: cents ? 2 : decimals, maxDecimals: 2 };
}

/** Each design's cost, and what it gains on the baseline, at one level or at all of them. */
export function costsTable(run: RunResult, appraisal: Appraisal, errorLevel?: number): Table {
  const rows = appraisal.results
    .filter((result) => errorLevel === undefined || result.errorLevel === errorLevel)
    .map((result) => ({
      ...result,
      cost: appraisal.designs.find(({ id }) => id === result.design),
      gain: appraisal.comparisons.find(
        (each) => each.design === result.design && each.errorLevel === result.errorLevel,
      ),
    }));
  const unitOf = (amounts: (number | undefined)[]) =>
    moneyUnitFor(
      appraisal.costs.currency,
      amounts.map((amount) => amount ?? 0),
    );
  const money = unitOf(rows.flatMap(({ cost, gain }) => [cost?.investment, gain?.netPresentValue.mean]));
  const compared = run.designs.length > 1;
  return tableOf({ id: 'costs', title: 'Cost and benefit', note: costCaveat(appraisal.costs) }, rows, [
    ...keyFields(run).slice(0, errorLevel === undefined ? 2 : 1),
    numberField('Investment', money, (row) => row.cost?.investment),
    errorLevel === undefined && numberField('Yearly cost', money, (row) => row.cost?.yearlyCost),
    errorLevel === undefined && numberField('Cars sold in a year', UNITS.count, (row) => row.carsSold),
    numberField('Cost per car', unitOf(rows.map((row) => row.costPerCar.mean)), (row) => row.costPerCar),
    compared && numberField('Net present value', money, (row) => row.gain?.netPresentValue),
    compared && textField('Payback', ({ gain }) => (gain ? formatPayback(gain.payback) : null)),
  ]);
}

/** The numbers of the tornado charts at one level. */
export function sensitivityTable(run: RunResult, appraisal: Appraisal, errorLevel: number): Table {
  const bars = appraisal.comparisons
    .filter((comparison) => comparison.errorLevel === errorLevel)
    .flatMap(({ design, tornado }) => tornado.map((bar) => ({ ...bar, design })));
  const money = moneyUnitFor(
    appraisal.costs.currency,
    bars.flatMap(({ low, high }) => [low.netPresentValue, high.netPresentValue]),
  );
  const note = `The net present value at error level ${errorLevel}, with one input lowered or raised.`;
  return tableOf({ id: 'sensitivity', title: 'What the value depends on', note }, bars, [
    textField('Design', (bar) => designName(run, bar.design)),
    textField('Input', (bar) => bar.label),
    numberField('Lowered to', null, (bar) => bar.low.input),
    numberField('Value if lowered', money, (bar) => bar.low.netPresentValue),
    numberField('Raised to', null, (bar) => bar.high.input),
    numberField('Value if raised', money, (bar) => bar.high.netPresentValue),
  ]);
}
