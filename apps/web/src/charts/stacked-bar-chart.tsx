import { useEmphasis } from './highlight';
import { Box } from './marks';
import { characterWidth, RowChart, type ChartRow } from './row-chart';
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

const VALUE = {
  fontSize: 'var(--text-xs)',
  fontWeight: 600,
  textAnchor: 'middle',
  dominantBaseline: 'central',
} as const;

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
  const letter = characterWidth();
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
        pieces.map(({ part, value, from, to }) => {
          const width = Math.max(0.75, x(to) - x(from) - 1.5);
          const text = format(value);
          return (
            <g key={part.id} opacity={emphasis(part.id)}>
              <Box series={part} x={x(from)} y={middle - 11} width={width} height={22} />
              {part.ink && width > (text.length + 1) * letter && (
                <text x={x(from) + width / 2} y={middle} fill={part.ink} {...VALUE}>
                  {text}
                </text>
              )}
            </g>
          );
        })
      }
    />
  );
}
