import { Agenda, Appointment, Rule } from '../plant/agenda.js';
import type { BandContext, BandSimulation } from '../plant/band.js';
import { dueTime, type Car } from '../plant/car.js';
import type { BandMeasures } from '../plant/measures.js';
import type { LineError } from '../random/errors.js';
import type { ConventionalBand } from '../scenario/design-schema.js';
import { NO_HOLDS, type Hold } from '../schedule/holds.js';
import { toMicros } from '../time.js';
import { BeltTime } from './belt-time.js';
import type { Station } from './station.js';

/** A car on the belt. Its appointment is its next strike or resolution. */
class BeltCar extends Appointment {
  errorsResolved = 0;
  finish: number;
  /** What its schedule at the present station leaves for later ones. */
  holdsLeft: readonly Hold[] = NO_HOLDS;

  constructor(
    readonly car: Car,
    turn: number,
    readonly entry: number,
    readonly errors: readonly LineError[],
  ) {
    super(turn);
    this.finish = entry;
  }
}

/** A conventional band (the thesis's chapter 3): all cars move together, once nothing holds any of them. */
export class Belt implements BandSimulation {
  errorsStruck = 0;
  errorsSkipped = 0;

  private readonly cycleTime: number;
  private readonly stationCount: number;
  /** The car furthest along is first. The belt has no gaps: it waits for each car that is still to come. */
  private readonly cars: BeltCar[] = [];
  private moves = 0;
  private lastMove = 0;
  private cycleEnd = 0;
  private tasksEnd = 0;
  private slowestStation = 0;

  private readonly agenda = new Agenda<BeltCar>();
  private unresolved = 0;
  /** Of the errors so far, the one that is resolved last. */
  private errorsEnd = 0;
  private errorsEndKind = 0;

  private readonly time: BeltTime;
  private carTime = 0;
  private errorsInWindow = 0;

  constructor(
    band: ConventionalBand,
    private readonly stations: readonly (Station | undefined)[],
    private readonly context: BandContext,
  ) {
    this.cycleTime = toMicros(band.cycleTime);
    this.stationCount = band.stations;
    this.time = new BeltTime(band.stations, context.errorKinds);
  }

  nextInstant(now: number): number {
    if (this.isDrained) return Infinity;
    const ready = Math.max(this.cycleEnd, this.tasksEnd);
    const { nextArrival } = this.context.inlet;
    return Math.min(this.agenda.nextTime, ready > now ? ready : nextArrival > now ? nextArrival : Infinity);
  }

  settle(now: number): void {
    const { inlet } = this.context;
    this.settleErrors(now);
    const nextIsThere = inlet.toCome === 0 ? this.cars.length > 0 : inlet.nextArrival <= now;
    if (!nextIsThere || !this.canMove(now)) return;
    this.move(now);
    this.settleErrors(now);
  }

  wouldTake(_: Car, now: number): boolean {
    return this.canMove(now);
  }

  /** A wait goes to the first cause that holds: overload, errors, starving, blocking. */
  measure(from: number, to: number): void {
    const { time } = this;
    const { inlet } = this.context;
    this.carTime += this.cars.length * (to - from);
    if (this.isDrained) {
      time.drained += to - from;
      return;
    }
    const cycleEnd = Math.min(to, Math.max(from, this.cycleEnd));
    const tasksEnd = Math.min(to, Math.max(cycleEnd, this.tasksEnd));
    time.ideal += cycleEnd - from;
    time.overloadByStation[this.slowestStation]! += tasksEnd - cycleEnd;
    if (this.unresolved > 0) time.errorsByKind[this.errorsEndKind]! += to - tasksEnd;
    else if (inlet.toCome > 0 && inlet.nextArrival > from && inlet.refusedAt(from).length === 0)
      time.starving += to - tasksEnd;
    else time.blocking += to - tasksEnd;
  }

  measures(completion: number): Omit<BandMeasures, 'buffer'> {
    return {
      errorsStruck: this.errorsInWindow,
      carsInProgress: this.carTime / (completion - this.context.window.start),
      time: this.time.byState(),
      conventional: this.time.byCause(),
      flexible: null,
    };
  }

