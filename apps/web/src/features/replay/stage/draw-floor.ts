import { formatNumber } from '@overtakt/report';
import { drawBox, drawText, hatch, type Box, type Ink, type Pen } from '../canvas';
import type { BandMoment } from '../moment';
import type { BandLayout, Scale } from './layout';
import type { Sprite } from './sprites';

export interface Easel {
  pen: Pen;
  ink: Ink;
  scale: Scale;
}

export const fontOf = ({ ink, scale }: Easel, size = 1, weight = 500) =>
  `${weight} ${scale.fontSize * size}px ${ink.font}`;

/** Arrows in the floor, shifted by how far it has carried the cars: they are what shows it running or not. */
function drawArrows({ pen, ink, scale }: Easel, track: Box, gap: number, shift: number) {
  const [middle, size] = [track.y + track.height / 2, Math.max(3, scale.carWidth * 0.26)];
  pen.save();
  pen.beginPath();
  pen.rect(track.x + 3, track.y, track.width - 6, track.height);
  pen.clip();
  pen.beginPath();
  for (let x = track.x + (shift % gap) - gap; x < track.x + track.width + gap; x += gap) {
    pen.moveTo(x - size / 2, middle - size);
    pen.lineTo(x + size / 2, middle);
    pen.lineTo(x - size / 2, middle + size);
  }
  Object.assign(pen, { strokeStyle: ink.line, lineWidth: 1.5, lineCap: 'round', lineJoin: 'round' });
  pen.stroke();
  pen.restore();
}

function drawStations(easel: Easel, { track, xAt }: BandLayout, stations: number) {
  const { pen, ink, scale } = easel;
  const pitch = track.width / stations;
  const labelEvery = Math.ceil((scale.fontSize * (0.7 + String(stations).length * 0.6)) / pitch);
  pen.fillStyle = ink.line;
  for (let station = 1; pitch > 6 && station < stations; station++) {
    for (const y of [track.y, track.y + track.height * 0.8]) {
      pen.fillRect(xAt(station + 0.5) - 0.5, y, 1, track.height * 0.2);
    }
  }
  for (let station = labelEvery; station <= stations; station += labelEvery) {
    const label = pitch > scale.fontSize * 6 ? `Station ${station}` : String(station);
    const y = track.y + track.height + scale.fontSize;
    drawText(pen, label, xAt(station), y, { font: fontOf(easel, 0.92), colour: ink.faint });
  }
}

function drawBays(easel: Easel, { bays, track }: BandLayout, sprites: Sprite[]) {
  const { pen, ink, scale } = easel;
  for (const bay of bays) {
    const holder = sprites.find((sprite) => sprite.moment?.spot === bay.spot);
    const here = holder !== undefined && (holder.bay ?? bay) === bay;
    pen.setLineDash(here ? [] : [4, 3]);
    drawBox(pen, bay, 5, here ? ink.sunken : undefined, here ? ink.design : ink.line, here ? 1.5 : 1);
    pen.setLineDash([]);
    if (holder && !here) hatch(pen, bay, ink.border, 7);
    if (here || bay.width < scale.fontSize * 1.8) continue;
    const label = holder && bay.width > scale.fontSize * 6 ? `${bay.spot} in use` : bay.spot;
    // Above the track, an error's tag may cover the lower half.
    const inset = bay.y < track.y ? Math.min(bay.height / 2, scale.fontSize * 0.85) : bay.height / 2;
    drawText(pen, label, bay.x + bay.width / 2, bay.y + inset + 0.5, {
      font: fontOf(easel, 0.92),
      colour: ink.faint,
      room: bay.width - 2,
    });
  }
}

/** The queue before the first band, or a buffer that fills from its floor like a tank. */
function drawEntry(easel: Easel, { entry, band }: BandLayout, count: number, isBuffer: boolean) {
  const { pen, ink, scale } = easel;
  const [x, y] = [entry.x + entry.width / 2, entry.y + entry.height / 2];
  const caption = { font: fontOf(easel, 0.92), colour: ink.faint };
  const below = entry.y + entry.height + scale.fontSize;
  if (isBuffer && band.buffer === 0) {
    drawText(pen, '→', x, y, { font: fontOf(easel, 1.4), colour: ink.faint });
    return;
  }
  if (isBuffer) {
    const level = (entry.height * count) / band.buffer;
    pen.globalAlpha = 0.3;
    drawBox(pen, { ...entry, y: entry.y + entry.height - level, height: level }, 6, ink.design);
    pen.globalAlpha = 1;
  }
  const full = isBuffer && count >= band.buffer;
  drawBox(pen, entry, 6, undefined, full ? ink.warning : ink.line, full ? 2 : 1);
  const text = isBuffer ? `${count}/${band.buffer}` : formatNumber(count);
  const size = Math.min(1.35, (1.5 * entry.width) / (text.length * scale.fontSize));
  drawText(pen, text, x, y + 1, { font: fontOf(easel, size, 600), colour: count > 0 ? ink.text : ink.faint });
  drawText(pen, isBuffer ? 'Buffer' : 'Queue', x, below, caption);
}

export interface Floor {
  layout: BandLayout;
  moment: BandMoment;
  sprites: Sprite[];
  /** Stations or metres that the floor has carried its cars so far. */
  travelled: number;
  /** From 0; undefined for a design's only band. */
  placeInSeries: number | undefined;
}

/** Everything of a band but its cars. */
export function drawFloor(easel: Easel, { layout, moment, sprites, travelled, placeInSeries }: Floor) {
  const { pen, ink, scale } = easel;
  const { band, track, xAt } = layout;
  const hold = moment.standstill?.hold;
  if (hold === 'error') drawBox(pen, track, 8, ink.dangerSoft, ink.danger, 2);
  else if (hold) drawBox(pen, track, 8, ink.warningSoft, ink.line);
  else drawBox(pen, track, 8, ink.sunken, ink.line);

  const halted = sprites.find((sprite) => sprite.moment?.state === 'halted');
  if (halted)
    drawBox(
      pen,
      { ...track, width: halted.x + halted.width + 4 - track.x },
      8,
      ink.dangerSoft,
      ink.danger,
      2,
    );

  const step = xAt(1) - xAt(0);
  if (band.layout === 'conventional') {
    const gap = step / Math.max(1, Math.round(step / scale.carLength / 1.3));
    if (gap > 12) drawArrows(easel, track, gap, travelled * step);
    drawStations(easel, layout, band.stations);
  } else {
    drawArrows(easel, track, Math.max(24, scale.carLength * 0.7), halted ? 0 : travelled * step);
    drawBays(easel, layout, sprites);
  }
  drawEntry(easel, layout, moment.waiting, (placeInSeries ?? 0) > 0);
  if (placeInSeries === undefined) return;
  const name = band.name ?? `Band ${placeInSeries + 1}`;
  const wait = hold === 'starved' || hold === 'blocked' ? ` is ${hold}` : '';
  drawText(pen, name + wait, track.x, layout.nameY, {
    font: fontOf(easel, 1, 600),
    colour: wait ? ink.warning : ink.muted,
    align: 'left',
    room: track.width,
  });
}
