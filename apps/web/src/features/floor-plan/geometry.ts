import {
  CAR_PITCH,
  spotsOf,
  uShapeOf,
  type Band,
  type ConventionalBand,
  type FlexibleBand,
  type Spot,
} from '@overtakt/engine';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TrackPoint {
  x: number;
  y: number;
  /** The heading in radians, clockwise from the right. */
  angle: number;
}

/** A band seen from above, in metres, with y pointing down. Lengths are to scale; widths are schematic. */
export interface BandGeometry {
  width: number;
  height: number;
  /** Metres that a car travels. */
  length: number;
  /** The centre line, as an SVG path. */
  track: string;
  pointAt: (metresAlong: number) => TrackPoint;
  stations: Box[];
  spots: (Box & Spot)[];
}

export const TRACK_WIDTH = 3;
const STATION_HEIGHT = 5;
const SPOT_HEIGHT = 3;
const SPOT_FILL = 0.85;
const AISLE = 1;
const ROW = SPOT_HEIGHT + AISLE;
const TURN_RADIUS = (TRACK_WIDTH + SPOT_HEIGHT) / 2 + AISLE;
/** The metres of band on each side of the half-way point that are stretched around the turn. */
const TURN_ZONE = 6;

function straightTrack(length: number, y: number) {
  return { length, track: `M0 ${y}H${length}`, pointAt: (x: number) => ({ x, y, angle: 0 }) };
}

function belt({ stations, stationLength }: ConventionalBand): BandGeometry {
  const length = stations * stationLength;
  return {
    ...straightTrack(length, STATION_HEIGHT / 2),
    width: length,
    height: STATION_HEIGHT,
    stations: Array.from({ length: stations }, (_, index) => ({
      x: index * stationLength,
      y: 0,
      width: stationLength,
      height: STATION_HEIGHT,
    })),
    spots: [],
  };
}

function spotBox(spot: Spot, left: number, y: number, pitch: number): Box & Spot {
  return {
    ...spot,
    x: left + (pitch * (1 - SPOT_FILL)) / 2,
    y,
    width: pitch * SPOT_FILL,
    height: SPOT_HEIGHT,
  };
}

const bottomOf = (boxes: Box[], least: number) => Math.max(least, ...boxes.map((box) => box.y + box.height));

/** Listed spots lie beside a straight band, each at its first stretch, in the nearest row that has room. */
function straightBand(band: FlexibleBand): BandGeometry {
  const width = Math.max(band.length, CAR_PITCH);
  const rows: number[][] = [];
  const spots = spotsOf(band).map((spot) => {
    const [from, to] = spot.reach[0] ?? [0, 0];
    const left = Math.max(0, Math.min(width - CAR_PITCH, (from + to - CAR_PITCH) / 2));
    const free = rows.findIndex((row) =>
      row.every((other) => Math.abs(other - left) >= CAR_PITCH * SPOT_FILL),
    );
    const row = free < 0 ? rows.length : free;
    (rows[row] ??= []).push(left);
    return spotBox(spot, left, TRACK_WIDTH + AISLE + row * ROW, CAR_PITCH);
  });
  return {
    ...straightTrack(band.length, TRACK_WIDTH / 2),
    width,
    height: bottomOf(spots, TRACK_WIDTH),
    stations: [],
    spots,
  };
}

/** Out along the top, back along the bottom. Shared spots lie between the legs, extra ones below the exit. */
function uBand(band: FlexibleBand, shared: number): BandGeometry {
  const half = band.length / 2;
  const top = TRACK_WIDTH / 2;
  const bottom = top + 2 * TURN_RADIUS;
  const zone = Math.min(TURN_ZONE, half);
  const leg = half - Math.min(1, zone);
  const drawnZone = leg - (half - zone) + (Math.PI / 2) * TURN_RADIUS;

  function outward(metres: number): TrackPoint {
    const intoZone = metres - (half - zone);
    const drawn = intoZone <= 0 ? metres : half - zone + (intoZone / zone) * drawnZone;
    if (drawn <= leg) return { x: drawn, y: top, angle: 0 };
    const angle = (drawn - leg) / TURN_RADIUS;
    return { x: leg + TURN_RADIUS * Math.sin(angle), y: top + TURN_RADIUS * (1 - Math.cos(angle)), angle };
  }

  function pointAt(metres: number): TrackPoint {
    if (metres <= half) return outward(metres);
    const mirrored = outward(band.length - metres);
    return { x: mirrored.x, y: top + bottom - mirrored.y, angle: Math.PI - mirrored.angle };
  }

  const stretch = half / Math.max(1, shared);
  const pitch = Math.min(CAR_PITCH, stretch);
  const width = Math.max(leg + TURN_RADIUS + TRACK_WIDTH / 2, 2 * pitch);
  const perRow = Math.floor(width / pitch);
  const spots = spotsOf(band).map((spot, index) => {
    if (index < shared) return spotBox(spot, (index + 0.5) * stretch - pitch / 2, TRACK_WIDTH + AISLE, pitch);
    const place = index - shared;
    return spotBox(
      spot,
      (place % perRow) * pitch,
      bottom + top + AISLE + Math.floor(place / perRow) * ROW,
      pitch,
    );
  });
  const track = `M0 ${top}H${leg}A${TURN_RADIUS} ${TURN_RADIUS} 0 0 1 ${leg} ${bottom}H0`;
  return {
    width,
    height: bottomOf(spots, bottom + top),
    length: band.length,
    track,
    pointAt,
    stations: [],
    spots,
  };
}

export function bandGeometry(band: Band): BandGeometry {
  if (band.layout === 'conventional') return belt(band);
  const shape = uShapeOf(band);
  return shape ? uBand(band, shape.shared) : straightBand(band);
}