  private get isDrained(): boolean {
    return this.cars.length === 0 && this.context.inlet.toCome === 0;
  }

  /** The car at the last station, if there is one. */
  private get leaving(): BeltCar | undefined {
    return this.moves >= this.stationCount ? this.cars[0] : undefined;
  }

  private canMove(now: number): boolean {
    if (now < this.cycleEnd || now < this.tasksEnd || this.unresolved > 0) return false;
    const { leaving } = this;
    return !leaving || this.context.outlet.hasRoom(leaving.car, now);
  }

  private move(now: number): void {
    const { inlet, outlet, recorder, errorsOf } = this.context;
    const { leaving } = this;
    recorder?.move(now);
    for (const { car, holdsLeft } of this.cars)
      if (holdsLeft.length > 0) car.carry(holdsLeft, this.lastMove, now);
    if (leaving) {
      this.cars.shift();
      this.agenda.remove(leaving);
      this.errorsSkipped += leaving.errors.length - leaving.errorsResolved;
      recorder?.exit(leaving.car, now, leaving.finish);
      outlet.put(leaving.car, now);
    }
    if (inlet.toCome > 0) {
      const car = inlet.take();
      const entering = new BeltCar(car, this.moves, now, errorsOf(car));
      this.cars.push(entering);
      recorder?.launch(car, now);
      this.awaitError(entering, now);
    }

    this.lastMove = this.tasksEnd = now;
    this.cycleEnd = now + this.cycleTime;
    for (const onBelt of this.cars) this.work(onBelt, this.moves - onBelt.turn, now);
    this.moves++;
  }

  private work(onBelt: BeltCar, place: number, now: number): void {
    const station = place < this.stations.length ? this.stations[place] : undefined;
    if (!station) {
      onBelt.holdsLeft = NO_HOLDS;
      return;
    }
    const { car } = onBelt;
    const { recorder, passing } = this.context;
    const holds = car.enter(station.scope, now);
    const { isEmpty, lastEnd, holdsLeft } = station.schedule(car.order, holds, passing);
    onBelt.holdsLeft = holdsLeft;
    if (!isEmpty) onBelt.finish = now + lastEnd;
    // Later stations come first here, so of several that end together the earliest is charged.
    if (now + lastEnd >= this.tasksEnd) {
      this.tasksEnd = now + lastEnd;
      this.slowestStation = place;
    }
    if (!recorder?.wantsTasksOf(car)) return;
    for (const { task, start, end } of station.timeTasks(car.order.variant.options, holds)) {
      const agents = task.agents.map((agent) => `${task.station}/${agent}`);
      recorder.task(car, task.id, now + start, now + end, agents);
    }
  }

  private settleErrors(now: number): void {
    const { recorder, window } = this.context;
    for (let onBelt; (onBelt = this.agenda.dueAt(now));) {
      if (onBelt.rule === Rule.resolve) {
        this.unresolved--;
        onBelt.errorsResolved++;
        recorder?.resolve(onBelt.car, now);
        this.awaitError(onBelt, now);
        continue;
      }
      const error = onBelt.errors[onBelt.errorsResolved]!;
      this.unresolved++;
      this.errorsStruck++;
      if (window.includes(now)) this.errorsInWindow++;
      recorder?.strike(onBelt.car, now, error);
      onBelt.rule = Rule.resolve;
      onBelt.time = now + error.duration;
      this.agenda.update(onBelt);
      if (onBelt.time > this.errorsEnd)
        [this.errorsEnd, this.errorsEndKind] = [onBelt.time, error.cause.kind];
    }
  }

  private awaitError(onBelt: BeltCar, freeSince: number): void {
    const { errors, errorsResolved, entry } = onBelt;
    onBelt.rule = Rule.strike;
    onBelt.time = dueTime(errors.at(errorsResolved), entry, freeSince, this.stationCount * this.cycleTime);
    this.agenda.update(onBelt);
  }
}
