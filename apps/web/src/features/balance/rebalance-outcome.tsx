import type { RunResult } from '@overtakt/engine';
import {
  designName,
  formatCount,
  formatEstimate,
  formatNumber,
  formatValue,
  UNITS,
  type Estimate,
} from '@overtakt/report';
import { axisLabel, designSeries, estimateIn, IntervalBarChart } from '@/charts';
import type { BalanceBaselineMutation } from '@/graphql/generated/graphql';
import { Stack } from '@/ui';
import { describeBand } from './band-outcome';

export type Rebalance = Extract<BalanceBaselineMutation['rebalanceBaseline'], { __typename: 'Rebalance' }>;
type Effect = Rebalance['effects'][number];

function estimateOf({ mean, ci95 }: Effect['saving']): Estimate {
  const [low, high] = ci95 ?? [];
  return { mean, ci95: low === undefined || high === undefined ? null : [low, high] };
}

const percent = (saving: Effect['saving']) => formatEstimate(estimateOf(saving), UNITS.percent);

function verdictOn({ share, saving, savingLeft }: Effect, name: string): string {
  if (share === null) return `${name} saves nothing even against the line as it is.`;
  if (share >= 1) return `That is all of the ${percent(saving)} that ${name} saves.`;
  const part = share > 0 ? formatValue(share, UNITS.percent, 0) : 'none';
  return `That is ${part} of the ${percent(saving)} that ${name} saves; against the rebalanced line it still saves ${percent(savingLeft)}.`;
}

export function RebalanceOutcome({
  rebalance,
  run,
  level,
}: {
  rebalance: Rebalance;
  run: RunResult;
  level: number;
}) {
  const { improved, bands, replications } = rebalance;
  const effects = rebalance.effects.filter(({ errorLevel }) => errorLevel === level);
  const [first] = effects;
  if (!improved || !first) {
    return (
      <p role="status">
        No balance was found that beats the one in use, so none of the saving is put down to a poor balance.
      </p>
    );
  }

  const bars = [
    { ...designSeries(0, 'rebalanced', 'A better balance'), dashed: true, saving: first.savingByBalance },
    ...effects.map(({ design, saving }) => {
      const place = run.designs.findIndex(({ id }) => id === design);
      return { ...designSeries(place, `design ${design}`, designName(run, design)), saving };
    }),
  ];
  const moved = bands.reduce((sum, { tasksMoved }) => sum + tasksMoved, 0);
  return (
    <Stack>
      <p role="status">
        <strong>
          At error level {formatNumber(level)}, a better balance alone saves {percent(first.savingByBalance)}.
        </strong>{' '}
        {effects.map((effect) => verdictOn(effect, designName(run, effect.design))).join(' ')}
      </p>
      <IntervalBarChart
        xLabel={axisLabel('Saving against the baseline as it is', UNITS.percent)}
        series={bars.map(({ saving, ...look }) => ({
          ...look,
          ...estimateIn(UNITS.percent, estimateOf(saving)),
        }))}
      />
      <p className="muted small">
        The rebalanced line has {bands.map(describeBand).join(', then ')}, with {formatCount(moved, 'task')}{' '}
        moved. From {formatCount(replications, 'replication')}. A still better balance may exist, and it would
        win more.
      </p>
    </Stack>
  );
}
