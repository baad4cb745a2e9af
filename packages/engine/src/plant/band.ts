import type { LineError } from '../random/errors.js';
import type { Budgets } from '../schedule/reuse.js';
import type { Car } from './car.js';
import type { BandRecorder } from './recorder.js';
import type { BandMeasures } from './measures.js';
import type { MeasuringWindow } from './window.js';

/** Where a band's cars come from. */
export interface Inlet {
  /** Cars that the band has yet to take, whether or not they have arrived. */
  readonly toCome: number;
  /** The first in line, even if it has not arrived; undefined while none is in sight. */
  readonly next: Car | undefined;
  /** When that one arrives; Infinity while none is in sight. */
  readonly nextArrival: number;
  /** The cars that the band before tried to hand on at `now`, and had to keep. */
  refusedAt(now: number): readonly Car[];
  take(): Car;
}

/** Where they go. */
export interface Outlet {
  hasRoom(car: Car, now: number): boolean;
  put(car: Car, now: number): void;
}

export interface BandContext {
  inlet: Inlet;
  outlet: Outlet;
  window: MeasuringWindow;
  errorsOf: (car: Car) => readonly LineError[];
  errorKinds: number;
  passing: Budgets;
  /** Only when a trace is asked for. */
  recorder: BandRecorder | undefined;
}

/** Something that takes cars in and hands them on. The plant moves all its bands from instant to instant. */
export interface BandSimulation {
  readonly errorsStruck: number;
  readonly errorsSkipped: number;
  /** The next instant after `now` at which the band has something to do, if no other band acts first. */
  nextInstant(now: number): number;
  /** Measures a stretch of the window in which nothing happens. */
  measure(from: number, to: number): void;
  /** Does everything that is possible at `now`. It may be called again at the same instant. */
  settle(now: number): void;
  /** Whether the settled band would take this car in at `now`, if it were there. */
  wouldTake(car: Car, now: number): boolean;
  measures(completion: number): Omit<BandMeasures, 'buffer'>;
}
