import { useLayoutEffect, useMemo, useState, useSyncExternalStore, type RefObject } from 'react';

export type Pen = CanvasRenderingContext2D;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

function readInk(colour: string) {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim();
  return {
    design: colour.replace(/var\(--(.+)\)/, (_, name: string) => token(name)),
    surface: token('surface'),
    sunken: token('surface-sunken'),
    border: token('border'),
    line: token('border-strong'),
    text: token('text'),
    muted: token('text-muted'),
    faint: token('text-faint'),
    accent: token('accent'),
    good: token('good'),
    warning: token('warning'),
    warningSoft: token('warning-soft'),
    danger: token('danger'),
    dangerSoft: token('danger-soft'),
    font: token('font'),
  };
}

/** The theme's colours as plain values, since a canvas cannot read CSS variables. */
export type Ink = ReturnType<typeof readInk>;

function watchTheme(onChange: () => void) {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

export function useInk(colour: string): Ink {
  const theme = useSyncExternalStore(watchTheme, () => document.documentElement.dataset.theme);
  return useMemo(() => readInk(colour), [colour, theme]);
}

/** In CSS pixels; 0 until it is known. */
export function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    if (!element.current) return;
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return width;
}

/** Clears a canvas, sharp at this size on this screen, and gives a pen that draws in CSS pixels. */
export function freshPen(canvas: HTMLCanvasElement | null, width: number, height: number): Pen | undefined {
  const pen = canvas?.getContext('2d');
  if (!canvas || !pen || width <= 0) return undefined;
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  pen.resetTransform();
  pen.clearRect(0, 0, across, down);
  pen.scale(across / width, down / height);
  pen.textBaseline = 'middle';
  return pen;
}

export function drawBox(
  pen: Pen,
  box: Box,
  radius: number | number[],
  fill?: string,
  stroke?: string,
  lineWidth = 1,
) {
  pen.beginPath();
  pen.roundRect(box.x, box.y, Math.max(0, box.width), box.height, radius);
  if (fill) {
    pen.fillStyle = fill;
    pen.fill();
  }
  if (stroke) {
    pen.strokeStyle = stroke;
    pen.lineWidth = lineWidth;
    pen.stroke();
  }
}

/** Diagonal lines across a box, which tell it from its neighbours without colour. */
export function hatch(pen: Pen, box: Box, colour: string, gap: number) {
  pen.save();
  pen.beginPath();
  pen.rect(box.x, box.y, box.width, box.height);
  pen.clip();
  pen.beginPath();
  for (let x = box.x - box.height; x < box.x + box.width; x += gap) {
    pen.moveTo(x, box.y + box.height);
    pen.lineTo(x + box.height, box.y);
  }
  pen.strokeStyle = colour;
  pen.lineWidth = 1;
  pen.stroke();
  pen.restore();
}

export interface Lettering {
  font: string;
  colour: string;
  align?: CanvasTextAlign;
  /** Longer text ends in an ellipsis. */
  room?: number;
}

/** The text, or as much of it as fits `room` in the pen's font. */
export function fitted(pen: Pen, text: string, room: number): string {
  const width = pen.measureText(text).width;
  if (width <= room) return text;
  const characters = Array.from(text);
  return `${characters.slice(0, Math.max(0, Math.floor((characters.length * room) / width) - 2)).join('')}…`;
}

export function drawText(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  { font, colour, align, room }: Lettering,
) {
  pen.font = font;
  pen.fillStyle = colour;
  pen.textAlign = align ?? 'center';
  pen.fillText(room === undefined ? text : fitted(pen, text, room), x, y);
}

export const contains = (box: Box, x: number, y: number, slack = 0) =>
  x >= box.x - slack &&
  x <= box.x + box.width + slack &&
  y >= box.y - slack &&
  y <= box.y + box.height + slack;
