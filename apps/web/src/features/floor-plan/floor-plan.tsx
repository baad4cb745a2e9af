import type { Design } from '@overtakt/engine';
import { formatCount } from '@overtakt/report';
import { useWidth } from '@/ui';
import { BandPlan, describeBand, MARGIN } from './band-plan';
import styles from './floor-plan.module.css';
import { bandGeometry } from './geometry';

const MOST_PIXELS_A_METRE = 11;
const MOST_SLOTS_DRAWN = 8;
const BUFFER_PIXELS = 56;

/** The metres across that a design's widest band needs. */
export const spanOf = (design: Design) => Math.max(...design.bands.map((band) => bandGeometry(band).width));

function Buffer({ size }: { size: number }) {
  return (
    <div className={styles.buffer} role="img" aria-label={`Buffer for ${formatCount(size, 'car')}`}>
      <div>
        {Array.from({ length: Math.min(size, MOST_SLOTS_DRAWN) }, (_, slot) => (
          <i key={slot} />
        ))}
      </div>
      {size === 0 ? 'No buffer' : `Buffer ${size}`}
    </div>
  );
}

interface FloorPlanProps {
  design: Design;
  colour: string;
  /** The metres that the full width stands for. Plans with the same span are to the same scale. */
  span?: number;
}

/** A design's bands in the order that a car passes them, with the buffers between. */
export function FloorPlan({ design, colour, span = spanOf(design) }: FloorPlanProps) {
  const [ref, width] = useWidth();
  const several = design.bands.length > 1;
  const scale = Math.min(
    MOST_PIXELS_A_METRE / (several ? 2 : 1),
    (width - 2 * MARGIN - (several ? BUFFER_PIXELS : 0)) / span,
  );
  return (
    <div ref={ref} className={styles.plan} style={{ color: colour }}>
      {scale > 0 &&
        design.bands.map((band, index) => (
          <div key={index} className={styles.step}>
            {index > 0 && <Buffer size={band.buffer} />}
            <figure>
              <BandPlan band={band} scale={scale} />
              <figcaption>
                {several && <b className="truncate">{band.name ?? `Band ${index + 1}`}</b>}
                {describeBand(band)}
              </figcaption>
            </figure>
          </div>
        ))}
    </div>
  );
}
