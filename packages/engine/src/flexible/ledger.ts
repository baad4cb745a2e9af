import type { BandTime, FlexibleMeasures, Halts } from '../plant/measures.js';
import type { MeasuringWindow } from '../plant/window.js';
import type { FlexibleBand } from '../scenario/design-schema.js';
import { toMicros, toSeconds } from '../time.js';
import type { Interval } from './car-schedule.js';
import type { HaltReason, Rider } from './rider.js';

const FINISH_STRETCHES = 30;

/** Where two series of intervals meet. Each is in time order. */
function* overlaps(first: readonly Interval[], second: readonly Interval[]): Generator<Interval> {
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const [a, b] = [first[i]!, second[j]!];
    const both = { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
    if (both.start < both.end) yield both;
    if (a.end < b.end) i++;
    else j++;
  }
}

/** Adds up what a flexible band measures, within the window. */
export class Ledger {
  readonly time: BandTime = { working: 0, starved: 0, blocked: 0, drained: 0 };
  errorsStruck = 0;
  evictions = 0;
  carTime = 0;

  private readonly agentTime = { onCar: 0, work: 0, lostWork: 0, fixing: 0, rework: 0, afterFinish: 0 };
  private readonly halts: Record<HaltReason, Halts> = {
    end: { count: 0, seconds: 0 },
    spot: { count: 0, seconds: 0 },
    blocked: { count: 0, seconds: 0 },
  };
  private readonly spots: { parkings: number; occupied: number }[];
  private readonly finishPositions = new Array<number>(FINISH_STRETCHES).fill(0);
  private finishPositionSum = 0;
  private readonly exitTimes: number[] = [];
  private readonly exitCrews: number[] = [];
  private readonly order = { cars: 0, outOfOrder: 0, displacement: 0, maxDisplacement: 0 };

  constructor(
    private readonly band: FlexibleBand,
    private readonly end: number,
    spotCount: number,
    private readonly window: MeasuringWindow,
  ) {
    this.spots = Array.from({ length: spotCount }, () => ({ parkings: 0, occupied: 0 }));
  }

  halted(rider: Rider, reason: HaltReason, duration: number): void {
    if (rider.halt !== reason) this.halts[reason].count++;
    rider.halt = reason;
    this.halts[reason].seconds += toSeconds(duration);
  }

  leftSpot({ spot, parkedAt }: Rider, now: number): void {
    if (this.window.includes(parkedAt)) this.spots[spot]!.parkings++;
    this.spots[spot]!.occupied += this.window.overlap(parkedAt, now);
  }

  exited(rider: Rider, now: number, overtook: boolean): void {
    const displacement = Math.abs(this.exitTimes.length - rider.turn);
    this.exitTimes.push(now);
    this.exitCrews.push(rider.crew.length);
    if (!this.window.includes(now)) return;

    this.order.cars++;
    this.order.outOfOrder += +overtook;
    this.order.displacement += displacement;
    this.order.maxDisplacement = Math.max(this.order.maxDisplacement, displacement);
    if (this.window.includes(rider.finish)) {
      const fraction = rider.finishPosition / this.end;
      this.finishPositions[Math.min(Math.floor(fraction * FINISH_STRETCHES), FINISH_STRETCHES - 1)]!++;
      this.finishPositionSum += fraction * this.band.length;
    }
    this.addAgentTime(rider, now);
  }

  private addAgentTime({ launch, finish, crew, schedule }: Rider, exit: number): void {
    const { agentTime, window } = this;
    const inWindow = ({ start, end }: Interval) => window.overlap(launch + start, launch + end);
    agentTime.onCar += crew.length * window.overlap(launch, exit);
    agentTime.afterFinish += crew.length * window.overlap(finish, exit);
    if (launch >= window.start) {
      agentTime.work += schedule.work.workload;
    } else {
      for (const { tasks } of schedule.scheduler.timeBlocks(schedule, schedule.work))
        for (const timed of tasks) agentTime.work += timed.task.agents.length * inWindow(timed);
    }
    if (schedule.incidents.length === 0) return;

    for (const { interrupted, strike } of schedule.incidents) {
      if (interrupted)
        agentTime.lostWork += interrupted.agents * inWindow({ start: interrupted.start, end: strike });
    }
    const rework = schedule.rework();
    for (const interval of rework) agentTime.rework += inWindow(interval);
    const fixing = schedule.fixing();
    for (const fix of fixing) {
      agentTime.fixing += inWindow(fix);
      agentTime.afterFinish -= inWindow({ start: Math.max(fix.start, schedule.finish), end: fix.end });
    }
    // The rules let a lone agent fix and rework at once. That time counts once, as rework.
    if (crew.length === 1) for (const both of overlaps(fixing, rework)) agentTime.fixing -= inWindow(both);
  }

  byState(): BandTime {
    const { working, starved, blocked, drained } = this.time;
    return {
      working: toSeconds(working),
      starved: toSeconds(starved),
      blocked: toSeconds(blocked),
      drained: toSeconds(drained),
    };
  }

  measures(completion: number): FlexibleMeasures {
    const { onCar, work, lostWork, fixing, rework, afterFinish } = this.agentTime;
    const returnTime = toMicros(this.band.returnTime);
    let returning = 0;
    this.exitTimes.forEach((exit, index) => {
      returning +=
        this.exitCrews[index]! * this.window.overlap(exit, Math.min(exit + returnTime, completion));
    });
    const finishes = this.finishPositions.reduce((sum, cars) => sum + cars, 0);
    return {
      agentTime: {
        work: toSeconds(work),
        lostWork: toSeconds(lostWork),
        fixing: toSeconds(fixing),
        rework: toSeconds(rework),
        idleOnCar: toSeconds(onCar - work - lostWork - fixing - rework),
        returning: toSeconds(returning),
        waitingForCar: toSeconds(this.band.agents * (completion - this.window.start) - onCar - returning),
      },
      idleAfterFinish: toSeconds(afterFinish),
      haltsAtEnd: this.halts.end,
      haltsForSpot: this.halts.spot,
      evictions: this.evictions,
      spots: this.spots.map(({ parkings, occupied }) => ({ parkings, occupied: toSeconds(occupied) })),
      meanFinishPosition: this.finishPositionSum / Math.max(finishes, 1),
      finishPositions: this.finishPositions,
      carsOutOfOrder: this.order.outOfOrder,
      meanDisplacement: this.order.displacement / Math.max(this.order.cars, 1),
      maxDisplacement: this.order.maxDisplacement,
    };
  }
}
