import type { Order } from '../random/cars.js';
import type { LineError } from '../random/errors.js';
import type { Hold } from '../schedule/holds.js';
import type { Budgets } from '../schedule/reuse.js';
import type { Assignment, CarScheduler, CrewWork, Interruption } from './car-scheduler.js';

/** An error as it met the schedule. */
export interface Incident {
  error: LineError;
  strike: number;
  resolution: number;
  interrupted: Interruption | undefined;
}

export interface Interval {
  start: number;
  end: number;
}

/** One car's schedule on a flexible band, as its errors change it. Times count from the launch. */
export class CarSchedule implements Assignment {
  work: CrewWork;
  /** When the last task and the last rework end, if no further error comes. */
  finish: number;
  readonly incidents: Incident[] = [];
  private reworkTime = 0;
  /** When the rework would end if it did not have to wait for the tasks. */
  private reworkEnd = 0;

  constructor(
    readonly scheduler: CarScheduler,
    readonly order: Order,
    readonly holds: readonly Hold[],
    readonly passing: Budgets,
    detailsWillBeNeeded: boolean,
  ) {
    this.work = scheduler.schedule(this, detailsWillBeNeeded);
    this.finish = this.work.lastEnd;
  }

  /**
   * Call once the error's end is known. For one that first waits for a spot that is after the strike, which is
   * sound: up to that moment the schedule is the same whenever the error ends.
   */
  absorb(error: LineError, strike: number, resolution: number): void {
    let interrupted: Interruption | undefined;
    if (changesTasks(error) && strike < this.work.lastEnd) {
      const after = this.scheduler.reschedule(this, { before: this.work, error, strike, resolution });
      this.work = after;
      ({ interrupted } = after);
    }
    this.incidents.push({ error, strike, resolution, interrupted });
    if (error.cause.addsRework) {
      this.reworkTime += error.duration;
      this.reworkEnd = Math.max(this.reworkEnd, strike) + error.duration;
    }
    this.finish = Math.max(this.work.lastEnd + this.reworkTime, this.reworkEnd);
  }

  /** One agent does it after the tasks, error by error. */
  rework(): Interval[] {
    const rework: Interval[] = [];
    let end = this.work.lastEnd;
    for (const { error, strike } of this.incidents) {
      if (!error.cause.addsRework) continue;
      const start = Math.max(end, strike);
      end = start + error.duration;
      rework.push({ start, end });
    }
    return rework;
  }

  fixing(): Interval[] {
    return this.incidents
      .filter(({ error }) => error.cause.takesAgent)
      .map(({ strike, resolution }) => ({ start: strike, end: resolution }));
  }
}

export const changesTasks = ({ cause }: LineError): boolean => cause.blocksTask || cause.takesAgent;
