import type { Order } from '../random/cars.js';
import type { LineError } from '../random/errors.js';
import { NO_HOLDS, type Hold } from '../schedule/holds.js';
import type { Scope } from '../work/scope.js';

/** A car on its way through the plant. */
export class Car {
  /** Delays that are still running, in the plant's time. */
  private holds: Hold[] | undefined;

  constructor(readonly order: Order) {}

  /** Takes along those of a schedule's holds that have not run out by `now`. The schedule began at `origin`. */
  carry(longestFirst: readonly Hold[], origin: number, now: number): void {
    for (const { task, until } of longestFirst) {
      if (origin + until <= now) return;
      (this.holds ??= []).push({ task, until: origin + until });
    }
  }

  /** The holds on a scope that the car enters at `now`, counted from then. */
  enter(scope: Scope, now: number): readonly Hold[] {
    if (!this.holds) return NO_HOLDS;
    const here: Hold[] = [];
    let later: Hold[] | undefined;
    for (const hold of this.holds) {
      if (hold.until <= now) continue;
      if (scope.has(hold.task)) here.push({ task: hold.task, until: hold.until - now });
      else (later ??= []).push(hold);
    }
    this.holds = later;
    return here;
  }
}

export const NO_CARS: readonly Car[] = [];

/** When an error strikes a car that entered at `entry` and has been free of errors from `freeSince`. */
export function dueTime(
  error: LineError | undefined,
  entry: number,
  freeSince: number,
  stay: number,
): number {
  if (!error) return Infinity;
  return Math.max(entry + Math.floor(error.point * stay), freeSince + error.offset);
}
