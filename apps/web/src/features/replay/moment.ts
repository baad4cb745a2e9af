import { countUpTo, covers, type BandTimeline, type Passage, type Strike, type Timeline } from './timeline';

export interface CarMoment {
  car: number;
  /** On a conventional band its station, from 1; on a flexible band, metres from the start. */
  place: number;
  /** A halted car is the cause of a stop; a stopped one is behind it. A belt's cars count as moving. */
  state: 'moving' | 'parked' | 'halted' | 'stopped';
  spot: string | undefined;
  error: Strike | undefined;
  finished: boolean;
  passage: Passage;
}

/** Why a belt has not moved although its cycle is over. Tied to a band without a buffer, it is `unknown`. */
export type Hold = 'error' | 'starved' | 'blocked' | 'overload' | 'unknown';

export interface BandMoment {
  /** The furthest along first. */
  cars: CarMoment[];
  /** The cars in the queue or the buffer before the band, the next to enter first. */
  waiting: number[];
  /** Null on a flexible band, and on a belt that is on its cycle. */
  standstill: { since: number; hold: Hold } | null;
}

export interface Moment {
  carsOut: number;
  bands: BandMoment[];
}

function rideAt({ waypoints }: Passage, time: number): Pick<CarMoment, 'place' | 'state'> {
  const index = waypoints.findLastIndex((waypoint) => waypoint.time <= time);
  const [from, to] = [waypoints[index], waypoints[index + 1]];
  if (!from) return { place: 0, state: 'moving' };
  const travelled = to ? ((to.position - from.position) * (time - from.time)) / (to.time - from.time) : 0;
  const { state } = from;
  return {
    place: from.position + travelled,
    state: state === 'parked' || state === 'halted' || state === 'stopped' ? state : 'moving',
  };
}

function carAt({ band, moves }: BandTimeline, passage: Passage, time: number): CarMoment {
  const whereabouts =
    band.layout === 'flexible'
      ? rideAt(passage, time)
      : { place: 1 + countUpTo(moves, time) - countUpTo(moves, passage.launch), state: 'moving' as const };
  return {
    car: passage.car,
    ...whereabouts,
    spot: passage.parkings.find((parking) => covers(parking, time))?.spot,
    error: passage.errors.find((error) => covers(error, time)),
    finished: passage.finish <= time,
    passage,
  };
}

function occupantsAt(timeline: BandTimeline, time: number): Omit<BandMoment, 'standstill'> {
  const cars: CarMoment[] = [];
  const waiting: number[] = [];
  for (const passage of timeline.passages) {
    if (passage.arrival > time) break;
    if (passage.launch > time) waiting.push(passage.car);
    else if (passage.exit > time) cars.push(carAt(timeline, passage, time));
  }
  return { cars: cars.sort((a, b) => b.place - a.place), waiting };
}

/** The state of a plant after everything that happens at `time`. */
export function momentAt({ bands, exits }: Timeline, time: number): Moment {
  const occupants = bands.map((band) => occupantsAt(band, time));

  function standstillOf({ band, moves, passages }: BandTimeline, index: number): BandMoment['standstill'] {
    const { cars = [], waiting = [] } = occupants[index] ?? {};
    if (band.layout !== 'conventional' || cars.length === 0) return null;
    const since = (moves[countUpTo(moves, time) - 1] ?? Infinity) + band.cycleTime;
    if (time < since) return null;
    if (cars.some((car) => car.error)) return { since, hold: 'error' };

    const needsCar = waiting.length === 0 && passages.some((passage) => passage.launch > time);
    if (needsCar && (index === 0 || band.buffer > 0)) return { since, hold: 'starved' };
    const room = bands[index + 1]?.band.buffer ?? Infinity;
    const needsRoom = cars[0]?.place === band.stations && (occupants[index + 1]?.waiting.length ?? 0) >= room;
    if (needsRoom && room > 0) return { since, hold: 'blocked' };
    return { since, hold: needsCar || needsRoom ? 'unknown' : 'overload' };
  }

  return {
    carsOut: countUpTo(exits, time),
    bands: bands.map((band, index) => ({
      cars: [],
      waiting: [],
      ...occupants[index],
      standstill: standstillOf(band, index),
    })),
  };
}
