import type { Band } from '@overtakt/engine';
import type { Box } from '../canvas';
import type { BandMoment, CarMoment } from '../moment';
import { countUpTo, type BandTimeline } from '../timeline';
import type { BandLayout, Scale } from './layout';
import { sideAt, type Sides } from './sides';

/** A car where it is drawn. */
export interface Sprite extends Box {
  car: number;
  /** Undefined for a car that is rolling off the band. */
  moment?: CarMoment;
  opacity: number;
  /** The bay that it stands in. */
  bay?: Box;
}

export interface Frame {
  time: number;
  /**
   * The simulated seconds over which a car is seen to make a step that the model takes in an instant.
   * It is 0 while paused, so that a still picture is exact.
   */
  glide: number;
}

/** From 0 at `start` to 1 at the end of the glide, gently. */
function progress(start: number, { time, glide }: Frame): number {
  const share = glide > 0 ? Math.min(1, (time - start) / glide) : 1;
  return share * share * (3 - 2 * share);
}

/** However fast the clock runs, a glide stays a short part of a cycle or a ride. */
function frameFor(band: Band, { time, glide }: Frame): Frame {
  const longest = band.layout === 'conventional' ? band.cycleTime * 0.6 : band.length / band.speed / 20;
  return { time, glide: Math.min(glide, longest) };
}

/** How much of its latest move a belt still has to be seen making. */
export function beltLag({ band, moves }: BandTimeline, frame: Frame): number {
  const move = moves[countUpTo(moves, frame.time) - 1];
  if (band.layout !== 'conventional' || move === undefined) return 0;
  return 1 - progress(move, frameFor(band, frame));
}

/** The bay of a car's latest parking, and how far into it the car is: 1 while it stands there. */
function layBy({ passage, place }: CarMoment, layout: BandLayout, frame: Frame) {
  const parking = passage.parkings.findLast(({ start }) => start <= frame.time);
  if (!parking) return undefined;
  const parkedAt = passage.waypoints.findLast(({ time }) => time <= parking.start)?.position ?? place;
  const distance = (bay: { from: number; to: number }) => Math.max(bay.from - parkedAt, parkedAt - bay.to, 0);
  const [bay] = layout.bays
    .filter(({ spot }) => spot === parking.spot)
    .sort((a, b) => distance(a) - distance(b));
  const leaving = parking.end <= frame.time ? progress(parking.end, frame) : 0;
  return bay && { bay, depth: Math.max(0, progress(parking.start, frame) - leaving) };
}

export function spritesOf(
  timeline: BandTimeline,
  moment: BandMoment,
  layout: BandLayout & { sides: Sides },
  scale: Scale,
  clock: Frame,
) {
  const frame = frameFor(timeline.band, clock);
  const { track, xAt } = layout;
  const { carLength: width, carWidth: height } = scale;
  const yOf = (car: number) =>
    track.y + ((track.height - height) / 2) * (1 + 0.94 * sideAt(layout.sides, car, frame.time));
  const lag = beltLag(timeline, frame);

  const sprites = moment.cars.map((car): Sprite => {
    const opacity = progress(car.passage.launch, { ...frame, glide: frame.glide / 2 });
    const x = Math.max(track.x - width, xAt(car.place - lag) - width / 2);
    const y = yOf(car.car);
    const sprite = { car: car.car, moment: car, opacity, x, y, width, height };
    const parked = layBy(car, layout, frame);
    if (!parked || parked.depth === 0) return sprite;
    const { bay, depth } = parked;
    const slack = Math.max(0, (bay.width - width) / 2 - 3);
    const middle = bay.x + (bay.width - width) / 2;
    sprite.x += depth * (Math.min(middle + slack, Math.max(middle - slack, x)) - x);
    sprite.y += depth * (bay.y + (bay.height - height) / 2 - y);
    return depth > 0.5 ? { ...sprite, bay } : sprite;
  });

  const end = xAt(timeline.band.layout === 'flexible' ? timeline.band.length : timeline.band.stations);
  for (const { car, exit } of frame.glide > 0 ? timeline.passages : []) {
    if (exit > frame.time || exit <= frame.time - frame.glide) continue;
    const gone = timeline.band.layout === 'flexible' ? progress(exit, frame) : 1 - lag;
    sprites.push({ car, opacity: 1 - gone, x: end + width * (gone - 0.5), y: yOf(car), width, height });
  }
  return sprites;
}
