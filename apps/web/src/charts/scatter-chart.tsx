import {
  CartesianGrid,
  DefaultZIndexes,
  ErrorBar,
  Scatter,
  ScatterChart as Plot,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { GRID, growingFrom, ReadingCard, UPRIGHT_MARGIN, xAxisLook, yAxisLook, YAxisTitle } from './frame';
import { useEmphasis } from './highlight';
import { Marker } from './marks';
import { describeEstimate, extentOf, formatTick, formatRoughly, scaleOver } from './scale';
import type { Estimate, Series } from './series';

export interface ScatterSeries extends Series {
  points: readonly (Estimate & { x: number; label?: string })[];
  /** Joins the points in their order, as for a front. */
  joined?: boolean;
}

interface ScatterChartProps {
  series: readonly ScatterSeries[];
  xLabel: string;
  yLabel: string;
  fromZero?: boolean;
  height?: number;
}

function dotsOf(series: ScatterSeries) {
  return series.points.map((point) => ({
    ...point,
    title: point.label ?? series.label,
    reach: point.interval ? [point.value - point.interval[0], point.interval[1] - point.value] : [0, 0],
  }));
}

/** Estimates against a known quantity, such as throughput against area. */
export function ScatterChart({ series, xLabel, yLabel, fromZero, height = 280 }: ScatterChartProps) {
  const emphasis = useEmphasis(series);
  const points = series.flatMap((cloud) => cloud.points);
  const origin = fromZero ? [0] : [];
  return (
    <Plot
      responsive
      margin={UPRIGHT_MARGIN}
      style={growingFrom(height)}
      aria-label={`${yLabel} against ${xLabel}`}
    >
      <CartesianGrid {...GRID} />
      <XAxis
        {...xAxisLook(xLabel)}
        {...scaleOver([...origin, ...points.map(({ x }) => x)])}
        type="number"
        dataKey="x"
        tickFormatter={formatTick}
      />
      <YAxis
        {...yAxisLook}
        {...scaleOver([...origin, ...points.flatMap(extentOf)])}
        type="number"
        dataKey="value"
        interval={0}
      />
      <YAxisTitle label={yLabel} />
      {series.map((cloud, index) => (
        <Scatter
          key={cloud.id}
          // Else a series that arrives later, as a study goes on, would cover those that it should lie under.
          zIndex={DefaultZIndexes.scatter + index}
          data={dotsOf(cloud)}
          line={cloud.joined && { stroke: cloud.colour, strokeWidth: 1.5 }}
          shape={({ cx, cy }) => (
            <g opacity={emphasis(cloud.id)}>
              <Marker series={cloud} x={cx ?? 0} y={cy ?? 0} size={points.length > 40 ? 56 : 130} />
            </g>
          )}
          isAnimationActive={false}
        >
          <ErrorBar
            dataKey="reach"
            direction="y"
            width={0}
            stroke={cloud.colour}
            opacity={emphasis(cloud.id)}
            isAnimationActive={false}
          />
        </Scatter>
      ))}
      <Tooltip
        isAnimationActive={false}
        cursor={false}
        content={({ payload }) => {
          const dot = payload[0]?.payload as ReturnType<typeof dotsOf>[number] | undefined;
          if (!dot) return null;
          const lines = [
            { label: xLabel, text: formatRoughly(dot.x) },
            { label: yLabel, text: describeEstimate(dot) },
          ];
          return <ReadingCard title={dot.title} lines={lines} />;
        }}
      />
    </Plot>
  );
}
