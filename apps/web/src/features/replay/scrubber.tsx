import { formatClock } from '@overtakt/report';
import { memo, type KeyboardEvent } from 'react';
import styles from './replay.module.css';
import type { ShownDesign } from './shown-design';
import { countUpTo } from './timeline';
import type { Clock } from './use-clock';

const COLUMNS = 1000;
const [CURVE_HEIGHT, TICK_HEIGHT] = [40, 5];

/** Each design's cars out over the whole run, and below them a row of ticks for its errors. */
const Overview = memo(function Overview({ designs, end }: { designs: ShownDesign[]; end: number }) {
  const most = Math.max(1, ...designs.map(({ timeline }) => countUpTo(timeline.exits, end)));
  const height = CURVE_HEIGHT + designs.length * (TICK_HEIGHT + 2);
  return (
    <svg viewBox={`0 0 ${COLUMNS} ${height}`} preserveAspectRatio="none" aria-hidden>
      {designs.map(({ timeline, series }, row) => {
        const curve = Array.from({ length: COLUMNS + 1 }, (_, x) => {
          const share = countUpTo(timeline.exits, (x / COLUMNS) * end) / most;
          return `${x},${(CURVE_HEIGHT - share * (CURVE_HEIGHT - 2)).toFixed(1)}`;
        }).join(' ');
        const errors = timeline.errors.filter(({ start }) => start <= end);
        const columns = new Set(errors.map(({ start }) => Math.round((start / end) * COLUMNS)));
        const top = CURVE_HEIGHT + 2 + row * (TICK_HEIGHT + 2);
        return (
          <g key={row} stroke={series.colour}>
            <polyline points={curve} fill="none" strokeWidth={2} vectorEffect="non-scaling-stroke" />
            <path
              d={[...columns].map((x) => `M${x} ${top}v${TICK_HEIGHT}`).join('')}
              vectorEffect="non-scaling-stroke"
            />
          </g>
        );
      })}
    </svg>
  );
});

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

export function Scrubber({ designs, clock }: { designs: ShownDesign[]; clock: Clock }) {
  const { time, end, speed, seek } = clock;

  // The browser's own step would be a hundredth of the run, which skips whole cars.
  function stepByKey(event: KeyboardEvent) {
    const direction = KEY_STEPS[event.key];
    if (direction === undefined || event.altKey) return;
    event.preventDefault();
    seek(time + direction * speed);
  }

  return (
    <div className={styles.scrubber}>
      <div className={styles.overview}>
        <Overview designs={designs} end={end || 1} />
        <div className={styles.playhead} style={{ left: `${(100 * time) / (end || 1)}%` }} />
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={formatClock(time)}
          min={0}
          max={Math.ceil(end)}
          step="any"
          value={time}
          onChange={(event) => seek(event.target.valueAsNumber)}
          onKeyDown={stepByKey}
        />
      </div>
      <div className={styles.scrubberLabels}>
        <span>{formatClock(0)}</span>
        <span>Cars out over time; each tick is an error</span>
        <span>{formatClock(end)}</span>
      </div>
    </div>
  );
}
