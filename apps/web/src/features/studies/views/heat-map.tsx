import {
  decimalsOf,
  formatEstimate,
  formatMean,
  formatNumber,
  type Estimate,
  type Unit,
} from '@overtakt/report';
import styles from './heat-map.module.css';

export interface HeatCell {
  column: number;
  row: number;
  /** Says which cell it is, in its tooltip. */
  label: string;
  estimate: Estimate;
}

interface HeatMapProps {
  cells: readonly HeatCell[];
  columns: readonly string[];
  /** From the bottom up. */
  rows: readonly string[];
  xLabel: string;
  yLabel: string;
  measure: string;
  unit: Unit;
}

/** A larger map is a picture of colours alone, and its figures are in tooltips and the table. */
const MOST_WRITTEN = { columns: 16, rows: 16 };
const MOST_TICKS = 12;
const WRITTEN_CELL = { width: 60, height: 44 };
const PLAIN_HEIGHT = 440;
const TICKS_HEIGHT = 24;
const CHARACTER_WIDTH = 7;
const KEY_STEPS = [0, 0.25, 0.5, 0.75, 1];

// Stops short of the full colour, so that the page's text colour reads on every shade in both themes.
const shade = (share: number) => `color-mix(in srgb, var(--accent) ${6 + 50 * share}%, var(--surface))`;

function marginText(estimate: Estimate, unit: Unit): string | undefined {
  const margin = estimate.ci95 ? (estimate.ci95[1] - estimate.mean) * unit.scale : 0;
  const decimals = decimalsOf(estimate, unit);
  return margin > 1e-9 ? `± ${formatNumber(Math.max(margin, 10 ** -decimals), decimals)}` : undefined;
}

/** A measure over two parameters. A cell without colour was skipped or has no figure yet. */
export function HeatMap({ cells, columns, rows, xLabel, yLabel, measure, unit }: HeatMapProps) {
  const written = columns.length <= MOST_WRITTEN.columns && rows.length <= MOST_WRITTEN.rows;
  const height = written ? WRITTEN_CELL.height : Math.min(WRITTEN_CELL.height, PLAIN_HEIGHT / rows.length);
  const means = cells.map(({ estimate }) => estimate.mean);
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const x = (column: number) => `${(100 * column) / columns.length}%`;
  const y = (row: number) => (rows.length - row) * height;
  const ticked = (index: number, count: number) => written || index % Math.ceil(count / MOST_TICKS) === 0;
  const size = { height: y(0) + TICKS_HEIGHT };
  const labelWidth = 10 + CHARACTER_WIDTH * Math.max(...rows.map(({ length }) => length));
  const bare = { ...unit, symbol: '' };

  return (
    <div className={styles.map}>
      <div className={styles.heading}>
        <span>{yLabel}</span>
        <span className={styles.key}>
          {formatMean({ mean: least, ci95: null }, bare)}
          <svg width={KEY_STEPS.length * 18} height={10} aria-hidden>
            {KEY_STEPS.map((share, index) => (
              <rect key={share} x={index * 18} width={18} height={10} style={{ fill: shade(share) }} />
            ))}
          </svg>
          {formatMean({ mean: most, ci95: null }, unit)}
        </span>
      </div>
      <div
        className={styles.scroller}
        tabIndex={0}
        role="img"
        aria-label={`${measure} by ${xLabel} and ${yLabel}`}
      >
        <svg {...size} width={labelWidth} className={styles.ticks}>
          {rows.map(
            (label, row) =>
              ticked(row, rows.length) && (
                <text key={label} x={labelWidth - 8} y={y(row + 0.5) + 4} textAnchor="end">
                  {label}
                </text>
              ),
          )}
        </svg>
        <svg
          {...size}
          className={styles.cells}
          style={{ minWidth: written ? columns.length * WRITTEN_CELL.width : 0 }}
        >
          {cells.map(({ column, row, label, estimate }) => {
            const margin = marginText(estimate, unit);
            const share = most > least ? (estimate.mean - least) / (most - least) : 0;
            return (
              <g key={`${column} ${row}`}>
                <title>{`${label}: ${formatEstimate(estimate, unit)}`}</title>
                <rect
                  x={x(column)}
                  y={y(row + 1)}
                  width={x(1)}
                  height={height}
                  style={{ fill: shade(share) }}
                />
                {written && (
                  <text x={x(column + 0.5)} y={y(row + 0.5) + (margin ? -1 : 5)}>
                    {formatMean(estimate, bare)}
                    <tspan x={x(column + 0.5)} dy={14}>
                      {margin}
                    </tspan>
                  </text>
                )}
              </g>
            );
          })}
          {columns.map(
            (label, column) =>
              ticked(column, columns.length) && (
                <text key={label} x={x(column + 0.5)} y={y(0) + 17} className={styles.ticks}>
                  {label}
                </text>
              ),
          )}
        </svg>
      </div>
      <div className={styles.axis}>{xLabel}</div>
    </div>
  );
}
