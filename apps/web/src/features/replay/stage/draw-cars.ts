import { drawBox, drawText, fitted, type Box } from '../canvas';
import { formatSpan } from '../status';
import { fontOf, type Easel } from './draw-floor';
import type { Sprite } from './sprites';

// A car from above, heading right, in a box of 100 by 46.
const BODY =
  'M13 1H74C91 1 100 9 100 23S91 45 74 45H13C4 45 0 38 0 23S4 1 13 1Z M63-2h6v4h-6Z M63 44h6v4h-6Z';
const WINDOWS =
  'M66 7 77 5C82 15 82 31 77 41L66 39C68 29 68 17 66 7Z M17 9 9 7C6 17 6 29 9 39L17 37C16 28 16 18 17 9Z';
let shapes: { body: Path2D; windows: Path2D } | undefined;

function drawBadge(easel: Easel, { x, y, width, height }: Box, colour: string, sign: 'error' | 'finished') {
  const { pen, ink } = easel;
  const radius = Math.max(4.5, height * (sign === 'error' ? 0.32 : 0.25));
  pen.save();
  pen.translate(x + width - radius * 0.7, y + radius * 0.2);
  drawBox(
    pen,
    { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius },
    radius,
    colour,
    ink.surface,
    1.5,
  );
  pen.scale(radius / 10, radius / 10);
  Object.assign(pen, { strokeStyle: ink.surface, lineWidth: 2.8, lineCap: 'round', lineJoin: 'round' });
  pen.stroke(new Path2D(sign === 'error' ? 'M0-5V.5M0 5v.1' : 'M-4.5.5-1.5 3.5 4.5-3'));
  pen.restore();
}

export function drawCar(easel: Easel, sprite: Sprite, chosen: boolean) {
  const { pen, ink } = easel;
  const { x, y, width, height, moment } = sprite;
  shapes ??= { body: new Path2D(BODY), windows: new Path2D(WINDOWS) };
  pen.globalAlpha = sprite.opacity;
  if (chosen) {
    drawBox(
      pen,
      { x: x - 4, y: y - 4, width: width + 8, height: height + 8 },
      height / 2,
      undefined,
      ink.text,
      2,
    );
  }
  pen.save();
  pen.translate(x, y);
  pen.scale(width / 100, height / 46);
  Object.assign(pen, {
    fillStyle: moment?.error ? ink.danger : ink.design,
    strokeStyle: ink.surface,
    lineWidth: 3,
  });
  pen.stroke(shapes.body);
  pen.fill(shapes.body);
  pen.globalAlpha *= 0.55;
  pen.fillStyle = ink.surface;
  pen.fill(shapes.windows);
  pen.restore();

  const number = String(sprite.car);
  const size = Math.min(height * 0.5, (width * 0.76) / Math.max(3, number.length));
  if (size >= 7.5) {
    drawText(pen, number, x + width * 0.42, y + height / 2 + 0.5, {
      font: `700 ${size}px ${ink.font}`,
      colour: ink.surface,
    });
  }
  if (moment?.error) drawBadge(easel, sprite, ink.danger, 'error');
  else if (moment?.finished) drawBadge(easel, sprite, ink.good, 'finished');
  pen.globalAlpha = 1;
}

/** Names each error in a tag above its band, with the time that it has left. Tags that would collide give way. */
export function drawErrorTags(easel: Easel, sprites: Sprite[], track: Box, time: number) {
  const { pen, ink, scale } = easel;
  const font = fontOf(easel, 1, 600);
  const height = scale.fontSize * 1.7;
  const y = track.y - height - scale.fontSize * 0.45;
  const obstacles: Box[] = sprites.filter((sprite) => sprite.bay && sprite.y < track.y);

  for (const sprite of sprites) {
    const error = sprite.moment?.error;
    if (!error) continue;
    pen.font = font;
    const text = `${fitted(pen, error.kind, scale.fontSize * 13)} · ${formatSpan(Math.ceil(error.end - time))} left`;
    const width = pen.measureText(text.replace(/\d/g, '0')).width + scale.fontSize * 1.3;
    const middle = sprite.x + sprite.width / 2;
    const beside = obstacles.flatMap((other) => [other.x - width - 6, other.x + other.width + 6]);
    const x = [Math.max(0, Math.min(scale.width - width, middle - width / 2)), ...beside]
      .filter((left) => left >= 0 && left + width <= scale.width)
      .filter((left) => obstacles.every((other) => left + width < other.x || other.x + other.width < left))
      .sort((a, b) => Math.abs(a + width / 2 - middle) - Math.abs(b + width / 2 - middle))[0];
    if (x === undefined || Math.abs(x + width / 2 - middle) > width * 1.2) continue;
    const tag = { x, y, width, height };
    obstacles.push(tag);

    if (sprite.y >= y + height) {
      pen.beginPath();
      pen.moveTo(Math.max(x + height / 2, Math.min(x + width - height / 2, middle)), y + height);
      pen.lineTo(middle, sprite.y);
      Object.assign(pen, { strokeStyle: ink.danger, lineWidth: 1.25 });
      pen.stroke();
    }
    drawBox(pen, tag, height / 2, ink.danger);
    drawText(pen, text, x + width / 2, y + height / 2 + 0.5, { font, colour: ink.surface });
  }
}
