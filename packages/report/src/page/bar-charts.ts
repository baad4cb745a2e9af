import type { TornadoBar } from '@overtakt/engine';
import { formatNumber, type Estimate, type Unit } from '../format.js';
import { axisFor, CHART_WIDTH } from './axis.js';
import { markup, type Content, type Markup } from './markup.js';
import { shorten } from './parts.js';

const svg = (title: string, height: number, content: Content) =>
  markup`<svg viewBox="0 0 ${CHART_WIDTH} ${height}" role="img" aria-label="${title}">${content}</svg>`;

const box = (from: number, to: number, top: number, height: number, colour: string) =>
  markup`<rect x="${Math.min(from, to)}" y="${top}" width="${Math.abs(to - from)}" height="${height}" fill="${colour}"/>`;

const legend = (parts: { label: string; colour: string }[]) =>
  markup`<ul class="legend">${parts.map(
    ({ label, colour }) =>
      markup`<li><svg viewBox="0 0 10 10" aria-hidden="true">${box(1, 9, 1, 8, colour)}</svg>${label}</li>`,
  )}</ul>`;

export interface Bar {
  name: string;
  colour: string;
  estimate: Estimate;
  /** The value in words. */
  label: string;
}

/** A bar from zero for each design, with a whisker for its interval. */
export function estimateBars(title: string, bars: Bar[]): Markup {
  const rowHeight = 26;
  const longest = Math.max(...bars.map(({ estimate }) => estimate.ci95?.[1] ?? estimate.mean));
  const at = (value: number) => (Math.max(0, value) / longest) * (CHART_WIDTH - 2);
  const rows = bars.map(({ name, colour, estimate: { mean, ci95 }, label }, index) => {
    const top = index * rowHeight + 12;
    return markup`<text y="${top - 3}">${shorten(name, 44)}</text>
<text class="strong" x="${CHART_WIDTH}" y="${top - 3}" text-anchor="end">${label}</text>${box(0, at(mean), top, 10, colour)}
${ci95 && markup`<path d="M${at(ci95[0])} ${top + 2}v6m0-3H${at(ci95[1])}m0-3v6" stroke="#161b26" fill="none"/>`}`;
  });
  return svg(title, bars.length * rowHeight, rows);
}

export interface Stack {
  name: string;
  parts: { label: string; value: number }[];
}

// From dark to light and back, so that neighbours differ on a printer without colour.
const PART_COLOURS = ['#3b4a63', '#a9b8cf', '#b42318', '#e9c46a', '#7a8aa6', '#2a7f76', '#dde2ea'];

/** A full-width bar for each whole, cut into its parts, with their shares written below it. */
export function shareBars(stacks: Stack[]): Markup[] {
  return stacks.map(({ name, parts }) => {
    const total = parts.reduce((sum, part) => sum + part.value, 0);
    const shares = parts
      .map(({ label, value }, index) => ({
        label,
        share: value / total,
        colour: PART_COLOURS[index] ?? '#000',
      }))
      .filter(({ share }) => share >= 0.0005)
      .map((part) => ({ ...part, label: `${part.label} ${formatNumber(100 * part.share, 1)}%` }));
    let end = 0;
    const boxes = shares.map(({ share, colour }) => {
      end += share * CHART_WIDTH;
      return box(end - share * CHART_WIDTH, end, 14, 11, colour);
    });
    const heading = markup`<text class="strong" y="11">${shorten(name, 62)}</text>`;
    return markup`${svg(name, 27, [heading, boxes])}${legend(shares)}`;
  });
}

const [LOWERED, RAISED] = [
  { label: 'Input lowered', colour: '#a9b8cf' },
  { label: 'Input raised', colour: '#3b4a63' },
];

/** How far each input moves the net present value from `centre`. */
export function tornadoChart(bars: TornadoBar[], centre: number, unit: Unit): Markup {
  const rowHeight = 12;
  const bottom = bars.length * rowHeight + 2;
  const values = bars.flatMap(({ low, high }) => [low.netPresentValue, high.netPresentValue]);
  const axis = axisFor(
    [centre, ...values].map((value) => value * unit.scale),
    108,
    CHART_WIDTH - 12,
  );
  const at = (value: number) => axis.at(value * unit.scale);
  const ticks = axis.ticks.map(
    ({ value, label }) => markup`
<path d="M${axis.at(value)} 0V${bottom}" stroke="${value === 0 ? '#8a93a3' : '#e1e4ea'}" stroke-width=".7"/>
<text x="${axis.at(value)}" y="${bottom + 10}" text-anchor="middle">${label}</text>`,
  );
  const rows = bars.map(({ label, low, high }, index) => {
    const top = index * rowHeight + 2;
    // Both ends can fall on one side of the centre; the shorter goes on top.
    const ends = [
      { value: low.netPresentValue, ...LOWERED },
      { value: high.netPresentValue, ...RAISED },
    ].sort((a, b) => Math.abs(b.value - centre) - Math.abs(a.value - centre));
    return markup`<text y="${top + 7.5}">${label}</text>${ends.map(({ value, colour }) => box(at(centre), at(value), top, 9, colour))}`;
  });
  const centreLine = markup`<path d="M${at(centre)} 0V${bottom}" stroke="#161b26"/>`;
  return markup`${legend([LOWERED, RAISED])}${svg('What the net present value depends on', bottom + 12, [ticks, rows, centreLine])}`;
}
