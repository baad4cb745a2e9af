import {
  countUpTo,
  covers,
  type BandTimeline,
  type Passage,
  type Span,
  type Strike,
  type Timeline,
} from './timeline';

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
  /** The cars in the queue or the buffer before the band. */
  waiting: number;
  /** Null on a flexible band, and on a belt that is on its cycle. */
  standstill: (Span & { hold: Hold }) | null;
}

export interface Moment {
  carsOut: number;
  bands: BandMoment[];
}

/** Where a car is on a flexible band, and what it does there. */
export function rideAt({ waypoints }: Passage, time: number): Pick<CarMoment, 'place' | 'state'> {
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
  let waiting = 0;
  for (const passage of timeline.passages) {
    if (passage.arrival > time) break;
    if (passage.launch > time) waiting++;
    else if (passage.exit > time) cars.push(carAt(timeline, passage, time));
  }
  return { cars: cars.sort((a, b) => b.place - a.place), waiting };
}

/**
 * The state of a plant after everything that happens at `time`.
 * A standstill shorter than `shortestStandstill` is left out, for a picture in which it would only flash.
 */
export function momentAt(
  { bands, exits, laterArrivals }: Timeline,
  time: number,
  shortestStandstill = 0,
): Moment {
  const occupants = bands.map((band) => occupantsAt(band, time));
  if (occupants[0]) occupants[0].waiting += countUpTo(laterArrivals, time);

  function holdOf({ band, passages }: BandTimeline, index: number, stations: number): Hold {
    const { cars = [], waiting = 0 } = occupants[index] ?? {};
    if (cars.some((car) => car.error)) return 'error';
    const needsCar =
      waiting === 0 && (laterArrivals.length > 0 || passages.some(({ launch }) => launch > time));
    if (needsCar && (index === 0 || band.buffer > 0)) return 'starved';
    const room = bands[index + 1]?.band.buffer ?? Infinity;
    const needsRoom = cars[0]?.place === stations && (occupants[index + 1]?.waiting ?? 0) >= room;
    if (needsRoom && room > 0) return 'blocked';
    return needsCar || needsRoom ? 'unknown' : 'overload';
  }

  function standstillOf(timeline: BandTimeline, index: number): BandMoment['standstill'] {
    const { band, moves } = timeline;
    if (band.layout !== 'conventional' || !occupants[index]?.cars.length) return null;
    const made = countUpTo(moves, time);
    const span = { start: (moves[made - 1] ?? Infinity) + band.cycleTime, end: moves[made] ?? Infinity };
    if (!covers(span, time) || span.end - span.start < shortestStandstill) return null;
    return { ...span, hold: holdOf(timeline, index, band.stations) };
  }

  return {
    carsOut: countUpTo(exits, time),
    bands: bands.map((band, index) => ({
      cars: [],
      waiting: 0,
      ...occupants[index],
      standstill: standstillOf(band, index),
    })),
  };
}
