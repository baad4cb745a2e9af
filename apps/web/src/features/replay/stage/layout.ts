import { CAR_PITCH, spotsOf, type Band, type Design, type FlexibleBand, type Spot } from '@overtakt/engine';
import type { Box } from '../canvas';

/** The sizes that both designs share, in pixels, so that their cars look alike. */
export interface Scale {
  width: number;
  carLength: number;
  carWidth: number;
  fontSize: number;
  /** Bands in series go one below the other, since they do not fit side by side. */
  stacked: boolean;
}

/** A stretch of the band from which a spot is reached. A U is drawn unrolled, so a shared spot has two. */
export interface Bay extends Box {
  spot: string;
  from: number;
  to: number;
}

export interface BandLayout {
  band: Band;
  track: Box;
  /** The queue or the buffer before the band. */
  entry: Box;
  bays: Bay[];
  /** The middle of the line that the band's name is written on. */
  nameY: number;
  /** Where a station's middle, or a point so many metres along, is drawn. */
  xAt: (place: number) => number;
}

export interface StageLayout {
  scale: Scale;
  height: number;
  bands: BandLayout[];
}

const MOST_BAY_ROWS = 6;
const NARROWEST_SLOT = 24;

/** How many cars' room a band takes along the stage. */
function slotsOf(band: Band): number {
  if (band.layout === 'conventional') return band.stations;
  return Math.max(3, Math.min(band.agents / band.crew, 30), Math.min(band.length / CAR_PITCH, 14));
}

const ENTRY_SLOTS = 1.1;
const slotsInRow = (bands: Band[]) => bands.reduce((sum, band) => sum + slotsOf(band) + ENTRY_SLOTS, 0);

export function scaleFor(designs: Design[], width: number): Scale {
  const sideBySide = Math.max(...designs.map(({ bands }) => slotsInRow(bands)));
  const stacked = width / sideBySide < NARROWEST_SLOT;
  const slots = stacked
    ? Math.max(...designs.flatMap(({ bands }) => bands.map((band) => slotsInRow([band]))))
    : sideBySide;
  const carLength = Math.max(6, Math.min((0.8 * width) / slots, Math.max(44, width / 18)));
  return {
    width,
    carLength,
    carWidth: Math.max(9, carLength * 0.46),
    fontSize: Math.max(11, Math.min(18, width / 108)),
    stacked,
  };
}

/** A spot's stretches, with those that touch joined into one. */
function stretchesOf({ id, reach }: Spot) {
  const stretches: { spot: string; from: number; to: number }[] = [];
  for (const [from, to] of reach.toSorted((a, b) => a[0] - b[0])) {
    const last = stretches.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else stretches.push({ spot: id, from, to });
  }
  return stretches;
}

/** Each stretch in the first row where it is free: row 0 is below the track, 1 above, 2 below row 0, and so on. */
export function bayRows(band: FlexibleBand) {
  const rowEnds = Array<number>(MOST_BAY_ROWS).fill(0);
  return spotsOf(band)
    .flatMap(stretchesOf)
    .sort((a, b) => a.from - b.from)
    .map((stretch) => {
      const row = rowEnds.findIndex((end, index) => end <= stretch.from || index === MOST_BAY_ROWS - 1);
      rowEnds[row] = stretch.to;
      return { ...stretch, row };
    });
}

function layOutBand(
  band: Band,
  scale: Scale,
  left: number,
  right: number,
  trackY: number,
  nameY: number,
): BandLayout {
  const { carLength, fontSize } = scale;
  const { trackHeight, bayHeight } = heightsOf(scale, [band]);
  const entryWidth = Math.max(fontSize * 3.8, carLength * 1.2);
  const entry = { x: left, y: trackY, width: entryWidth - 6, height: trackHeight };
  const track = { x: left + entryWidth, y: trackY, width: right - left - entryWidth, height: trackHeight };
  if (band.layout === 'conventional') {
    const xAt = (station: number) => track.x + ((station - 0.5) * track.width) / band.stations;
    return { band, track, entry, bays: [], nameY, xAt };
  }
  // A car is a point on the band; the inset keeps all of its picture on the track.
  const inset = carLength * 0.6;
  const xAt = (metres: number) => track.x + inset + (metres / band.length) * (track.width - 2 * inset);
  const bays = bayRows(band).map(({ row, ...bay }) => {
    const x = bay.from <= 0 ? track.x : xAt(bay.from) + 2;
    const end = bay.to >= band.length ? track.x + track.width : xAt(bay.to) - 2;
    const away = Math.floor(row / 2) * bayHeight + 4;
    const y = row % 2 === 0 ? trackY + trackHeight + away : trackY - away - bayHeight + 4;
    return { ...bay, x, y, width: end - x, height: bayHeight - 4 };
  });
  return { band, track, entry, bays, nameY, xAt };
}

/** The highest of these bands' tracks. A flexible one has room for three cars abreast. */
function heightsOf({ carWidth, fontSize }: Scale, bands: Band[]) {
  const abreast = bands.some(({ layout }) => layout === 'flexible') ? 3.15 : 1.9;
  return { trackHeight: Math.max(carWidth * abreast, fontSize * 2.6), bayHeight: carWidth * 1.15 + 6 };
}

/** A design from left to right, with its buffers between its bands and its spots beside them. */
export function layOut({ bands }: Design, scale: Scale): StageLayout {
  const line = scale.fontSize * 2.3;
  let top = 0;
  const placed = (scale.stacked ? bands.map((band) => [band]) : [bands]).flatMap((row) => {
    const { trackHeight, bayHeight } = heightsOf(scale, row);
    const rows = row.flatMap((band) =>
      band.layout === 'flexible' ? bayRows(band).map((bay) => bay.row + 1) : [],
    );
    const bayCount = rows.reduce((most, count) => Math.max(most, count), 0);
    if (top > 0) top += scale.fontSize * 1.5;
    const nameY = top + scale.fontSize * 0.7;
    const nameHeight = bands.length > 1 ? scale.fontSize * 1.5 : 0;
    const trackY = top + nameHeight + Math.max(line, Math.floor(bayCount / 2) * bayHeight + 2);
    top = trackY + trackHeight + Math.max(line * 0.8, Math.ceil(bayCount / 2) * bayHeight + 2);

    const slotWidth = (scale.width + 4) / slotsInRow(row);
    let left = 1;
    return row.map((band) => {
      const from = left;
      left += slotsInRow([band]) * slotWidth;
      const inset = (trackHeight - heightsOf(scale, [band]).trackHeight) / 2;
      return layOutBand(band, scale, from, left - 6, trackY + inset, nameY);
    });
  });
  return { scale, height: Math.ceil(top), bands: placed };
}
