import { Area, CartesianGrid, ComposedChart, Line, ReferenceLine, XAxis, YAxis } from 'recharts';
import {
  GRID,
  growingFrom,
  Readout,
  referenceLook,
  UPRIGHT_MARGIN,
  xAxisLook,
  yAxisLook,
  YAxisTitle,
} from './frame';
import { useEmphasis } from './highlight';
import { Marker } from './marks';
import { describeEstimate, extentOf, formatTick, formatRoughly, scaleOver } from './scale';
import type { Estimate, Reference, Series } from './series';

export interface LineSeries extends Series {
  points: readonly (Estimate & { x: number })[];
}

interface IntervalLineChartProps {
  series: readonly LineSeries[];
  xLabel: string;
  yLabel: string;
  fromZero?: boolean;
  reference?: Reference;
  selectedX?: number;
  onSelectX?: (x: number) => void;
  height?: number;
}

/** With more places along the axis than this, markers would hide the line. */
const MOST_MARKERS = 24;

/** Means along a numeric axis, each line inside the band of its interval. */
export function IntervalLineChart(props: IntervalLineChartProps) {
  const { series, xLabel, yLabel, fromZero, reference, selectedX, onSelectX, height = 280 } = props;
  const emphasis = useEmphasis(series);
  const places = [...new Set(series.flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
  const byPlace = series.map(({ points }) => new Map(points.map((point) => [point.x, point])));
  const rows = places.map((x) => ({ x, estimates: byPlace.map((points) => points.get(x)) }));
  type Row = (typeof rows)[number];

  const values = series.flatMap(({ points }) => points.flatMap(extentOf));
  const yScale = scaleOver([...values, ...(fromZero ? [0] : []), ...(reference ? [reference.value] : [])]);
  const marked = places.length <= MOST_MARKERS;

  return (
    <ComposedChart
      responsive
      data={rows}
      margin={UPRIGHT_MARGIN}
      style={{ ...growingFrom(height), cursor: onSelectX && 'pointer' }}
      aria-label={`${yLabel} by ${xLabel}`}
      onClick={({ activeIndex }) => {
        const x = activeIndex == null ? undefined : places[Number(activeIndex)];
        if (x !== undefined) onSelectX?.(x);
      }}
    >
      <CartesianGrid {...GRID} vertical={false} />
      <XAxis
        {...xAxisLook(xLabel)}
        {...(marked ? { ticks: places, domain: ['dataMin', 'dataMax'] } : scaleOver(places))}
        type="number"
        dataKey="x"
        interval="preserveStartEnd"
        tickFormatter={formatTick}
        padding={marked ? { left: 12, right: 8 } : undefined}
      />
      <YAxis {...yAxisLook} {...yScale} interval={0} />
      <YAxisTitle label={yLabel} />
      {selectedX !== undefined && (
        <ReferenceLine
          x={selectedX}
          stroke="var(--border)"
          strokeWidth={18}
          strokeOpacity={0.7}
          zIndex={-50}
        />
      )}
      {reference && <ReferenceLine y={reference.value} {...referenceLook(reference.label)} />}
      {series.map(({ id, colour }, index) => (
        <Area
          key={id}
          dataKey={({ estimates }: Row) => estimates[index]?.interval ?? null}
          stroke="none"
          fill={colour}
          fillOpacity={0.2 * emphasis(id)}
          activeDot={false}
          connectNulls
          isAnimationActive={false}
        />
      ))}
      {series.map((line, index) => (
        <Line
          key={line.id}
          dataKey={({ estimates }: Row) => estimates[index]?.value ?? null}
          stroke={line.colour}
          strokeWidth={2}
          strokeOpacity={emphasis(line.id)}
          strokeDasharray={line.dashed ? '5 4' : undefined}
          dot={({ cx, cy, index: place }) => (
            <g key={place} opacity={emphasis(line.id)}>
              {(marked || place % 8 === 4) && cx != null && cy != null && (
                <Marker series={line} x={cx} y={cy} />
              )}
            </g>
          )}
          activeDot={false}
          connectNulls
          isAnimationActive={false}
        />
      ))}
      <Readout
        at={(place) => {
          const row = rows[place];
          if (!row) return undefined;
          const lines = series.flatMap((line, index) => {
            const estimate = row.estimates[index];
            return estimate ? [{ series: line, label: line.label, text: describeEstimate(estimate) }] : [];
          });
          return { title: `${xLabel}: ${formatRoughly(row.x)}`, lines };
        }}
      />
    </ComposedChart>
  );
}
