import { Agenda, Rule } from '../plant/agenda.js';
import type { BandContext, BandSimulation } from '../plant/band.js';
import { dueTime, type Car } from '../plant/car.js';
import type { BandMeasures } from '../plant/measures.js';
import type { Waypoint } from '../plant/trace.js';
import type { FlexibleBand } from '../scenario/design-schema.js';
import { toMicros } from '../time.js';
import { agentName, AgentPool } from './agent-pool.js';
import { CarSchedule, changesTasks } from './car-schedule.js';
import type { CarScheduler } from './car-scheduler.js';
import { recordCrew } from './crew-record.js';
import { Ledger } from './ledger.js';
import { NO_SPOT, Parking, positionAt } from './parking.js';
import { Rider } from './rider.js';

function setMember<T>(set: Set<T>, item: T, isMember: boolean): void {
  if (isMember) set.add(item);
  else if (set.size > 0) set.delete(item);
}

/**
 * A flexible band (the thesis's chapter 4): crews ride with their cars, and a car in trouble parks.
 * Each car has one appointment, which `plan` makes anew whenever something changes for that car.
 */
export class FlexibleLine implements BandSimulation {
  errorsStruck = 0;
  errorsSkipped = 0;

  /** The position of the band's end, which is also a car's travel time. */
  private readonly end: number;
  private readonly usualScheduler: CarScheduler;
  private readonly agents: AgentPool;
  private readonly parking: Parking<Rider>;
  private readonly ledger: Ledger;
  private readonly agenda = new Agenda<Rider>();

  /** The cars on the band, in the order of their launch. */
  private readonly riders = new Set<Rider>();
  private launched = 0;
  /** Cars that want a spot and reach none that they can have. */
  private readonly seeking = new Set<Rider>();
  private readonly halted = new Set<Rider>();
  /** The position of the halted car that is furthest along. Unparked cars behind it stand still. */
  private stoppedBehind = 0;
  private headwayEnd = 0;

  constructor(
    private readonly band: FlexibleBand,
    private readonly schedulerFor: (crew: number) => CarScheduler,
    private readonly context: BandContext,
  ) {
    this.end = positionAt(band, band.length);
    this.usualScheduler = schedulerFor(band.crew);
    this.agents = new AgentPool(band.agents);
    this.parking = new Parking(band);
    this.ledger = new Ledger(band, this.end, this.parking.occupants.length, context.window);
  }

  nextInstant(now: number): number {
    const { inlet } = this.context;
    if (inlet.next)
      return Math.min(this.agenda.nextTime, Math.max(this.readyFor(inlet.next), inlet.nextArrival));
    let next = this.agenda.nextTime;
    for (const car of inlet.refusedAt(now)) next = Math.min(next, this.readyFor(car));
    return next;
  }

  settle(now: number): void {
    const { inlet } = this.context;
    // A finished car at the end waits for the next band, which may have made room.
    if (this.halted.size > 0)
      for (const rider of this.halted) if (rider.clearAt <= now) this.plan(rider, now);
    for (;;) {
      const rider = this.agenda.dueAt(now);
      if (rider) this.act(rider, now);
      else if (inlet.nextArrival <= now && this.wouldTake(inlet.next!, now)) this.launch(inlet.take(), now);
      else break;
    }
    this.stopCarsBehindHalts(now);
  }

  wouldTake(car: Car, now: number): boolean {
    return this.readyFor(car) <= now;
  }

  measure(from: number, to: number): void {
    const { inlet } = this.context;
    const { ledger } = this;
    ledger.carTime += this.riders.size * (to - from);
    let blocked = false;
    if (this.halted.size > 0) {
      for (const rider of this.halted) {
        const reason = rider.mustPark ? 'spot' : rider.clearAt > from ? 'end' : 'blocked';
        ledger.halted(rider, reason, to - from);
        blocked ||= reason === 'blocked';
      }
    }
    if (blocked) {
      ledger.time.blocked += to - from;
    } else if (inlet.toCome === 0) {
      ledger.time[this.riders.size === 0 ? 'drained' : 'working'] += to - from;
    } else {
      const ready = inlet.refusedAt(from).length > 0 ? to : this.readyFor(inlet.next);
      // One waiting crew does not idle the band, so it is starved only by the share of agents who wait.
      const starved = ready < to ? this.agents.waitingBetween(Math.max(from, ready), to) : 0;
      ledger.time.starved += starved;
      ledger.time.working += to - from - starved;
    }
  }

