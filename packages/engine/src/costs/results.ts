import type { Summary } from '../experiment/results.js';
import type { Costs } from './schema.js';

/** What a design costs, whatever it makes. */
export interface DesignCost {
  /** Paid once, at the start. */
  investment: number;
  /** A year's. */
  wages: number;
  /** A year's. */
  floor: number;
  /** Wages, floor, and the investment spread over the years as equal payments with interest. */
  yearlyCost: number;
}

/** Years until the gains have covered the investment. Null means never, also as a bound. */
export interface Payback {
  years: number | null;
  /** Soonest and latest. Null with one replication. */
  ci95: [number | null, number | null] | null;
}

/** One design at one error level. */
export interface CostResult {
  design: string;
  errorLevel: number;
  /** What a year's hours make, up to the demand. */
  carsSold: Summary;
  /** The yearly cost ÷ the cars sold. */
  costPerCar: Summary;
}

/** The inputs that a tornado chart varies. */
export type CostDriver = Exclude<keyof Costs, 'currency' | 'illustrative' | 'baselineBuilt'> | 'errorLevel';

/** The net present value with one input lowered and raised, and all else as given. */
export interface TornadoBar {
  driver: CostDriver;
  label: string;
  low: { input: number; netPresentValue: number };
  high: { input: number; netPresentValue: number };
}

/** A design against the baseline at one error level, paired by replication. */
export interface CostComparison {
  design: string;
  baseline: string;
  errorLevel: number;
  extraInvestment: number;
  /** A year's extra margin, less its extra wages and floor. */
  yearlyGain: Summary;
  netPresentValue: Summary;
  payback: Payback;
  discountedPayback: Payback;
  /** The widest bar first. Inputs that change nothing are left out. */
  tornado: TornadoBar[];
}

/** An error level at which the net present value is zero, interpolated between two simulated levels. */
export interface Crossing {
  errorLevel: number;
  /** The design pays at levels above this one, rather than below. */
  paysAbove: boolean;
  /** A bound is null if it lies beyond the simulated levels. Null with one replication. */
  ci95: [number | null, number | null] | null;
}

export interface BreakEven {
  design: string;
  /** Of the simulated levels, those at which the mean net present value is above zero. */
  pays: 'all' | 'some' | 'none';
  /** From the lowest level up. */
  crossings: Crossing[];
}

/** The money of one run. Its intervals cover the simulation's randomness, and not the prices. */
export interface Appraisal {
  costs: Costs;
  designs: (DesignCost & { id: string })[];
  results: CostResult[];
  comparisons: CostComparison[];
  breakEven: BreakEven[];
}
