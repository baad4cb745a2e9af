/**
 * What one replication measured. Times are seconds. Everything here covers one window: from the end of the
 * warm-up, or from 0 without one, to the completion. A run's result holds their means in the same shape.
 */
export interface Measures {
  /** The length of the window. */
  window: number;
  /** Cars that left the plant in the window. */
  carsOut: number;
  /** The mean number of cars on the bands and in the buffers. */
  carsInProgress: number;
  bands: BandMeasures[];
}

export interface BandMeasures {
  errorsStruck: number;
  /** The mean number of cars on this band. */
  carsInProgress: number;
  time: BandTime;
  /** The buffer before this band; null for the first band. */
  buffer: BufferMeasures | null;
  /** Null on a flexible band. */
  conventional: ConventionalMeasures | null;
  /** Null on a conventional band. */
  flexible: FlexibleMeasures | null;
}

/** A band's state, comparable between layouts. The four add up to the window. */
export interface BandTime {
  /** Held by nothing but itself: its cycle, its work and its own errors. */
  working: number;
  /** Ready for a car that has not come. On a flexible band, times the share of its agents who wait. */
  starved: number;
  /** Holding a finished car that has nowhere to go. */
  blocked: number;
  /** After its last car has left, while later bands finish. */
  drained: number;
}

export interface BufferMeasures {
  meanLevel: number;
  maxLevel: number;
  /** The mean level in each of 48 equal slices of the window. */
  levels: number[];
}

/** The belt's time. With the band's `drained`, the first five add up to the window. */
export interface ConventionalMeasures {
  /** One cycle time for each move. */
  ideal: number;
  overload: number;
  errors: number;
  starving: number;
  blocking: number;
  /** `overload`, by the station that ended last; station 1 is first. */
  overloadByStation: number[];
  /** `errors`, by the kind of the error that was resolved last, in the order of `RunResult.errorKinds`. */
  errorsByKind: number[];
}

/** Agent-seconds. They add up to the band's agents × the window. */
export interface AgentTime {
  work: number;
  /** Progress of blocks that were interrupted. */
  lostWork: number;
  fixing: number;
  rework: number;
  /** On a car with nothing to do, before or after its finish. */
  idleOnCar: number;
  returning: number;
  waitingForCar: number;
}

export interface Halts {
  count: number;
  /** Summed over the cars that halted. */
  seconds: number;
}

export interface FlexibleMeasures {
  agentTime: AgentTime;
  /** The part of `idleOnCar` between a car's finish and its exit (the thesis's Figure 5-1). */
  idleAfterFinish: number;
  /** At the end, with work left or an error unresolved, and no spot (the thesis's Figure 5-2). */
  haltsAtEnd: Halts;
  /** An error needed a spot at once, and there was none. */
  haltsForSpot: Halts;
  /** Cars that had to give up their spot. */
  evictions: number;
  /** In the order of `spotsOf`. */
  spots: { parkings: number; occupied: number }[];
  /** Metres along the band at which cars finish. */
  meanFinishPosition: number;
  /** Cars that finished in each of 30 equal stretches of the band; the last includes its end. */
  finishPositions: number[];
  /** Cars that left before a car that was launched earlier. */
  carsOutOfOrder: number;
  /** How many places a car's turn to leave differs from its turn to launch. */
  meanDisplacement: number;
  maxDisplacement: number;
}
