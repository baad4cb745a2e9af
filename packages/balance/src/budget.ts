import { BALANCE_LIMITS } from './limits.js';
import type { Effort } from './types.js';

/** A step is about one look at one task. */
const STEPS_PER_WORK = 150_000;
const STEPS_BETWEEN_CLOCK_READS = 20_000;

interface Meter {
  readonly now: () => number;
  steps: number;
  time: number;
  nextClockRead: number;
}

/** A limit on steps and time. The parts of a budget draw on the whole. */
export class Budget {
  private constructor(
    private readonly meter: Meter,
    private readonly lastStep: number,
    private readonly deadline: number,
  ) {}

  static of({ timeLimit, work, now = Date.now }: Effort): Budget {
    const seconds = timeLimit ?? (work === undefined ? BALANCE_LIMITS.defaultSeconds : Infinity);
    const meter = { now, steps: 0, time: now(), nextClockRead: 0 };
    return new Budget(meter, (work ?? Infinity) * STEPS_PER_WORK, meter.time + seconds * 1000);
  }

  spend(steps: number): void {
    this.meter.steps += steps;
  }

  isSpent(): boolean {
    if (this.meter.steps >= this.meter.nextClockRead) this.readClock();
    return this.meter.steps >= this.lastStep || this.meter.time >= this.deadline;
  }

  /** For work that is not counted in steps. */
  isLate(): boolean {
    return this.readClock() >= this.deadline;
  }

  /** A fraction of what is left. */
  share(fraction: number): Budget {
    const part = (from: number, to: number) => from + (to - from) * fraction;
    const { meter } = this;
    return new Budget(meter, part(meter.steps, this.lastStep), part(this.readClock(), this.deadline));
  }

  atMost(steps: number): Budget {
    return new Budget(this.meter, Math.min(this.lastStep, this.meter.steps + steps), this.deadline);
  }

  private readClock(): number {
    this.meter.nextClockRead = this.meter.steps + STEPS_BETWEEN_CLOCK_READS;
    return (this.meter.time = this.meter.now());
  }
}