  measures(completion: number): Omit<BandMeasures, 'buffer'> {
    return {
      errorsStruck: this.ledger.errorsStruck,
      carsInProgress: this.ledger.carTime / (completion - this.context.window.start),
      time: this.ledger.byState(),
      conventional: null,
      flexible: this.ledger.measures(completion),
    };
  }

  /** When the car's crew is free and the headway has passed. */
  private readyFor(car: Car | undefined): number {
    return Math.max(this.headwayEnd, this.agents.readyAt(car?.order.crew ?? this.band.crew));
  }

  private launch(car: Car, now: number): void {
    const { recorder, errorsOf, passing } = this.context;
    const { crew } = car.order;
    const scheduler = crew === undefined ? this.usualScheduler : this.schedulerFor(crew);
    const errors = errorsOf(car);
    const needsDetails = errors.some(changesTasks) || recorder?.wantsTasksOf(car) === true;
    const schedule = new CarSchedule(
      scheduler,
      car.order,
      car.enter(scheduler.scope, now),
      passing,
      needsDetails,
    );
    const rider = new Rider(
      car,
      this.launched++,
      now,
      this.agents.take(scheduler.crewSize),
      schedule,
      errors,
    );
    rider.strike = dueTime(errors.at(0), now, now, this.end);
    this.riders.add(rider);
    this.headwayEnd = now + toMicros(this.band.headway);
    recorder?.launch(car, now, rider.crew.map(agentName));
    this.plan(rider, now);
  }

  private isEarly(rider: Rider, now: number): boolean {
    return rider.clearAt > now + this.end - rider.position;
  }

  /** Works out what the car does from now on, and which rule will apply to it next. */
  private plan(rider: Rider, now: number): void {
    rider.travelTo(now);
    const { position, isParked, mustPark } = rider;
    const travelLeft = this.end - position;
    const isHalted = !isParked && (mustPark || travelLeft === 0);
    rider.moving = !isParked && !isHalted && position >= this.stoppedBehind;
    if (!isHalted) rider.halt = undefined;
    setMember(this.halted, rider, isHalted);
    this.recordWaypoint(
      rider,
      now,
      isParked ? 'parked' : isHalted ? 'halted' : rider.moving ? 'moving' : 'stopped',
    );

    let seeking = false;
    rider.time = Infinity;
    if (rider.error) rider.offer(Rule.resolve, rider.resolution);
    else rider.offer(Rule.strike, rider.strike);

    if (isParked) {
      if (!rider.pinsSpot) rider.offer(Rule.leaveSpot, Math.max(now, rider.clearAt - travelLeft));
    } else if (mustPark) {
      seeking = this.parking.claimableSpot(position) === NO_SPOT;
      if (!seeking) rider.offer(Rule.parkAtOnce, now);
    } else if (this.isEarly(rider, now)) {
      seeking = this.parking.freeSpot(position) === NO_SPOT;
      if (!seeking) rider.offer(Rule.parkEarly, now);
      else if (travelLeft === 0) rider.offer(Rule.exit, rider.clearAt);
      else if (rider.moving)
        rider.offer(Rule.parkEarly, now + this.parking.reach.nextChange(position) - position);
    } else if (rider.moving || travelLeft === 0) {
      rider.offer(Rule.exit, now + travelLeft);
    }
    setMember(this.seeking, rider, seeking);
    this.agenda.update(rider);
  }

  /** Keeps an appointment. A spot may have been taken since it was made, so the parking rules look again. */
  private act(rider: Rider, now: number): void {
    rider.travelTo(now);
    switch (rider.rule) {
      case Rule.resolve:
        this.resolve(rider, now);
        break;
      case Rule.strike:
        this.strike(rider, now);
        break;
      case Rule.leaveSpot:
        this.unpark(rider, now);
        this.alertSeekers(now);
        break;
      case Rule.exit:
        if (this.context.outlet.hasRoom(rider.car, now)) this.exit(rider, now);
        else this.block(rider, now);
        return;
      case Rule.parkAtOnce:
        this.parkAtOnce(rider, now);
        break;
      case Rule.parkEarly: {
        const spot = this.parking.freeSpot(rider.position);
        if (spot !== NO_SPOT) this.park(rider, spot, now);
      }
    }
    this.plan(rider, now);
  }

