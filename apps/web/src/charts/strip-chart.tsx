import { useEmphasis } from './highlight';
import type { BarSeries } from './interval-bar-chart';
import { Whisker } from './marks';
import { RowChart, type Lane } from './row-chart';
import { describeEstimate, extentOf, formatRoughly, scaleOver } from './scale';
import type { Reference } from './series';

export interface StripSeries extends BarSeries {
  values: readonly number[];
}

interface StripChartProps {
  series: readonly StripSeries[];
  xLabel: string;
  reference?: Reference;
}

const SPREAD = 20;
const GOLDEN_RATIO = 0.618_033_988_75;

/** One path with at most a dot to a pixel, so that a hundred thousand replications cost little more than thirty. */
function dotsPath(values: readonly number[], { x, middle }: Lane): string {
  const dots = values.map((value, index) => {
    const scatter = ((0.5 + index * GOLDEN_RATIO) % 1) - 0.5;
    return `M${Math.round(x(value))},${Math.round(middle + scatter * SPREAD)}h0`;
  });
  return [...new Set(dots)].join('');
}

/** Every replication as a dot, under its mean and interval. */
export function StripChart({ series, xLabel, reference }: StripChartProps) {
  const emphasis = useEmphasis(series);
  const extents = series.flatMap((strip) => [...strip.values, ...extentOf(strip)]);
  return (
    <RowChart
      rows={series.map((strip) => ({ ...strip, note: describeEstimate(strip) }))}
      xLabel={xLabel}
      scale={scaleOver(reference ? [...extents, reference.value] : extents)}
      reference={reference}
      read={(strip) => [
        { series: strip, label: `Mean of ${strip.values.length}`, text: strip.note },
        { label: 'Lowest', text: formatRoughly(strip.values.reduce((a, b) => Math.min(a, b), Infinity)) },
        { label: 'Highest', text: formatRoughly(strip.values.reduce((a, b) => Math.max(a, b), -Infinity)) },
      ]}
      draw={({ id, colour, values, value, interval }, lane) => (
        <g opacity={emphasis(id)}>
          <path
            d={dotsPath(values, lane)}
            stroke={colour}
            strokeWidth={7}
            strokeLinecap="round"
            opacity={0.65}
          />
          {interval && (
            <Whisker
              from={lane.x(interval[0])}
              to={lane.x(interval[1])}
              y={lane.middle}
              colour="var(--text)"
            />
          )}
          <path d={`M${lane.x(value)},${lane.middle - 12}v24`} stroke="var(--text)" strokeWidth={2} />
        </g>
      )}
    />
  );
}
