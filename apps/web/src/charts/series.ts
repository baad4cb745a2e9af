import {
  designStyle,
  formatEstimate,
  type Estimate as Measured,
  type Marker,
  type Unit,
} from '@overtakt/report';

/** What tells one series from another: a colour and, for those who cannot see it, a shape. */
export interface Series {
  id: string;
  label: string;
  /** Any CSS colour. */
  colour: string;
  shape?: Marker;
  /** Its line is dashed, or its bars are hatched. */
  dashed?: boolean;
  /** A colour that reads on it. Given, its part of a stacked bar shows its value where there is room. */
  ink?: string;
}

/** A mean in the unit of its axis. */
export interface Estimate {
  value: number;
  interval?: readonly [number, number] | null;
  /** The estimate in words, with its unit; by default, the bare numbers. */
  text?: string;
}

/** A line across a chart at a value that matters, such as zero or a target. */
export interface Reference {
  value: number;
  label?: string;
}

const PALETTE_SIZE = 8;

/** The look of the design at this place, from 0, in its scenario or comparison. */
export function designSeries(index: number, id: string, label: string): Series {
  return {
    id,
    label,
    colour: `var(--series-${(index % PALETTE_SIZE) + 1})`,
    shape: designStyle(index).marker,
  };
}

/** One of the engine's summaries, in the unit of an axis. */
export function estimateIn(unit: Unit, measured: Measured): Estimate {
  const { mean, ci95 } = measured;
  return {
    value: mean * unit.scale,
    interval: ci95 && [ci95[0] * unit.scale, ci95[1] * unit.scale],
    text: formatEstimate(measured, unit),
  };
}

/** "Completion (h)" */
export const axisLabel = (measure: string, { symbol }: Unit) => (symbol ? `${measure} (${symbol})` : measure);
