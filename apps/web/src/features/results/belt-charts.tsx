import type { RunResult } from '@overtakt/engine';
import {
  BELT_PARTS,
  beltTable,
  completionUnit,
  errorKindsTable,
  formatNumber,
  formatValue,
  stationsTable,
  timeUnitFor,
  UNITS,
} from '@overtakt/report';
import { axisLabel, ChartCard, ColumnChart, IntervalBarChart } from '@/charts';
import type { BandSubject } from './band-subjects';
import { PartsChart } from './parts-chart';

export interface BandChartProps {
  run: RunResult;
  level: number;
  bands: readonly BandSubject[];
}

const beltsOf = (bands: readonly BandSubject[]) =>
  bands.flatMap((subject) =>
    subject.band.conventional ? [{ ...subject, belt: subject.band.conventional }] : [],
  );

export function BeltTimeChart({ run, level, bands }: BandChartProps) {
  const unit = completionUnit(run);
  return (
    <PartsChart
      title="Where the belt’s time went"
      description={`At error level ${formatNumber(level)}. Ideal is one cycle for each move; the rest is what the belt waited for.`}
      measure="Time"
      unit={unit}
      parts={BELT_PARTS}
      rows={beltsOf(bands).map(({ id, label, belt, band, window }) => {
        const total = window - band.time.drained;
        const note = `${formatValue(1 - belt.ideal / total, UNITS.percent)} waiting`;
        return { id, label, note: total > 0 ? note : undefined, amounts: belt };
      })}
      table={() => beltTable(run, level)}
    />
  );
}

export function StationsChart({ run, level, bands }: BandChartProps) {
  const belts = beltsOf(bands);
  if (!belts.some(({ belt }) => belt.overload > 0)) return null;
  const unit = timeUnitFor(...belts.map(({ belt }) => Math.max(...belt.overloadByStation)));
  const series = belts.map((subject) => ({
    ...subject,
    values: subject.belt.overloadByStation.map((seconds) => seconds * unit.scale),
  }));
  const length = Math.max(...series.map(({ values }) => values.length));
  return (
    <ChartCard
      title="Which stations held the belt"
      description="Waits for work that overran the cycle, each charged to the station that ended last."
      legend={series}
      table={() => stationsTable(run, level)}
    >
      <ColumnChart
        series={series}
        categories={Array.from({ length }, (_, index) => String(index + 1))}
        xLabel="Station"
        yLabel={axisLabel('Belt waited', unit)}
        format={(value) => formatValue(value / unit.scale, unit)}
      />
    </ChartCard>
  );
}

const MOST_BARS = 10;

export function ErrorKindsChart({ run, level, bands }: BandChartProps) {
  const belts = beltsOf(bands);
  const waits = belts
    .flatMap((subject) =>
      run.errorKinds.map((kind, index) => ({
        subject,
        kind,
        seconds: subject.belt.errorsByKind[index] ?? 0,
      })),
    )
    .filter(({ seconds }) => seconds > 0)
    .sort((a, b) => b.seconds - a.seconds);
  if (!waits[0]) return null;
  const unit = timeUnitFor(waits[0].seconds);
  const cut = waits.length > MOST_BARS ? ` The ${MOST_BARS} longest are shown.` : '';
  return (
    <ChartCard
      title="Which errors held the belt"
      description={`At error level ${formatNumber(level)}. Each wait is charged to the error that was resolved last.${cut}`}
      legend={belts}
      table={() => errorKindsTable(run, level)}
    >
      <IntervalBarChart
        series={waits.slice(0, MOST_BARS).map(({ subject, kind, seconds }) => ({
          ...subject,
          label: belts.length > 1 ? `${kind} · ${subject.label}` : kind,
          value: seconds * unit.scale,
          text: formatValue(seconds, unit),
        }))}
        xLabel={axisLabel('Belt waited', unit)}
      />
    </ChartCard>
  );
}
