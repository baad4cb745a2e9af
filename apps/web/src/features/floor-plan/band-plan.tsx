import { useState } from 'react';
import type { Band } from '@overtakt/engine';
import { formatCount, formatNumber } from '@overtakt/report';
import styles from './floor-plan.module.css';
import { bandGeometry, TRACK_WIDTH, type BandGeometry, type Box } from './geometry';

/** Pixels around the drawing, for the arrows in and out. */
export const MARGIN = 14;
const PIXELS_PER_LETTER = 7;

const metres = (value: number) => formatNumber(value, Number.isInteger(value) ? 0 : 1);

export function describeBand(band: Band): string {
  const { length, stations, spots } = bandGeometry(band);
  const parts =
    band.layout === 'conventional'
      ? formatCount(stations.length, 'station')
      : formatCount(spots.length, 'spot');
  return `${metres(length)} m, ${parts}`;
}

function stretchPoints(
  { pointAt, length }: BandGeometry,
  [from, to]: [number, number],
  scale: number,
): string {
  const steps = 32;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const { x, y } = pointAt(Math.min(length, from + ((to - from) * step) / steps));
    return `${x * scale},${y * scale}`;
  }).join(' ');
}

function LabelledBox({
  box,
  label,
  scale,
  className,
}: {
  box: Box;
  label: string;
  scale: number;
  className?: string;
}) {
  const [x, y, width, height] = [box.x * scale, box.y * scale, box.width * scale, box.height * scale];
  return (
    <>
      <rect
        className={className}
        x={x + 0.5}
        y={y}
        width={Math.max(0.5, width - 1.5)}
        height={height}
        rx={2}
      />
      {width > label.length * PIXELS_PER_LETTER && height > 9 && (
        <text x={x + width / 2} y={y + height / 2}>
          {label}
        </text>
      )}
    </>
  );
}

/** One band from above, at `scale` pixels a metre. Pointing at a spot lights up the stretches that reach it. */
export function BandPlan({ band, scale }: { band: Band; scale: number }) {
  const [pointed, setPointed] = useState<number>();
  const geometry = bandGeometry(band);
  const { pointAt, length, spots } = geometry;
  const cuts = new Set(spots.flatMap((spot) => spot.reach.flat()).filter((at) => at > 0 && at < length));
  const at = (position: number) => {
    const { x, y, angle } = pointAt(position);
    return `translate(${x * scale} ${y * scale}) rotate(${(angle * 180) / Math.PI})`;
  };

  return (
    <svg
      role="img"
      aria-label={`Floor plan of a ${band.layout} band: ${describeBand(band)}`}
      className={styles.band}
      width={geometry.width * scale + 2 * MARGIN}
      height={geometry.height * scale + 2}
    >
      <g transform={`translate(${MARGIN} 1)`}>
        {band.layout === 'flexible' && (
          <path
            className={styles.track}
            d={geometry.track}
            strokeWidth={TRACK_WIDTH}
            transform={`scale(${scale})`}
          />
        )}
        {spots[pointed ?? -1]?.reach.map((stretch, index) => (
          <polyline
            key={index}
            className={styles.reach}
            points={stretchPoints(geometry, stretch, scale)}
            strokeWidth={TRACK_WIDTH * scale}
          />
        ))}
        {[...cuts].map((cut) => (
          <path
            key={cut}
            className={styles.cut}
            transform={at(cut)}
            d={`M0 ${(-TRACK_WIDTH * scale) / 2}v${TRACK_WIDTH * scale}`}
          />
        ))}
        {spots.flatMap((spot, index) =>
          spot.reach.map(([from, to], stretch) => {
            const x = spot.x + spot.width / 2;
            const ends = [pointAt(Math.min(from, length)), pointAt(Math.min(to, length))] as const;
            const outerEnd = ends[from < length / 2 ? 0 : 1];
            const gateX = Math.max(
              Math.min(ends[0].x, ends[1].x),
              Math.min(x, Math.max(ends[0].x, ends[1].x)),
            );
            const side = outerEnd.y < spot.y ? 1 : -1;
            const [gateY, y] = [
              outerEnd.y + (side * TRACK_WIDTH) / 2,
              side > 0 ? spot.y : spot.y + spot.height,
            ];
            return (
              <path
                key={`${index}/${stretch}`}
                className={styles.lane}
                d={`M${gateX * scale} ${gateY * scale}L${x * scale} ${y * scale}`}
              />
            );
          }),
        )}
        {geometry.stations.map((box, index) => (
          <LabelledBox
            key={index}
            box={box}
            label={String(index + 1)}
            scale={scale}
            className={styles.station}
          />
        ))}
        {spots.map((spot, index) => (
          <g
            key={index}
            onPointerEnter={() => setPointed(index)}
            onPointerLeave={() => setPointed(undefined)}
          >
            <title>{`${spot.id}: reached from ${spot.reach.map(([from, to]) => `${metres(from)} to ${metres(to)} m`).join(' and ')}`}</title>
            <LabelledBox box={spot} label={spot.id} scale={scale} className={styles.spot} />
          </g>
        ))}
        <path className={styles.arrow} transform={at(0)} d="M-9-4l5 4-5 4" />
        <path className={styles.arrow} transform={at(length)} d="M4-4l5 4-5 4" />
      </g>
    </svg>
  );
}
