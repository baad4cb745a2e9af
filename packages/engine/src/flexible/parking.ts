import type { FlexibleBand } from '../scenario/design-schema.js';
import { spotsOf } from '../scenario/footprint.js';
import { toMicros } from '../time.js';

export const NO_SPOT = -1;

/** A position is the time that a car takes to travel to it, so that it is as exact as the clock. */
export const positionAt = (band: FlexibleBand, metres: number): number => toMicros(metres / band.speed);

/** Which spots a car reaches from where. The band falls into zones, within each of which they are the same. */
export class Reach {
  readonly spotIds: string[];
  /** Where each zone starts. The band's very end is a zone of its own. */
  private readonly zoneStarts: number[];
  private readonly zoneSpots: number[][];

  constructor(band: FlexibleBand) {
    const end = positionAt(band, band.length);
    const spots = spotsOf(band);
    const stretches = spots.flatMap(({ reach }, spot) =>
      reach.map(([from, to]) => ({
        spot,
        from: positionAt(band, from),
        to: to >= band.length ? Infinity : positionAt(band, to),
      })),
    );
    const cuts = new Set([0, end, ...stretches.flatMap(({ from, to }) => [from, Math.min(to, end)])]);
    this.spotIds = spots.map(({ id }) => id);
    this.zoneStarts = [...cuts].sort((a, b) => a - b);
    this.zoneSpots = this.zoneStarts.map(() => []);
    for (const { spot, from, to } of stretches) {
      for (let zone = this.zoneAt(from); zone < cuts.size && this.zoneStarts[zone]! < to; zone++) {
        if (this.zoneSpots[zone]!.at(-1) !== spot) this.zoneSpots[zone]!.push(spot);
      }
    }
  }

  /** In the order in which they are listed. */
  spotsAt(position: number): readonly number[] {
    return this.zoneSpots[this.zoneAt(position)]!;
  }

  /** The next position at which other spots come into reach, for a car that is not yet at the end. */
  nextChange(position: number): number {
    return this.zoneStarts[this.zoneAt(position) + 1]!;
  }

  private zoneAt(position: number): number {
    let low = 0;
    let high = this.zoneStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.zoneStarts[middle]! <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Who is in which spot. */
export class Parking<Occupant extends { readonly pinsSpot: boolean }> {
  readonly reach: Reach;
  readonly occupants: (Occupant | undefined)[];

  constructor(band: FlexibleBand) {
    this.reach = new Reach(band);
    this.occupants = this.reach.spotIds.map(() => undefined);
  }

  freeSpot(position: number): number {
    for (const spot of this.reach.spotsAt(position)) if (!this.occupants[spot]) return spot;
    return NO_SPOT;
  }

  /** For a car that must park at once: a free spot, else the first whose car can be sent away. */
  claimableSpot(position: number): number {
    const free = this.freeSpot(position);
    if (free !== NO_SPOT) return free;
    return this.reach.spotsAt(position).find((spot) => !this.occupants[spot]!.pinsSpot) ?? NO_SPOT;
  }
}
