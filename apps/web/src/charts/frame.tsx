import { Tooltip, type CartesianGridProps } from 'recharts';
import styles from './charts.module.css';
import { Swatch } from './marks';
import { formatTick } from './scale';
import type { Series } from './series';

const TEXT = { fill: 'var(--text-muted)', fontSize: 'var(--text-xs)' };

export const GRID = { stroke: 'var(--border)', strokeDasharray: '' } satisfies CartesianGridProps;

export const xAxisLook = (label: string) => ({
  height: 44,
  tick: TEXT,
  tickLine: false,
  stroke: 'var(--border-strong)',
  label: { value: label, position: 'insideBottom' as const, ...TEXT },
});

/** The title lies flat above the axis, where it reads without a turn of the head. */
export const yAxisLook = {
  width: 'auto',
  tick: TEXT,
  tickLine: false,
  axisLine: false,
  tickFormatter: formatTick,
} as const;

export const YAxisTitle = ({ label }: { label: string }) => (
  <text x={0} y={12} {...TEXT}>
    {label}
  </text>
);

/** At least this tall, and taller if the card beside it is. */
export const growingFrom = (height: number) => ({ width: '100%', height: `${height / 16}rem`, flexGrow: 1 });

export const UPRIGHT_MARGIN = { top: 30, right: 14, bottom: 0, left: 0 };

export const referenceLook = (label: string | undefined) => ({
  stroke: 'var(--text-muted)',
  strokeDasharray: label ? '4 4' : undefined,
  label: label ? { value: label, position: 'insideTopRight' as const, ...TEXT } : undefined,
});

export interface Reading {
  title: string;
  lines: { series?: Series; label: string; text: string }[];
}

export function ReadingCard({ title, lines }: Reading) {
  return (
    <div className={styles.readout} role="status">
      <strong>{title}</strong>
      {lines.map(({ series, label, text }, index) => (
        <div key={index}>
          {series && <Swatch series={series} />}
          <span>{label}</span>
          <b>{text}</b>
        </div>
      ))}
    </div>
  );
}

/** The values under the pointer, or at the place reached with the arrow keys. */
export function Readout({ at }: { at: (index: number) => Reading | undefined }) {
  return (
    <Tooltip
      isAnimationActive={false}
      cursor={{ stroke: 'var(--border-strong)', fill: 'var(--border)', fillOpacity: 0.4 }}
      wrapperStyle={{ zIndex: 2 }}
      content={({ active, activeIndex }) => {
        const reading = active && activeIndex != null ? at(Number(activeIndex)) : undefined;
        return reading && <ReadingCard {...reading} />;
      }}
    />
  );
}
