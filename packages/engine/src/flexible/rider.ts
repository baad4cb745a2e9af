import { Appointment, type Rule } from '../plant/agenda.js';
import type { Car } from '../plant/car.js';
import type { LineError } from '../random/errors.js';
import type { CarSchedule } from './car-schedule.js';
import { NO_SPOT } from './parking.js';

export type HaltReason = 'end' | 'spot' | 'blocked';

/** A car on a flexible band, with its crew. */
export class Rider extends Appointment {
  /** As of `updatedAt`. Positions are in travel time. */
  position = 0;
  moving = false;
  spot = NO_SPOT;
  parkedAt = 0;
  /** Why it was halted when time last passed. */
  halt: HaltReason | undefined;
  /** Where it was at its finish, once that has passed. */
  finishPosition = 0;

  error: LineError | undefined;
  errorsResolved = 0;
  /** When the present error struck, or else when the next one will. */
  strike = Infinity;
  /** Infinity while the present error waits for a spot. */
  resolution = 0;

  private updatedAt: number;

  constructor(
    readonly car: Car,
    turn: number,
    readonly launch: number,
    readonly crew: readonly number[],
    readonly schedule: CarSchedule,
    readonly errors: readonly LineError[],
  ) {
    super(turn);
    this.updatedAt = launch;
  }

  get finish(): number {
    return this.launch + this.schedule.finish;
  }

  /** When it will be finished and free of errors, as far as anyone knows yet. */
  get clearAt(): number {
    return Math.max(this.finish, this.resolution);
  }

  get isParked(): boolean {
    return this.spot !== NO_SPOT;
  }

  get mustPark(): boolean {
    return this.resolution === Infinity;
  }

  get pinsSpot(): boolean {
    return this.error?.cause.pinsSpot ?? false;
  }

  /** Brings its position up to date. */
  travelTo(now: number): void {
    const { finish, updatedAt } = this;
    if (finish > updatedAt && finish <= now) {
      this.finishPosition = this.position + (this.moving ? finish - updatedAt : 0);
    }
    if (this.moving) this.position += now - updatedAt;
    this.updatedAt = now;
  }

  /** Makes this its appointment if it comes before the one that it has. Offer the rules in their order. */
  offer(rule: Rule, time: number): void {
    if (time >= this.time) return;
    this.time = time;
    this.rule = rule;
    this.progress = this.position + (this.moving ? time - this.updatedAt : 0);
  }
}
