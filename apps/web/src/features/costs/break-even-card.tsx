import { describeBreakEven, type Appraisal, type CostComparison, type RunResult } from '@overtakt/engine';
import { costsTable, designName, levelsOf, moneyUnitFor } from '@overtakt/report';
import { axisLabel, ChartCard, estimateIn, IntervalLineChart, type Series } from '@/charts';
import { Notice } from '@/ui';

interface BreakEvenCardProps {
  run: RunResult;
  appraisal: Appraisal;
  comparison: CostComparison;
  /** Of the designs after the baseline. */
  series: readonly Series[];
}

export function BreakEvenCard({ run, appraisal, comparison, series }: BreakEvenCardProps) {
  const breakEven = appraisal.breakEven.find(({ design }) => design === comparison.design);
  if (!breakEven || levelsOf(run).length < 2) {
    return <Notice>Run two or more error levels to see the level at which a design breaks even.</Notice>;
  }
  const { comparisons, costs } = appraisal;
  const unit = moneyUnitFor(
    costs.currency,
    comparisons.map(({ netPresentValue }) => netPresentValue.mean),
  );
  const lines = series.map((line) => ({
    ...line,
    points: comparisons
      .filter(({ design }) => design === line.id)
      .map(({ errorLevel, netPresentValue }) => ({ x: errorLevel, ...estimateIn(unit, netPresentValue) })),
  }));
  return (
    <ChartCard
      title="Break-even error level"
      description={`${designName(run, comparison.design)} ${describeBreakEven(breakEven)}.`}
      legend={lines.length > 1 ? lines : undefined}
      table={() => costsTable(run, appraisal)}
    >
      <IntervalLineChart
        series={lines}
        xLabel="Error level"
        yLabel={axisLabel('Net present value', unit)}
        reference={{ value: 0 }}
        selectedX={comparison.errorLevel}
      />
    </ChartCard>
  );
}
