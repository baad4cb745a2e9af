import { annuityFactor, type CostComparison, type Costs } from '@overtakt/engine';
import { moneyUnitFor, numberField, tableOf, UNITS, type Estimate } from '@overtakt/report';
import { axisLabel, ChartCard, estimateIn, IntervalLineChart, type Series } from '@/charts';

interface PaybackCardProps {
  costs: Costs;
  comparison: CostComparison;
  series: Series;
}

/** The balance against the baseline year by year. It crosses zero at the payback. */
export function PaybackCard({ costs, comparison, series }: PaybackCardProps) {
  const { extraInvestment, yearlyGain } = comparison;
  function balanceAfter(years: number, discountRate: number): Estimate {
    const balance = (gain: number) => gain * annuityFactor({ years, discountRate }) - extraInvestment;
    const { mean, ci95 } = yearlyGain;
    return { mean: balance(mean), ci95: ci95 && [balance(ci95[0]), balance(ci95[1])] };
  }
  const years = Array.from({ length: costs.years + 1 }, (_, year) => year);
  const unit = moneyUnitFor(costs.currency, [extraInvestment, balanceAfter(costs.years, 0).mean]);
  const lines = [
    { ...series, id: 'plain', label: 'Balance', rate: 0 },
    { ...series, id: 'discounted', label: 'Discounted', rate: costs.discountRate, dashed: true },
  ].map((line) => ({
    ...line,
    points: years.map((year) => ({ x: year, ...estimateIn(unit, balanceAfter(year, line.rate)) })),
  }));
  const title = 'Balance year by year';
  const table = tableOf({ id: 'balance', title }, years, [
    numberField('Year', UNITS.count, (year) => year),
    ...lines.map(({ label, rate }) => numberField<number>(label, unit, (year) => balanceAfter(year, rate))),
  ]);
  return (
    <ChartCard
      title={title}
      description={`What ${series.label} has gained on the baseline, after its investment. Above zero it has paid back.`}
      legend={lines}
      table={table}
    >
      <IntervalLineChart
        series={lines}
        xLabel="Years"
        yLabel={axisLabel('Balance', unit)}
        reference={{ value: 0 }}
      />
    </ChartCard>
  );
}
