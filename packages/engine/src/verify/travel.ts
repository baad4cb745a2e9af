import type { FlexibleBand } from '../scenario/design-schema.js';
import { micros, shown, type BandCase, type ErrorEntry } from './case.js';

interface Traveller {
  /** In travel time. */
  position: number;
  spot?: string | undefined;
  error?: ErrorEntry | undefined;
  /** When the error's duration began to run. */
  countdown?: number | undefined;
}

/** Each spot's stretches in metres, worked out afresh from the band's description. */
function stretchesOf({ length, parking }: FlexibleBand): Map<string, number[][]> {
  if (parking?.spots) return new Map(parking.spots.map(({ id, reach }) => [id, reach]));
  const shared = parking?.shared ?? Math.max(1, Math.round(length / 13.3));
  const nth = (n: number) =>
    [n - 1, n].map((cut) => (cut === 2 * shared ? length : (length * cut) / (2 * shared)));
  const spots = new Map<string, number[][]>();
  for (let n = 1; n <= shared + (parking?.extra ?? 2); n++) {
    spots.set(`P${n}`, n <= shared ? [nth(n), nth(2 * shared + 1 - n)] : [nth(2 * shared)]);
  }
  return spots;
}

/** Replays the log to find where each car is, and checks parking, halts, exits and the length of errors. */
export function checkTravel(
  { band, trace, passages, demand }: BandCase<FlexibleBand>,
  isLastBand: boolean,
): void {
  const travel = (metres: number) => micros(metres / band.speed);
  const end = travel(band.length);
  const stretches = stretchesOf(band);
  const reaches = (spot: string, position: number) =>
    (stretches.get(spot) ?? []).some(
      ([from, to]) => position >= travel(from!) && (position < travel(to!) || to === band.length),
    );
  const finishOf = new Map(passages.map(({ car, finish }) => [car, finish]));
  const cars = new Map<number, Traveller>();
  const occupants = new Map<string, Traveller>();
  const pins = ({ error }: Traveller) => error?.effects.includes('pins-spot') === true;
  const waitsForSpot = ({ error, countdown }: Traveller) => error !== undefined && countdown === undefined;

  let now = 0;
  const pass = (until: number) => {
    while (now < until) {
      const unparked = [...cars].filter(([, { spot }]) => spot === undefined);
      const halted = unparked.filter(
        ([, traveller]) => traveller.position === end || waitsForSpot(traveller),
      );
      for (const [car, traveller] of halted) {
        const canHave = (spot: string) =>
          !occupants.has(spot) || (waitsForSpot(traveller) && !pins(occupants.get(spot)!));
        const isDone = !traveller.error && finishOf.get(car)! <= now;
        const couldPark = [...stretches.keys()].some(
          (spot) => reaches(spot, traveller.position) && canHave(spot),
        );
        // A finish that a later error put off looks like work left, so only an error proves a need to park.
        const needless = isDone ? isLastBand : traveller.error !== undefined && couldPark;
        demand(
          !needless,
          'needless-halt',
          car,
          () => `it halts at ${shown(now)}, although it could park or exit`,
        );
      }
      const furthest = Math.max(0, ...halted.map(([, { position }]) => position));
      const moving = unparked.filter((car) => !halted.includes(car) && car[1].position >= furthest);
      const step = Math.min(until - now, ...moving.map(([, { position }]) => end - position));
      for (const [, traveller] of moving) traveller.position += step;
      now += step;
    }
  };

  for (const entry of trace.log) {
    pass(micros(entry.time));
    const { car } = entry;
    if (entry.type === 'launch') cars.set(car, { position: 0 });
    const traveller = cars.get(car)!;
    if (entry.type === 'error') {
      const waits = entry.effects.includes('parks-at-once') && traveller.spot === undefined;
      traveller.error = entry;
      traveller.countdown = waits ? undefined : now;
    } else if (entry.type === 'resolve') {
      const due = (traveller.countdown ?? NaN) + micros(traveller.error!.duration);
      demand(
        now === due,
        'error-duration',
        car,
        () => `an error is resolved at ${shown(now)}, not ${shown(due)}`,
      );
      traveller.error = undefined;
    } else if (entry.type === 'park') {
      demand(
        !occupants.has(entry.spot),
        'spot-taken',
        car,
        () => `spot ${entry.spot} is taken at ${shown(now)}`,
      );
      demand(
        reaches(entry.spot, traveller.position),
        'reach',
        car,
        () => `spot ${entry.spot} is out of reach at ${shown(now)}`,
      );
      if (waitsForSpot(traveller)) traveller.countdown = now;
      occupants.set((traveller.spot = entry.spot), traveller);
    } else if (entry.type === 'unpark') {
      demand(
        traveller.spot === entry.spot,
        'parking',
        car,
        () => `it leaves spot ${entry.spot}, where it is not`,
      );
      demand(
        !pins(traveller),
        'pinned',
        car,
        () => `it leaves its spot at ${shown(now)}, which its error pins`,
      );
      occupants.delete(entry.spot);
      traveller.spot = undefined;
    } else if (entry.type === 'exit') {
      demand(
        traveller.position === end,
        'travel',
        car,
        () => `it exits at ${shown(now)}, before it has reached the end`,
      );
      cars.delete(car);
    }
  }
}
