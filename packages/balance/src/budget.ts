import { BALANCE_LIMITS } from './limits.js';
import type { Effort } from './types.js';

/** A step is about one look at one task. */
const STEPS_PER_WORK = 100_000;
const STEPS_BETWEEN_CLOCK_READS = 20_000;

interface Meter {
  readonly now: () => number;
  readonly start: number;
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

  static of({ timeLimit, work, now = Date.now, startedAt }: Effort): Budget {
    const seconds = timeLimit ?? (work === undefined ? BALANCE_LIMITS.defaultSeconds : Infinity);
    const start = now();
    const meter = { now, start, steps: 0, time: start, nextClockRead: 0 };
    const left = Math.max(seconds * 250, seconds * 1000 - (start - (startedAt ?? start)));
    return new Budget(meter, (work ?? Infinity) * STEPS_PER_WORK, start + left);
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

  /** Keeps back as long as has passed so far, up to half of what is left, for checking the output as the input was checked. */
  keepingBackTimeSpent(): Budget {
    const now = this.readClock();
    return new Budget(
      this.meter,
      this.lastStep,
      Math.max((now + this.deadline) / 2, this.deadline - (now - this.meter.start)),
    );
  }

  atMost(steps: number): Budget {
    return new Budget(this.meter, Math.min(this.lastStep, this.meter.steps + steps), this.deadline);
  }

  private readClock(): number {
    this.meter.nextClockRead = this.meter.steps + STEPS_BETWEEN_CLOCK_READS;
    return (this.meter.time = this.meter.now());
  }
}
