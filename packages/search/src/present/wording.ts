import { designName, formatCount } from '@overtakt/report';
import type { StudyFacts } from '../results.js';
import { PARAMETERS, type Parameter } from '../spec/parameters.js';
import type { Axis, AxisValue, Resource, StudySpec } from '../spec/schema.js';

export const RESOURCE_LABELS: Readonly<Record<Resource, string>> = {
  area: 'area',
  agents: 'agents',
  yearlyCost: 'yearly cost',
  investment: 'investment',
};

/** "60", "1+3" or "none". */
export function formatAxisValue(value: AxisValue): string {
  return typeof value === 'number' ? String(value) : value.join('+') || 'none';
}

/** "Length", or "Length of band 2". */
export function axisName(axis: { parameter: Parameter; band?: number }): string {
  const { label } = PARAMETERS[axis.parameter];
  if (axis.band === undefined) return label;
  return `${label} ${axis.parameter === 'buffer' ? 'before' : 'of'} band ${axis.band}`;
}

/** "Length (m)". */
export function axisHeading(axis: Axis): string {
  const { unit } = PARAMETERS[axis.parameter];
  return unit ? `${axisName(axis)} (${unit})` : axisName(axis);
}

const listOf = (items: readonly string[]) => new Intl.ListFormat('en-GB').format(items);

function describeValue(axis: Axis, value: AxisValue): string {
  if (typeof value === 'number') {
    return `${axisName(axis).toLowerCase()} ${value} ${PARAMETERS[axis.parameter].unit}`.trim();
  }
  if (value.length === 0) return 'no band flexible';
  return `${value.length === 1 ? 'band' : 'bands'} ${listOf(value.map(String))} flexible`;
}

/** "length 60 m, agents 28, band 2 flexible", for the middle of a sentence. */
export function listValues(axes: readonly Axis[], values: readonly AxisValue[]): string {
  return axes.map((axis, index) => describeValue(axis, values[index]!)).join(', ');
}

/** The same, to stand alone. */
export function describeValues(axes: readonly Axis[], values: readonly AxisValue[]): string {
  return listValues(axes, values).replace(/^./, (initial) => initial.toUpperCase());
}

export const nameOf = ({ scenarioDesigns }: StudyFacts, id: string) =>
  designName({ designs: scenarioDesigns }, id);

/** A fraction as a percentage, without the noise of multiplying it. */
export const percentOf = (fraction: number) => Number((100 * fraction).toPrecision(10));

/** "±0.5 points" for a half-width of 0.005. */
export const formatHalfWidth = (fraction: number) => `±${formatCount(percentOf(fraction), 'point')}`;

/** A title: "Sweep of length and error level". */
export function describeStudy(spec: StudySpec): string {
  if (spec.kind === 'until-sure')
    return `Run until the saving is known to ${formatHalfWidth(spec.halfWidth)}`;
  const varied = listOf(spec.axes.map((axis) => axisName(axis).toLowerCase()));
  if (spec.kind === 'sweep') return `Sweep of ${varied}`;
  const { goal } = spec;
  if (goal.type === 'highest-throughput') return `Search of ${varied} for the highest throughput`;
  return `Search of ${varied} for ${goal.target} cars an hour at the least ${RESOURCE_LABELS[goal.by]}`;
}
