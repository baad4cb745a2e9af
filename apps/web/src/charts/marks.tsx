import { useId } from 'react';
import { Symbols } from 'recharts';
import type { Series } from './series';

type Look = Pick<Series, 'colour' | 'shape' | 'dashed'>;

export function Marker({ series, x, y, size = 72 }: { series: Look; x: number; y: number; size?: number }) {
  return (
    <Symbols
      type={series.shape ?? 'circle'}
      cx={x}
      cy={y}
      size={size}
      fill={series.dashed ? 'var(--surface)' : series.colour}
      stroke={series.dashed ? series.colour : 'var(--surface)'}
      strokeWidth={series.dashed ? 2 : 1}
    />
  );
}

interface BoxProps {
  series: Look;
  x: number;
  y: number;
  width: number;
  height: number;
  opacity?: number;
}

/** A bar, or one part of a stacked bar. */
export function Box({ series, opacity, ...box }: BoxProps) {
  const hatching = useId();
  return (
    <g opacity={opacity}>
      <rect {...box} rx={2} fill={series.colour} />
      {series.dashed && (
        <>
          <pattern
            id={hatching}
            width={6}
            height={6}
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect width={2} height={6} fill="var(--surface)" opacity={0.6} />
          </pattern>
          <rect {...box} fill={`url(#${hatching})`} />
        </>
      )}
    </g>
  );
}

/** An interval as a line with a tick at each end. */
export function Whisker({ from, to, y, colour }: { from: number; to: number; y: number; colour: string }) {
  const path = `M${from},${y - 5}v10M${from},${y}H${to}M${to},${y - 5}v10`;
  return <path d={path} fill="none" stroke={colour} strokeWidth={1.5} />;
}

/** A series in small, for legends, tooltips and tables. */
export function Swatch({ series }: { series: Look }) {
  return (
    <svg width={14} height={14} aria-hidden style={{ flex: 'none' }}>
      {series.shape ? (
        <Marker
          series={series}
          x={7}
          y={series.shape === 'triangle' ? 8.5 : 7}
          size={series.shape === 'square' ? 96 : 76}
        />
      ) : (
        <Box series={series} x={1} y={1} width={12} height={12} />
      )}
    </svg>
  );
}
