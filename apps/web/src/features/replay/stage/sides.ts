import { rideAt } from '../moment';
import type { BandTimeline, Passage } from '../timeline';

/** The middle of the track first, then above it and below it. */
const SIDES = [0, -1, 1];

/** More cars than this on one band cannot be told apart on any screen. */
const MOST_NEIGHBOURS = 100;

/** For each car, the side that it rides on from each time that it joins the track. */
export type Sides = Map<number, { since: number; side: number }[]>;

export function sideAt(sides: Sides, car: number, time: number): number {
  return sides.get(car)?.findLast(({ since }) => since <= time)?.side ?? 0;
}

/**
 * The cars of a flexible band are points, so their pictures could hide each other. They move at one speed,
 * so a side that has `gap` metres free when a car launches or rejoins stays free for as long as it rides.
 */
export function assignSides({ band, passages }: BandTimeline, gap: number): Sides {
  const sides: Sides = new Map();
  if (band.layout !== 'flexible') return sides;
  const rides = passages
    .flatMap((passage) =>
      [passage.launch, ...passage.parkings.map(({ end }) => end)].map((start, index) => ({
        passage,
        start,
        end: passage.parkings[index]?.start ?? passage.exit,
      })),
    )
    .filter(({ start, end }) => start < end)
    .sort((a, b) => a.start - b.start);

  let riding: { passage: Passage; end: number; side: number }[] = [];
  for (const { passage, start, end } of rides) {
    riding = riding.filter((ride) => ride.end > start).slice(-MOST_NEIGHBOURS);
    const { place } = rideAt(passage, start);
    const room = SIDES.map((side) =>
      riding
        .filter((ride) => ride.side === side)
        .reduce((least, ride) => Math.min(least, Math.abs(rideAt(ride.passage, start).place - place)), gap),
    );
    const side = SIDES[room.indexOf(Math.max(...room))] ?? 0;
    riding.push({ passage, end, side });
    sides.set(passage.car, [...(sides.get(passage.car) ?? []), { since: start, side }]);
  }
  return sides;
}
