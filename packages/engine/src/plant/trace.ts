import type { Effect, ErrorGroup } from '../scenario/errors-schema.js';

/** One replication in full. Times are seconds, positions metres, and cars count from 1. */
export interface Trace {
  design: string;
  errorLevel: number;
  replication: number;
  seed: number;
  completion: number;
  /** Listed errors that would have struck after their car had left. */
  errorsSkipped: number;
  cars: { car: number; options: string[]; arrival: number }[];
  bands: BandTrace[];
}

export interface BandTrace {
  layout: 'conventional' | 'flexible';
  /** When the belt moved. Conventional only. */
  moves?: number[];
  /** In time order. */
  log: LogEntry[];
  /** Each task of each car once, as it was finally done. */
  tasks: TaskRecord[];
  /** What errors made agents do besides the tasks. Flexible only. */
  setbacks?: Setback[];
  /** In time order; a car goes in a straight line from each of its waypoints to its next. Flexible only. */
  waypoints?: Waypoint[];
}

export type LogEntry = { time: number; car: number } & (
  | { type: 'launch'; /** Flexible only. */ agents?: string[] }
  | { type: 'finish' | 'resolve' | 'exit' }
  | {
      type: 'error';
      /** Null if the scenario names the effects directly. */
      group: ErrorGroup | null;
      duration: number;
      kind: string;
      effects: Effect[];
    }
  | { type: 'park' | 'unpark'; spot: string }
);

export interface TaskRecord {
  car: number;
  task: string;
  start: number;
  end: number;
  agents: string[];
}

export interface Setback {
  car: number;
  type: 'lost-work' | 'fixing' | 'rework';
  /** For lost work: the tasks of the block that was interrupted. */
  tasks: string[];
  start: number;
  end: number;
  agents: string[];
}

export interface Waypoint {
  car: number;
  time: number;
  position: number;
  /** What the car does from here on. A halted car is the cause of a stop; a stopped one is behind it. */
  state: 'moving' | 'parked' | 'halted' | 'stopped' | 'gone';
}

export interface TraceOptions {
  /** The cars whose tasks and setbacks are written out; all by default. The log is always whole. */
  tasksOf?: readonly number[];
}
