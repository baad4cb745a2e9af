import { useEmphasis } from './highlight';
import { Box } from './marks';
import { RowChart, type ChartRow } from './row-chart';
import { formatRoughly, scaleOver } from './scale';
import type { Reference, Series } from './series';

export interface StackedRow extends ChartRow {
  /** By the id of a series. */
  values: Readonly<Record<string, number>>;
}

interface StackedBarChartProps {
  /** The parts of a bar, in order. */
  series: readonly Series[];
  rows: readonly StackedRow[];
  xLabel: string;
  format?: (value: number) => string;
  reference?: Reference;
}

/** Positive parts pile up to the right of zero, and negative ones to its left. */
function stack(series: readonly Series[], { values }: StackedRow) {
  let left = 0;
  let right = 0;
  return series.flatMap((part) => {
    const value = values[part.id] ?? 0;
    if (value === 0) return [];
    const from = value > 0 ? right : left + value;
    if (value > 0) right += value;
    else left += value;
    return [{ part, value, from, to: from + Math.abs(value) }];
  });
}

export function StackedBarChart({
  series,
  rows,
  xLabel,
  format = formatRoughly,
  reference,
}: StackedBarChartProps) {
  const emphasis = useEmphasis(series);
  const stacks = rows.map((row) => ({ ...row, pieces: stack(series, row) }));
  // Shares that add up to a hair over 100 must not widen the axis by a whole step.
  const ends = stacks.flatMap(({ pieces }) => pieces.flatMap(({ from, to }) => [from, to * (1 - 1e-9)]));
  return (
    <RowChart
      rows={stacks}
      xLabel={xLabel}
      scale={scaleOver([0, reference?.value ?? 0, ...ends])}
      reference={reference}
      read={({ pieces }) =>
        pieces.map(({ part, value }) => ({ series: part, label: part.label, text: format(value) }))
      }
      draw={({ pieces }, { x, middle }) =>
        pieces.map(({ part, from, to }) => (
          <Box
            key={part.id}
            series={part}
            x={x(from)}
            y={middle - 11}
            width={Math.max(0.75, x(to) - x(from) - 1.5)}
            height={22}
            opacity={emphasis(part.id)}
          />
        ))
      }
    />
  );
}
