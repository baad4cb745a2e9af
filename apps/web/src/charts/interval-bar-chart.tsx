import { useEmphasis } from './highlight';
import { Box, Whisker } from './marks';
import { RowChart } from './row-chart';
import { describeEstimate, extentOf, scaleOver } from './scale';
import type { Estimate, Reference, Series } from './series';

export interface BarSeries extends Series, Estimate {}

interface IntervalBarChartProps {
  series: readonly BarSeries[];
  xLabel: string;
  reference?: Reference;
}

/** A bar from zero for each series, with its interval. */
export function IntervalBarChart({ series, xLabel, reference }: IntervalBarChartProps) {
  const emphasis = useEmphasis(series);
  return (
    <RowChart
      rows={series.map((bar) => ({ ...bar, note: describeEstimate(bar) }))}
      xLabel={xLabel}
      scale={scaleOver([0, reference?.value ?? 0, ...series.flatMap(extentOf)])}
      reference={reference}
      read={(bar) => [{ series: bar, label: xLabel, text: bar.note }]}
      draw={({ id, value, interval, ...look }, { x, middle }) => (
        <g opacity={emphasis(id)}>
          <Box
            series={look}
            x={x(Math.min(0, value))}
            y={middle - 10}
            width={Math.abs(x(value) - x(0))}
            height={20}
          />
          {interval && <Whisker from={x(interval[0])} to={x(interval[1])} y={middle} colour="var(--text)" />}
        </g>
      )}
    />
  );
}
