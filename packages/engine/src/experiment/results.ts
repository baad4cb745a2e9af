import type { Measures } from '../plant/measures.js';
import type { Footprint } from '../scenario/footprint.js';

/** The unit of work everywhere: its result is a pure function of the scenario and these three. */
export interface ReplicationKey {
  design: string;
  errorLevel: number;
  /** From 1. */
  replication: number;
}

/** Plain JSON, so that it can cross threads and be stored. */
export interface ReplicationResult extends ReplicationKey {
  /** Seconds until the last car leaves the last band. */
  completion: number;
  /** The completion of the same cars in the same design at level 0. */
  errorFreeCompletion: number;
  errorsStruck: number;
  errorsSkipped: number;
  measures: Measures;
}

/** A measure over replications. With one replication `sd` and `ci95` are null. */
export interface Summary {
  mean: number;
  sd: number | null;
  /** Student's t interval for the mean. */
  ci95: [number, number] | null;
  /** By replication. */
  values: number[];
}

/** One design at one error level. */
export interface CellResult {
  design: string;
  errorLevel: number;
  /** The replications that `values` come from: 1 to n, unless the run is partial. */
  replications: number[];
  /** Seconds. */
  completion: Summary;
  /** Cars an hour: cars ÷ completion. */
  throughput: Summary;
  /** Cars an hour after the warm-up; null without one. */
  steadyThroughput: Summary | null;
  /** Completion ÷ the same design's at level 0, less 1. */
  errorDelay: Summary;
  errorsStruck: Summary;
  errorsSkipped: Summary;
  /** The band that is working for the longest, from 1. */
  bottleneck: number;
  /** Means over the replications. */
  measures: Measures;
}

/** A design against the baseline, paired by replication. All are fractions of the baseline's completion. */
export interface Comparison {
  design: string;
  baseline: string;
  errorLevel: number;
  replications: number[];
  /** 1 − completion ÷ the baseline's. */
  saving: Summary;
  /** The saving that the same cars give at level 0. */
  savingWithoutErrors: Summary;
  /** The rest of the saving, which comes from coping with errors. */
  savingFromErrors: Summary;
}

export interface DesignFacts extends Footprint {
  id: string;
  /** Its name, or else its id. */
  name: string;
  bands: (Footprint & { layout: 'conventional' | 'flexible'; name: string; spotIds: string[] })[];
}

export interface RunResult {
  scenario: string;
  synthetic: boolean;
  engineVersion: string;
  seed: number;
  cars: number;
  warmUpCars: number;
  /** Asked for in each cell. */
  replications: number;
  /** Some replications are missing, so a cell may have fewer values or be left out. */
  partial: boolean;
  errorKinds: string[];
  designs: DesignFacts[];
  /** By design, then by level, in the scenario's order. */
  results: CellResult[];
  comparisons: Comparison[];
}
