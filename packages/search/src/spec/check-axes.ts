import type { Design } from '@overtakt/engine';
import { bandInLayout, PARAMETERS, readParameter, setFlexibleBands } from './parameters.js';
import type { Axis } from './schema.js';
import { formatAxisValue } from '../present/wording.js';

export type Report = (path: string, message: string) => void;

/** The design in each layout that the axes give it. */
function layoutsOf(design: Design, designs: readonly Design[], axes: readonly Axis[]): Design[] {
  const layouts = axes.find((axis) => axis.parameter === 'flexibleBands');
  return layouts?.values.map((flexible) => setFlexibleBands(design, designs, flexible)) ?? [design];
}

/** Why the axis cannot change the design, if it cannot. */
function mismatch(design: Design, designs: readonly Design[], axes: readonly Axis[], axis: Axis) {
  const name = `design ${JSON.stringify(design.id)}`;
  const numbers = design.bands.map((_, index) => index + 1);
  if (axis.parameter === 'errorLevel') return undefined;
  const named = axis.parameter === 'flexibleBands' ? axis.values.flat() : [axis.band ?? 1];
  const absent = named.find((band) => band > numbers.length);
  if (absent !== undefined) return `${name} has no band ${absent}`;

  if (axis.parameter === 'flexibleBands') {
    for (const flexible of axis.values) {
      for (const band of numbers) {
        const layout = flexible.includes(band) ? 'flexible' : 'conventional';
        if (bandInLayout(design, designs, band, layout)) continue;
        return `no design has a ${layout} band ${band} to take the settings from; add one to the scenario`;
      }
    }
    return undefined;
  }

  const { parameter, band } = axis;
  const applies = layoutsOf(design, designs, axes).some((layout) =>
    (band ? [band] : numbers).some((number) => readParameter(layout, parameter, number) !== undefined),
  );
  if (applies) return undefined;
  const owner =
    parameter === 'buffer'
      ? 'band after the first'
      : parameter === 'cycleTime'
        ? 'conventional band'
        : 'flexible band';
  return `applies only to a ${owner}, and ${band ? `band ${band} of ${name} is not one` : `${name} has none`}`;
}

/** The first design that all the axes can change. The baseline comes last, as it is what they are compared with. */
export function defaultDesign(designs: readonly Design[], axes: readonly Axis[]): Design {
  const candidates = [...designs.slice(1), designs[0]!];
  const fits = (design: Design) => axes.every((axis) => !mismatch(design, designs, axes, axis));
  return candidates.find(fits) ?? candidates[0]!;
}

function overlap(one: Axis, other: Axis): boolean {
  const [band, otherBand] = [one, other].map((axis) => ('band' in axis ? axis.band : undefined));
  return one.parameter === other.parameter && (!band || !otherBand || band === otherBand);
}

export function checkAxes(
  design: Design,
  designs: readonly Design[],
  axes: readonly Axis[],
  report: Report,
): void {
  axes.forEach((axis, index) => {
    const path = `axes[${index}]`;
    const cause = mismatch(design, designs, axes, axis);
    if (cause) report(path, cause);
    if (axes.slice(0, index).some((earlier) => overlap(earlier, axis))) report(path, 'is varied twice');
    const fractional = axis.values.flat().find((value) => !Number.isInteger(value));
    if (PARAMETERS[axis.parameter].whole && fractional !== undefined) {
      report(`${path}.values`, `${formatAxisValue(fractional)} is not a whole number`);
    }
  });
}

const rising = (values: readonly number[]) => [...new Set(values)].sort((a, b) => a - b);

/** Each value once, and numbers in rising order, as a curve needs them. */
export function tidyAxis(axis: Axis): Axis {
  if (axis.parameter !== 'flexibleBands') return { ...axis, values: rising(axis.values) };
  const distinct = new Map(axis.values.map(rising).map((bands) => [bands.join(), bands]));
  return { ...axis, values: [...distinct.values()] };
}
