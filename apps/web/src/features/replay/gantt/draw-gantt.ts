import { formatNumber, timeUnitFor } from '@overtakt/report';
import { scaleOver } from '@/charts';
import { drawBox, drawText, hatch, type Box, type Ink, type Pen } from '../canvas';
import type { Span } from '../timeline';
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

/** `view` is the stretch of the run's clock that lies across the plot. */
export function layOutGantt({ rows }: Gantt, { start, end }: Span, width: number): GanttLayout {
  const rowHeight = Math.max(2, Math.min(30, Math.floor(420 / Math.max(1, rows.length))));
  const longestLabel = rows.reduce((most, { label }) => Math.max(most, label.length), 0);
  const x = Math.min(width * 0.28, 14 + longestLabel * 6.6);
  const plot = { x, y: 0, width: width - x - 14, height: rowHeight * rows.length };
  const pixels = plot.width / (end - start || 1);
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
  const [from, to] = [timeAt(plot.x) - gantt.start, timeAt(plot.x + plot.width) - gantt.start];
  const unit = timeUnitFor(to - from);
  const lettering = { font: `12px ${ink.font}`, colour: ink.muted };
  const [low, high] = [from * unit.scale, to * unit.scale];
  const { ticks } = scaleOver([low, high], plot.width > 360 ? 8 : 5);
  for (const tick of ticks.filter((each) => each >= low - 1e-9 && each <= high + 1e-9)) {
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
  const { plot, rowHeight } = layout;
  const xAt = (time: number) => Math.max(plot.x, Math.min(plot.x + plot.width, layout.xAt(time)));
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
    // What an error cost goes on top, and stays visible among a thousand short tasks.
    for (const tasks of [true, false]) {
      bars.forEach((bar, index) => {
        const [x, end] = [xAt(bar.start), xAt(bar.end)];
        if ((bar.kind === 'task') !== tasks || end === x) return;
        const width = Math.max(tasks ? 0.5 : 3, end - x);
        drawBar(
          pen,
          ink,
          bar,
          { x, y: y + padding, width, height: rowHeight - 2 * padding },
          index % 2 === 1,
        );
      });
    }
  });
}
