import {
  appraise,
  costCaveat,
  describePayoff,
  formatMoney,
  formatPayback,
  type Appraisal,
  type CostComparison,
  type RunResult,
  type Scenario,
} from '@overtakt/engine';
import { costsTable, designName, formatEstimate, moneyUnitFor } from '@overtakt/report';
import { Coins } from 'lucide-react';
import { useMemo, useState } from 'react';
import { designSeries, TableCard } from '@/charts';
import { Card, Empty, Grid, Select, Stack, Stat } from '@/ui';
import { BreakEvenCard } from './break-even-card';
import { PaybackCard } from './payback-card';
import { TornadoCard } from './tornado-card';

interface CostsSectionProps {
  scenario: Pick<Scenario, 'costs' | 'designs'>;
  run: RunResult;
  errorLevel: number;
}

function Figures({ appraisal, comparison }: { appraisal: Appraisal; comparison: CostComparison }) {
  const { currency, years, discountRate } = appraisal.costs;
  const { errorLevel, extraInvestment, yearlyGain, netPresentValue, payback, discountedPayback } = comparison;
  const money = (amount: typeof yearlyGain) => formatEstimate(amount, moneyUnitFor(currency, [amount.mean]));
  const [own, baseline] = [comparison.design, comparison.baseline].map(
    (id) =>
      appraisal.results.find((cell) => cell.design === id && cell.errorLevel === errorLevel)?.costPerCar,
  );
  return (
    <Grid min={9}>
      <Stat label="Extra investment" value={formatMoney(extraInvestment, currency)} detail="paid once" />
      <Stat label="Yearly gain" value={money(yearlyGain)} detail="margin, less wages and floor" />
      <Stat
        label="Payback"
        value={formatPayback({ ...payback, ci95: null })}
        detail={`discounted: ${formatPayback({ ...discountedPayback, ci95: null })}`}
      />
      <Stat
        label="Net present value"
        value={money(netPresentValue)}
        detail={`over ${years} years at ${Number((100 * discountRate).toPrecision(6))}%`}
      />
      {own && baseline && (
        <Stat label="Cost per car" value={money(own)} detail={`baseline: ${money(baseline)}`} />
      )}
    </Grid>
  );
}

/** Whether a design pays, when, from which error level on, and what that depends on. */
export function CostsSection({ scenario, run, errorLevel }: CostsSectionProps) {
  const appraisal = useMemo(() => appraise(scenario, run), [scenario, run]);
  const [chosen, choose] = useState<string>();
  if (!appraisal) {
    return (
      <Card>
        <Empty title="This run has no prices" icon={<Coins />}>
          Add them in the scenario&apos;s Costs tab and run it again to see the cost per car, the net present
          value and the payback.
        </Empty>
      </Card>
    );
  }

  const series = run.designs.map(({ id }, index) => designSeries(index, id, designName(run, id)));
  const comparisons = appraisal.comparisons
    .filter((each) => each.errorLevel === errorLevel)
    .sort((a, b) => b.netPresentValue.mean - a.netPresentValue.mean);
  const comparison = comparisons.find(({ design }) => design === chosen) ?? comparisons[0];
  const look = series.find(({ id }) => id === comparison?.design);
  const chooser = comparison && comparisons.length > 1 && (
    <Select
      label="Design to appraise"
      hideLabel
      value={comparison.design}
      options={comparisons.map(({ design }) => ({ value: design, label: designName(run, design) }))}
      onChange={choose}
    />
  );

  return (
    <Stack>
      {comparison && look && (
        <>
          <Card title="Does it pay?" description={costCaveat(appraisal.costs)} actions={chooser}>
            <Stack>
              <p style={{ fontSize: 'var(--text-lg)', overflowWrap: 'anywhere' }}>
                At error level {errorLevel}, <strong>{look.label}</strong>{' '}
                {describePayoff(appraisal, comparison)}.
              </p>
              <Figures appraisal={appraisal} comparison={comparison} />
            </Stack>
          </Card>
          <Grid min={28} style={{ alignItems: 'start' }}>
            <Stack>
              <PaybackCard costs={appraisal.costs} comparison={comparison} series={look} />
              <BreakEvenCard
                run={run}
                appraisal={appraisal}
                comparison={comparison}
                series={series.slice(1)}
              />
            </Stack>
            <TornadoCard run={run} appraisal={appraisal} comparison={comparison} series={look} />
          </Grid>
        </>
      )}
      <TableCard table={costsTable(run, appraisal, errorLevel)} series={series} />
    </Stack>
  );
}
