import {
  AGENT_TIME_PARTS,
  agentTimeTable,
  finishPositionsTable,
  formatNumber,
  formatValue,
  spotsTable,
  UNITS,
} from '@overtakt/report';
import { ChartCard, ColumnChart, Histogram, IntervalLineChart } from '@/charts';
import type { BandSubject } from './band-subjects';
import type { BandChartProps } from './belt-charts';
import { PartsChart } from './parts-chart';

const flexibleOf = (bands: readonly BandSubject[]) =>
  bands.flatMap((subject) => (subject.band.flexible ? [{ ...subject, ...subject.band.flexible }] : []));

const formatPercent = (percent: number) => formatValue(percent / 100, UNITS.percent);

export function AgentTimeChart({ run, level, bands }: BandChartProps) {
  return (
    <PartsChart
      title="Where the agents’ time went"
      description={`At error level ${formatNumber(level)}. All the agents of a flexible band, over the whole run.`}
      measure="Share of their time"
      unit={UNITS.percent}
      parts={AGENT_TIME_PARTS}
      rows={flexibleOf(bands).map(({ id, label, agentTime, bandFacts, window }) => {
        const whole = bandFacts.agents * window;
        return {
          id,
          label,
          note: `${formatValue(agentTime.work / whole, UNITS.percent)} at work`,
          amounts: agentTime,
          whole,
        };
      })}
      table={() => agentTimeTable(run, level)}
    />
  );
}

export function SpotsChart({ run, level, bands }: BandChartProps) {
  const flexible = flexibleOf(bands);
  if (flexible.length === 0) return null;
  const spotIds = [...new Set(flexible.flatMap(({ bandFacts }) => bandFacts.spotIds))];
  const series = flexible.map((subject) => ({
    ...subject,
    values: spotIds.map(
      (id) =>
        (100 * (subject.spots[subject.bandFacts.spotIds.indexOf(id)]?.occupied ?? 0)) / subject.window || 0,
    ),
  }));
  const unused = series.every(({ spots }) => spots.every(({ parkings }) => parkings === 0));
  return (
    <ChartCard
      title="Use of spots"
      description={`At error level ${formatNumber(level)}. ${unused ? 'No car had to park.' : 'A spot that is seldom used could be given up.'}`}
      legend={series}
      table={() => spotsTable(run, level)}
    >
      <ColumnChart
        series={series}
        categories={spotIds}
        xLabel="Spot"
        yLabel="Time occupied (%)"
        format={formatPercent}
      />
    </ChartCard>
  );
}

/** A histogram for bands of one length. Those of several have no bins in common, so they get running totals. */
export function FinishChart({
  run,
  level,
  bands,
  lengthOf,
}: BandChartProps & { lengthOf: (design: string) => number | undefined }) {
  const series = flexibleOf(bands).flatMap((subject) => {
    const length = lengthOf(subject.id);
    const cars = subject.finishPositions.reduce((sum, count) => sum + count, 0);
    if (length === undefined || cars === 0) return [];
    const values = subject.finishPositions.map((count) => (100 * count) / cars);
    let finished = 0;
    const points = values.map((share, index) => {
      finished += share;
      return {
        x: (length * (index + 1)) / values.length,
        value: Math.min(100, finished),
        text: formatPercent(finished),
      };
    });
    return [{ ...subject, length, values, points: [{ x: 0, value: 0 }, ...points] }];
  });
  const [first] = series;
  if (!first) return null;
  const xLabel = 'Position along the band (m)';
  return (
    <ChartCard
      title="Where cars finish"
      description={`At error level ${formatNumber(level)}. Past this position a car rides with an idle crew.`}
      legend={series}
      table={() => finishPositionsTable(run, level)}
    >
      {series.every(({ length }) => length === first.length) ? (
        <Histogram
          series={series}
          range={[0, first.length]}
          xLabel={xLabel}
          yLabel="Cars (%)"
          format={formatPercent}
        />
      ) : (
        <IntervalLineChart series={series} xLabel={xLabel} yLabel="Cars finished by here (%)" height={240} />
      )}
    </ChartCard>
  );
}
