import type { ReactNode } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  ReferenceLine,
  usePlotArea,
  useXAxisScale,
  XAxis,
  YAxis,
  ZIndexLayer,
} from 'recharts';
import { GRID, Readout, referenceLook, xAxisLook, type Reading } from './frame';
import { formatTick, type Scale } from './scale';
import type { Reference } from './series';

export interface ChartRow {
  id: string;
  label: string;
  /** Shown at the end of the row's label, such as its total. */
  note?: string;
}

/** Where to draw a row's marks. */
export interface Lane {
  x: (value: number) => number;
  middle: number;
}

interface RowChartProps<Row extends ChartRow> {
  rows: readonly Row[];
  xLabel: string;
  scale: Scale;
  reference?: Reference;
  draw: (row: Row, lane: Lane) => ReactNode;
  read: (row: Row) => Reading['lines'];
}

const ROW_HEIGHT = 56;

/** A generous guess at a letter's width, which grows with the page's type on a projector. */
export const characterWidth = () => 0.45 * parseFloat(getComputedStyle(document.documentElement).fontSize);

function shorten(text: string, characters: number): string {
  const fit = Math.max(4, Math.floor(characters));
  return text.length > fit ? `${text.slice(0, fit - 1).trimEnd()}…` : text;
}

// The stroke keeps grid lines from running through the letters.
const LABEL = {
  fontSize: 'var(--text-sm)',
  stroke: 'var(--surface)',
  strokeWidth: 5,
  paintOrder: 'stroke',
  strokeLinejoin: 'round',
} as const;

function Rows<Row extends ChartRow>({ rows, draw }: Pick<RowChartProps<Row>, 'rows' | 'draw'>) {
  const area = usePlotArea();
  const scale = useXAxisScale();
  if (!area || !scale) return null;
  const characters = area.width / characterWidth();
  const x = (value: number) => scale(value) ?? 0;
  return (
    <ZIndexLayer zIndex={500}>
      {rows.map((row, index) => {
        const top = area.y + index * ROW_HEIGHT;
        return (
          <g key={index}>
            <text {...LABEL} x={area.x} y={top + 17} fill="var(--text)" fontWeight={500}>
              {shorten(row.label, characters - (row.note?.length ?? 0) - 1)}
            </text>
            <text {...LABEL} x={area.x + area.width} y={top + 17} fill="var(--text-muted)" textAnchor="end">
              {row.note}
            </text>
            {draw(row, { x, middle: top + 36 })}
          </g>
        );
      })}
    </ZIndexLayer>
  );
}

/** Rows over one numeric axis. Each label lies above its marks, so long names and narrow screens leave them room. */
export function RowChart<Row extends ChartRow>({
  rows,
  xLabel,
  scale,
  reference,
  draw,
  read,
}: RowChartProps<Row>) {
  const axis = xAxisLook(xLabel);
  return (
    <BarChart
      responsive
      layout="vertical"
      data={rows.map((_, index) => ({ index, end: scale.domain[1] }))}
      margin={{ top: 0, right: 16, bottom: 0, left: 10 }}
      style={{ width: '100%', height: rows.length * ROW_HEIGHT + axis.height }}
      aria-label={xLabel}
    >
      <CartesianGrid {...GRID} horizontal={false} />
      <XAxis
        {...axis}
        {...scale}
        type="number"
        tickFormatter={formatTick}
        interval="preserveStartEnd"
        allowDataOverflow
      />
      <YAxis type="category" dataKey="index" hide />
      {/* Recharts gives a readout only where it has a mark of its own. */}
      <Bar dataKey="end" fill="none" isAnimationActive={false} />
      {reference && reference.value > scale.domain[0] && (
        <ReferenceLine x={reference.value} {...referenceLook(reference.label)} />
      )}
      <Rows rows={rows} draw={draw} />
      <Readout
        at={(index) => {
          const row = rows[index];
          return row && { title: row.label, lines: read(row) };
        }}
      />
    </BarChart>
  );
}