  private strike(rider: Rider, now: number): void {
    const error = (rider.error = rider.errors[rider.errorsResolved]!);
    this.errorsStruck++;
    if (this.context.window.includes(now)) this.ledger.errorsStruck++;
    this.context.recorder?.strike(rider.car, now, error);
    if (error.cause.parksAtOnce && !rider.isParked) rider.resolution = Infinity;
    else this.startResolving(rider, now);
  }

  private startResolving(rider: Rider, now: number): void {
    const { launch, finish } = rider;
    const error = rider.error!;
    rider.resolution = now + error.duration;
    rider.schedule.absorb(error, rider.strike - launch, rider.resolution - launch);
    // A new finish that has already passed lies after the strike, and the car has not moved since then.
    if (rider.finish !== finish && rider.finish <= now) rider.finishPosition = rider.position;
  }

  private resolve(rider: Rider, now: number): void {
    const freesPinnedSpot = rider.isParked && rider.pinsSpot;
    rider.error = undefined;
    rider.strike = dueTime(rider.errors.at(++rider.errorsResolved), rider.launch, now, this.end);
    this.context.recorder?.resolve(rider.car, now);
    if (freesPinnedSpot) this.alertSeekers(now);
  }

  private parkAtOnce(rider: Rider, now: number): void {
    const spot = this.parking.claimableSpot(rider.position);
    if (spot === NO_SPOT) return;
    const evicted = this.parking.occupants[spot];
    if (evicted) this.unpark(evicted, now);
    this.park(rider, spot, now);
    this.startResolving(rider, now);
    if (!evicted) return;
    if (this.context.window.includes(now)) this.ledger.evictions++;
    this.plan(evicted, now);
  }

  private park(rider: Rider, spot: number, now: number): void {
    this.parking.occupants[spot] = rider;
    rider.spot = spot;
    rider.parkedAt = now;
    this.context.recorder?.parking(rider.car, now, 'park', this.parking.reach.spotIds[spot]!);
  }

  private unpark(rider: Rider, now: number): void {
    this.ledger.leftSpot(rider, now);
    this.context.recorder?.parking(rider.car, now, 'unpark', this.parking.reach.spotIds[rider.spot]!);
    this.parking.occupants[rider.spot] = undefined;
    rider.spot = NO_SPOT;
  }

  private alertSeekers(now: number): void {
    if (this.seeking.size > 0) for (const rider of this.seeking) this.plan(rider, now);
  }

  /** The next band has no room. Until `settle` asks again, only an error can happen to the car. */
  private block(rider: Rider, now: number): void {
    this.plan(rider, now);
    rider.time = Infinity;
    rider.offer(Rule.strike, rider.strike);
    this.agenda.update(rider);
  }

  private exit(rider: Rider, now: number): void {
    const { outlet, recorder } = this.context;
    const { car } = rider;
    this.agenda.remove(rider);
    setMember(this.halted, rider, false);
    setMember(this.seeking, rider, false);
    const [oldest] = this.riders;
    this.ledger.exited(rider, now, rider !== oldest);
    this.riders.delete(rider);

    this.agents.giveBack(rider.crew, now + toMicros(this.band.returnTime));
    this.errorsSkipped += rider.errors.length - rider.errorsResolved;
    this.recordWaypoint(rider, now, 'gone');
    recorder?.exit(car, now, rider.finish);
    if (recorder?.wantsTasksOf(car)) recordCrew(rider, recorder);
    car.carry(rider.schedule.work.holdsLeft, rider.launch, now);
    outlet.put(car, now);
  }

  /** Who moves matters only between instants, so it is decided once all the rules have been applied. */
  private stopCarsBehindHalts(now: number): void {
    let furthest = 0;
    if (this.halted.size > 0) for (const { position } of this.halted) furthest = Math.max(furthest, position);
    if (furthest === this.stoppedBehind) return;
    this.stoppedBehind = furthest;
    for (const rider of this.riders) if (!rider.isParked && !this.halted.has(rider)) this.plan(rider, now);
  }

  private recordWaypoint(rider: Rider, now: number, state: Waypoint['state']): void {
    this.context.recorder?.waypoint(rider.car, now, (rider.position / this.end) * this.band.length, state);
  }
}
