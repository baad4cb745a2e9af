import type { Design } from '@overtakt/engine';
import type { AxisValue, SearchSpec, SweepSpec, UntilSureSpec } from './spec/schema.js';

/** A mean with its 95% interval, which is null with one replication. */
export interface Estimate {
  mean: number;
  ci95: [number, number] | null;
}

/** One combination of the axes' values, and what it takes whatever it makes. */
export interface Combination {
  /** One for each axis. */
  values: AxisValue[];
  agents: number;
  /** Square metres. */
  area: number;
  /** Null if the scenario has no costs. */
  investment: number | null;
  /** Wages, floor and a year's share of the investment. Null if the scenario has no costs. */
  yearlyCost: number | null;
}

/** The combinations that were left out for one reason. */
export interface Skipped {
  reason: string;
  count: number;
  /** The values of the first of them. */
  example: AxisValue[];
}

export interface StudyFacts {
  scenario: string;
  synthetic: boolean;
  engineVersion: string;
  seed: number;
  /** The scenario's designs, in order. */
  scenarioDesigns: { id: string; name: string }[];
  /** The id of the design that savings are measured against. */
  baseline: string;
  /** Null if the scenario has no costs. */
  prices: { currency: string; illustrative: boolean } | null;
  /** Replications simulated, over all designs. */
  simulated: number;
  /** The study has not ended, and its figures will change. */
  partial: boolean;
}

export interface SweepPoint extends Combination {
  errorLevel: number;
  replications: number;
  /** Cars an hour; after the warm-up, if the scenario has one. */
  throughput: Estimate;
  /** Seconds. */
  completion: Estimate;
  /** A fraction of the baseline's completion, paired by replication. */
  saving: Estimate;
  /** Agent-seconds between cars' finishes and their exits, on flexible bands. */
  idleAfterFinish: Estimate;
  /** Times that a car halted a flexible band at its end. */
  haltsAtEnd: Estimate;
  /** Against the baseline. Null if the scenario has no costs. */
  netPresentValue: Estimate | null;
}

export interface SweepResult extends StudyFacts {
  kind: 'sweep';
  spec: SweepSpec;
  combinations: number;
  skipped: Skipped[];
  /** By the first axis, then the second. */
  points: SweepPoint[];
}

export interface SearchedDesign extends Combination {
  replications: number;
  /** Cars an hour. */
  throughput: Estimate;
  standing: 'winner' | 'tied' | 'contending' | 'dropped';
  /** No other design makes as much on less floor, or more on the same. */
  onAreaFront: boolean;
  /** The same for the yearly cost; false if the scenario has no costs. */
  onCostFront: boolean;
}

/** The chosen design. Its figures come from replications that played no part in choosing it. */
export interface Winner extends Combination {
  /** Ready to be added to the scenario: no design there has its id. */
  design: Design;
  replications: number;
  throughput: Estimate;
  baselineThroughput: Estimate;
  saving: Estimate;
  netPresentValue: Estimate | null;
  /** What the fresh replications say of the target; null if the goal has none. */
  target: 'reached' | 'too-close' | 'missed' | null;
}

export interface SearchResult extends StudyFacts {
  kind: 'search';
  spec: SearchSpec;
  combinations: number;
  skipped: Skipped[];
  /** What it would take to give every design that was not skipped `maxReplications`. */
  enumeration: number;
  /** False if `maxReplications` ended the search while designs were still contending. */
  settled: boolean;
  /** Null until the search ends, and if no design is feasible or reaches the target. */
  winner: Winner | null;
  /** In the order of the axes' values. */
  designs: SearchedDesign[];
}

export interface UntilSureResult extends StudyFacts {
  kind: 'until-sure';
  spec: UntilSureSpec;
  /** Of each design at each level. */
  replications: number;
  /** Every interval is as narrow as asked. */
  sure: boolean;
  /** If not sure: about how many replications it would take. */
  replicationsNeeded: number | null;
  comparisons: { design: string; errorLevel: number; saving: Estimate }[];
  /** The widest half-width after each round. */
  rounds: { replications: number; halfWidth: number }[];
}

export type StudyResult = SweepResult | SearchResult | UntilSureResult;
