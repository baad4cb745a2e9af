import { formatNumber } from '@overtakt/report';
import { useId, type ComponentProps } from 'react';
import { Swatch } from '@/charts';
import styles from './replay.module.css';
import { Stage } from './stage/stage';
import { statusOf } from './status';

interface LaneProps extends ComponentProps<typeof Stage> {
  cars: number;
  /** Cars out beyond the other design's. */
  lead: number;
}

/** A design's name, what it is doing and its count of cars out, above its stage. */
export function Lane({ cars, lead, ...stage }: LaneProps) {
  const titleId = useId();
  const { shown, moment, frame } = stage;
  const status = statusOf(shown.timeline, moment, frame.time);
  return (
    <section className={styles.lane} aria-labelledby={titleId}>
      <div className={styles.laneHeader}>
        <h2 id={titleId} title={shown.series.label}>
          <Swatch series={shown.series} />
          <span className="truncate">{shown.series.label}</span>
        </h2>
        <p className={styles.status} data-tone={status.tone} title={status.text}>
          <span className="truncate">{status.text}</span>
        </p>
        <p className={styles.count}>
          {lead > 0 && <span className={styles.lead}>{formatNumber(lead)} ahead</span>}{' '}
          <span>
            <b>{formatNumber(moment.carsOut)}</b> of {formatNumber(cars)} out
          </span>
        </p>
      </div>
      <Stage {...stage} />
    </section>
  );
}
