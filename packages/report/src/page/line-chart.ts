import type { Estimate } from '../format.js';
import type { DesignStyle, Marker } from '../palette.js';
import { axisFor, CHART_WIDTH } from './axis.js';
import { markup, type Markup } from './markup.js';
import { shorten } from './parts.js';

export interface Series {
  name: string;
  style: DesignStyle;
  points: { level: number; estimate: Estimate }[];
}

const MARKER_PATHS: Record<Marker, string> = {
  circle: 'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
  square: 'M-2.7-2.7h5.4v5.4h-5.4z',
  triangle: 'M0-3.8 3.5 2.6h-7z',
  diamond: 'M0-4 3 0 0 4-3 0z',
  cross: 'M-1.2-3.6h2.4v2.4h2.4v2.4H1.2v2.4h-2.4V1.2h-2.4v-2.4h2.4z',
  star: 'M0-4.2 1.1-1.4 4-1.3 1.7.6 2.5 3.4 0 1.8-2.5 3.4-1.7.6-4-1.3-1.1-1.4z',
  wye: 'M1 .6v3.2h-2V.6L-3.8-1l1-1.8L0-1.2l2.8-1.6 1 1.8z',
};

const marker = ({ marker, colour }: DesignStyle, x = 0, y = 0) =>
  markup`<path d="${MARKER_PATHS[marker]}" fill="${colour}" transform="translate(${x} ${y})"/>`;

const PLOT = { left: 28, right: CHART_WIDTH - 8, top: 7, bottom: 104 };

/** A measure by error level, with a line for each design and a whisker for each interval. */
export function lineChart(title: string, series: Series[]): Markup {
  const points = series.flatMap((each) => each.points);
  const x = axisFor(
    points.map(({ level }) => level),
    PLOT.left,
    PLOT.right,
  );
  const y = axisFor(
    points.map(({ estimate }) => estimate.ci95?.[1] ?? estimate.mean),
    PLOT.bottom,
    PLOT.top,
  );

  const grid = y.ticks.map(
    ({ value, label }) => markup`
<path d="M${PLOT.left} ${y.at(value)}H${PLOT.right}" stroke="${value === 0 ? '#8a93a3' : '#e1e4ea'}" stroke-width=".7"/>
<text x="${PLOT.left - 6}" y="${y.at(value) + 3}" text-anchor="end">${label}</text>`,
  );
  const levels = x.ticks.map(
    ({ value, label }) =>
      markup`<text x="${x.at(value)}" y="${PLOT.bottom + 12}" text-anchor="middle">${label}</text>`,
  );
  const lines = series.map(({ style, points }) => {
    const sorted = points.toSorted((a, b) => a.level - b.level);
    const corners = sorted.map(({ level, estimate }) => markup`${x.at(level)},${y.at(estimate.mean)} `);
    const whiskers = sorted.map(
      ({ level, estimate: { ci95 } }) =>
        ci95 && markup`M${x.at(level) - 4} ${y.at(Math.max(0, ci95[0]))}h8m-4 0V${y.at(ci95[1])}m-4 0h8`,
    );
    return markup`
<polyline points="${corners}" fill="none" stroke="${style.colour}" stroke-width="1.5" stroke-dasharray="${style.dash ?? 'none'}"/>
<path d="${whiskers}" stroke="${style.colour}" stroke-width=".7"/>
${sorted.map(({ level, estimate }) => marker(style, x.at(level), y.at(estimate.mean)))}`;
  });
  const legend = series.map(
    ({ name, style }) =>
      markup`<li><svg viewBox="-5 -5 10 10" aria-hidden="true">${marker(style)}</svg>${shorten(name, 48)}</li>`,
  );

  return markup`<ul class="legend">${legend}</ul>
<svg viewBox="0 0 ${CHART_WIDTH} ${PLOT.bottom + 24}" role="img" aria-label="${title}">${grid}${levels}${lines}
<text x="${(PLOT.left + PLOT.right) / 2}" y="${PLOT.bottom + 23}" text-anchor="middle">Error level</text></svg>`;
}
