import type { Design } from '@overtakt/engine';
import type { Series } from '@/charts';
import type { Timeline } from './timeline';

/** Which replication is replayed. */
export interface Replayed {
  runId: string;
  errorLevel: number;
  replication: number;
}

/** A design on the stage. */
export interface ShownDesign {
  design: Design;
  series: Series;
  timeline: Timeline;
}
