import { designName } from '@overtakt/report';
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

/** "Length 60 m, agents 28". */
export function describeValues(axes: readonly Axis[], values: readonly AxisValue[]): string {
  return axes
    .map((axis, index) => {
      const name = index === 0 ? axisName(axis) : axisName(axis).toLowerCase();
      return `${name} ${formatAxisValue(values[index]!)} ${PARAMETERS[axis.parameter].unit}`.trim();
    })
    .join(', ');
}

export const nameOf = ({ scenarioDesigns }: StudyFacts, id: string) =>
  designName({ designs: scenarioDesigns }, id);

/** A fraction as a percentage, without the noise of multiplying it. */
export const percentOf = (fraction: number) => Number((100 * fraction).toPrecision(10));

/** A title: "Sweep of length and error level". */
export function describeStudy(spec: StudySpec): string {
  if (spec.kind === 'until-sure')
    return `Run until the saving is known to ±${percentOf(spec.halfWidth)} points`;
  const varied = new Intl.ListFormat('en-GB').format(spec.axes.map((axis) => axisName(axis).toLowerCase()));
  if (spec.kind === 'sweep') return `Sweep of ${varied}`;
  const { goal } = spec;
  if (goal.type === 'highest-throughput') return `Search of ${varied} for the highest throughput`;
  return `Search of ${varied} for ${goal.target} cars an hour at the least ${RESOURCE_LABELS[goal.by]}`;
}
