import {
  assetsOf,
  costOf,
  createSimulator,
  footprintOf,
  type Assets,
  type Design,
  type Scenario,
} from '@overtakt/engine';
import { setFlexibleBands, setParameter } from '../spec/parameters.js';
import type { Combination, Skipped } from '../results.js';
import type { SampleBook } from '../samples.js';
import type { Axis, AxisValue, SearchSpec, SweepSpec } from '../spec/schema.js';

/** A combination that can be simulated. Combinations that come to the same design share its id. */
export interface Candidate {
  design: Design;
  errorLevel: number;
  assets: Assets;
  combination: Combination;
}

export interface Refusal {
  values: AxisValue[];
  reason: string;
}

/** Every combination of a study's axes. */
export interface Space {
  candidates: Candidate[];
  refusals: Refusal[];
  baseline: { design: Design; assets: Assets };
}

function combinationsOf(axes: readonly Axis[]): AxisValue[][] {
  return axes.reduce<AxisValue[][]>(
    (heads, axis) => heads.flatMap((head) => axis.values.map((value) => [...head, value])),
    [[]],
  );
}

/** Layouts decide which parameters a band has, and its length how many spots it has by default. */
const rank = ({ parameter }: Axis) => (parameter === 'flexibleBands' ? 0 : parameter === 'spots' ? 2 : 1);

function vary(start: Design, designs: readonly Design[], axes: readonly Axis[], values: AxisValue[]): Design {
  return axes
    .map((axis, index) => ({ axis, value: values[index]! }))
    .sort((a, b) => rank(a.axis) - rank(b.axis))
    .reduce((design, { axis, value }) => {
      if (typeof value !== 'number') return setFlexibleBands(design, designs, value);
      if (axis.parameter === 'errorLevel' || axis.parameter === 'flexibleBands') return design;
      return setParameter(design, axis.parameter, value, axis.band);
    }, start);
}

export function spaceOf(scenario: Scenario, spec: SweepSpec | SearchSpec): Space {
  const { product, designs, costs } = scenario;
  const simulator = createSimulator(scenario);
  const start = designs.find(({ id }) => id === spec.design)!;
  const levelAxis = spec.axes.findIndex(({ parameter }) => parameter === 'errorLevel');
  const baseline = {
    design: { ...designs[0]!, id: 'baseline' },
    assets: assetsOf(designs[0]!, footprintOf(product, designs[0]!)),
  };
  const space: Space = { candidates: [], refusals: [], baseline };
  const ids = new Map<string, string>();

  for (const values of combinationsOf(spec.axes)) {
    const { bands } = vary(start, designs, spec.axes, values);
    const key = JSON.stringify(bands);
    const id = ids.get(key) ?? `candidate-${ids.size + 1}`;
    ids.set(key, id);
    const checked = simulator.checkDesign({ id, bands });
    if (!checked.ok) {
      const { path, message } = checked.faults[0]!;
      space.refusals.push({ values, reason: path ? `${path}: ${message}` : message });
      continue;
    }
    const footprint = footprintOf(product, checked.design);
    const assets = assetsOf(checked.design, footprint);
    const { investment = null, yearlyCost = null } = costs ? costOf(costs, assets, baseline.assets) : {};
    const level = values[levelAxis];
    space.candidates.push({
      design: checked.design,
      errorLevel: typeof level === 'number' ? level : spec.errorLevel,
      assets,
      combination: { values, agents: footprint.agents, area: footprint.area, investment, yearlyCost },
    });
  }
  return space;
}

/** The space without the candidates for which there is a reason to skip them. */
export function narrow(space: Space, reasonToSkip: (candidate: Candidate) => string | undefined): Space {
  const narrowed: Space = { ...space, candidates: [], refusals: [...space.refusals] };
  for (const candidate of space.candidates) {
    const reason = reasonToSkip(candidate);
    if (reason === undefined) narrowed.candidates.push(candidate);
    else narrowed.refusals.push({ values: candidate.combination.values, reason });
  }
  return narrowed;
}

export const withoutFaulty = (space: Space, book: SampleBook) =>
  narrow(space, (candidate) => book.faultOf(candidate));

/** The commonest reason first. */
export function countRefusals(refusals: readonly Refusal[]): Skipped[] {
  const byReason = new Map<string, Skipped>();
  for (const { reason, values } of refusals) {
    const skipped = byReason.get(reason) ?? { reason, count: 0, example: values };
    skipped.count++;
    byReason.set(reason, skipped);
  }
  return [...byReason.values()].sort((a, b) => b.count - a.count);
}
