import type { Design } from '@overtakt/engine';
import { formatCount } from '@overtakt/report';
import { useWidth } from '@/ui';
import { BandPlan, describeBand, MARGIN } from './band-plan';
import styles from './floor-plan.module.css';
import { bandGeometry } from './geometry';

const MOST_PIXELS_A_METRE = 8;
const READABLE_PIXELS_A_METRE = 3.2;
const MOST_SLOTS_DRAWN = 8;
const BUFFER_PIXELS = 56;

/** Pixels a metre. Bands stay in one row while that leaves them readable, and the widest always fits. */
function scaleOf({ bands }: Design, pixels: number): number {
  const widths = bands.map((band) => bandGeometry(band).width);
  const fit = (metres: number, count: number, buffers: number) =>
    (pixels - 1 - count * 2 * MARGIN - buffers * BUFFER_PIXELS) / metres;
  const inOneRow = fit(
    widths.reduce((sum, width) => sum + width),
    bands.length,
    bands.length - 1,
  );
  const widestAlone = fit(Math.max(...widths), 1, Math.min(1, bands.length - 1));
  return Math.min(MOST_PIXELS_A_METRE, widestAlone, Math.max(READABLE_PIXELS_A_METRE, inOneRow));
}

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
  /** Designs drawn beside this one, which get the same scale. */
  peers?: readonly Design[];
}

/** A design's bands in the order that a car passes them, with the buffers between. */
export function FloorPlan({ design, colour, peers = [] }: FloorPlanProps) {
  const [ref, width] = useWidth();
  const several = design.bands.length > 1;
  const scale = Math.min(...[design, ...peers].map((each) => scaleOf(each, width)));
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
