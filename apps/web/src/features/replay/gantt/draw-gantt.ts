import { formatNumber, timeUnitFor } from '@overtakt/report';
import { scaleOver } from '@/charts';
import { drawBox, drawText, hatch, type Box, type Ink, type Pen } from '../canvas';
import type { Bar, BarKind, Gantt } from './chart-data';

/** The theme colour of each kind of bar, by its name in `Ink` and in CSS. Hatching tells close colours apart. */
export const BAR_LOOKS = {
  task: { ink: 'design', css: undefined, hatched: false },
  'lost-work': { ink: 'danger', css: 'var(--danger)', hatched: true },
  fixing: { ink: 'text', css: 'var(--text)', hatched: false },
  rework: { ink: 'text', css: 'var(--text)', hatched: true },
  error: { ink: 'danger', css: 'var(--danger)', hatched: false },
  parked: { ink: 'faint', css: 'var(--text-faint)', hatched: false },
  buffer: { ink: 'faint', css: 'var(--text-faint)', hatched: true },
} as const satisfies Record<BarKind, { ink: keyof Ink; css: string | undefined; hatched: boolean }>;

const AXIS_HEIGHT = 38;

export interface GanttLayout {
  width: number;
  height: number;
  plot: Box;
  rowHeight: number;
  /** Where an instant of the run's clock is drawn, and the reverse. */
  xAt: (time: number) => number;
  timeAt: (x: number) => number;
}

/** `stay` is the seconds across the plot, so that two charts can share a scale. */
export function layOutGantt({ rows, start }: Gantt, stay: number, width: number): GanttLayout {
  const rowHeight = Math.max(2, Math.min(30, Math.floor(420 / Math.max(1, rows.length))));
  const longestLabel = rows.reduce((most, { label }) => Math.max(most, label.length), 0);
  const x = Math.min(width * 0.28, 14 + longestLabel * 6.6);
  const plot = { x, y: 0, width: width - x - 14, height: rowHeight * rows.length };
  const pixels = plot.width / (stay || 1);
  return {
    width,
    height: plot.height + AXIS_HEIGHT,
    plot,
    rowHeight,
    xAt: (time) => plot.x + (time - start) * pixels,
    timeAt: (at) => start + (at - plot.x) / pixels,
  };
}

function drawAxis(pen: Pen, ink: Ink, gantt: Gantt, { plot, xAt, timeAt }: GanttLayout) {
  const stay = timeAt(plot.x + plot.width) - gantt.start;
  const unit = timeUnitFor(stay);
  const lettering = { font: `12px ${ink.font}`, colour: ink.muted };
  const { ticks } = scaleOver([0, stay * unit.scale], plot.width > 360 ? 8 : 5);
  for (const tick of ticks.filter((each) => each <= stay * unit.scale * 1.0001)) {
    const x = xAt(gantt.start + tick / unit.scale);
    drawBox(pen, { ...plot, x: x - 0.5, width: 1 }, 0, ink.border);
    drawText(pen, formatNumber(tick), x, plot.height + 11, lettering);
  }
  drawText(
    pen,
    `Time since the car entered (${unit.symbol})`,
    plot.x + plot.width / 2,
    plot.height + 29,
    lettering,
  );
}

function drawBar(pen: Pen, ink: Ink, bar: Bar, box: Box, pale: boolean) {
  const look = BAR_LOOKS[bar.kind];
  const colour = ink[look.ink];
  if (look.hatched) {
    drawBox(pen, box, 2, ink.surface, colour);
    hatch(pen, box, colour, 4);
    return;
  }
  // Short tasks leave no room for a gap between them, so every other one is paler.
  pen.globalAlpha = pale && box.width < 12 ? 0.62 : 1;
  drawBox(
    pen,
    { ...box, width: box.width >= 12 ? box.width - 1 : box.width },
    box.width >= 12 ? 2 : 0,
    colour,
  );
  pen.globalAlpha = 1;
  if (box.width < 36 || box.height < 12) return;
  drawText(pen, bar.name, box.x + 5, box.y + box.height / 2 + 0.5, {
    font: `600 11px ${ink.font}`,
    colour: ink.surface,
    align: 'left',
    room: box.width - 9,
  });
}

export function drawGantt(pen: Pen, ink: Ink, gantt: Gantt, layout: GanttLayout) {
  const { plot, rowHeight, xAt } = layout;
  drawBox(pen, { ...plot, width: xAt(gantt.end) - plot.x }, 0, ink.sunken);
  drawAxis(pen, ink, gantt, layout);
  const labelEvery = Math.ceil(12 / rowHeight);
  const padding = Math.floor(rowHeight / 8);
  gantt.rows.forEach(({ label, bars }, row) => {
    const y = row * rowHeight;
    if (row % labelEvery === 0) {
      drawText(pen, label, plot.x - 8, Math.max(6, y + rowHeight / 2), {
        font: `${rowHeight > 16 ? 12 : 11}px ${ink.font}`,
        colour: ink.muted,
        align: 'right',
        room: plot.x - 8,
      });
    }
    bars.forEach((bar, index) => {
      const x = xAt(bar.start);
      const box = {
        x,
        y: y + padding,
        width: Math.max(0.5, xAt(bar.end) - x),
        height: rowHeight - 2 * padding,
      };
      drawBar(pen, ink, bar, box, index % 2 === 1);
    });
  });
}
