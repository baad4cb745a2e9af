import { formatDuration, numberField, tableOf } from '@overtakt/report';
import { useMemo } from 'react';
import { ChartCard, Histogram } from '@/charts';
import { Card, Empty } from '@/ui';
import { meanOf, spreadOf, type Duration } from './durations';

/** The quantiles come from a sample, which supports two digits. */
const roughly = (seconds: number) => formatDuration(Number(seconds.toPrecision(2)));

export function DurationChart({ duration, atFault }: { duration: Duration | undefined; atFault: boolean }) {
  const spread = useMemo(() => {
    const drawable = duration !== undefined && !atFault && meanOf(duration) >= 0;
    const drawn = drawable ? spreadOf(duration) : undefined;
    return drawn && drawn.end > 0 ? drawn : undefined;
  }, [duration, atFault]);

  if (!spread) {
    return (
      <Card>
        <Empty title="No picture yet">It appears once the duration is complete.</Empty>
      </Card>
    );
  }
  const { percents, width, end, median, longest } = spread;
  const table = () =>
    tableOf(
      { id: 'error-durations', title: 'Error durations' },
      [...percents.entries()],
      [
        numberField('From (s)', null, ([bin]) => bin * width),
        numberField('To (s)', null, ([bin]) => (bin + 1) * width),
        numberField('Errors (%)', null, ([, percent]) => percent),
      ],
    );
  return (
    <ChartCard
      title="How long it lasts"
      description={`${formatDuration(meanOf(duration))} on average. Half are over within ${roughly(median)}, and 19 in 20 within ${roughly(longest)}.`}
      table={table}
    >
      <Histogram
        series={[{ id: 'share', label: 'Errors (%)', colour: 'var(--series-7)', values: percents }]}
        range={[0, end]}
        xLabel="Duration (s)"
        yLabel="Errors (%)"
        height={200}
      />
    </ChartCard>
  );
}
