import type { BandTrace, LogEntry, TaskRecord } from '../plant/trace.js';
import type { Band } from '../scenario/design-schema.js';
import type { Scenario } from '../scenario/schema.js';

/** A rule that a trace breaks. */
export interface Violation {
  rule: string;
  message: string;
  band?: number;
  car?: number;
}

/** Records a violation unless `holds`. The message is only made if it is needed. */
export type Demand = (
  holds: boolean,
  rule: string,
  car: number | undefined,
  message: () => string,
) => boolean;

export type ErrorEntry = Extract<LogEntry, { type: 'error' }>;

/** One car's way through one band, read from the log. Times are whole microseconds. */
export interface Passage {
  car: number;
  /** At the plant for the first band; for a later one, the exit from the band before. */
  arrival: number;
  launch: number;
  finish: number;
  exit: number;
  agents: string[];
  errors: { entry: ErrorEntry; strike: number; resolution: number }[];
  tasks: TaskRecord[];
}

/** All that the checks of one band look at. */
export interface BandCase<Layout extends Band = Band> {
  scenario: Scenario;
  errorLevel: number;
  number: number;
  band: Layout;
  trace: BandTrace;
  /** In the order of launch. */
  passages: Passage[];
  demand: Demand;
}

export const micros = (seconds: number): number => Math.round(seconds * 1_000_000);

export const shown = (time: number): string => `${time / 1_000_000} s`;
