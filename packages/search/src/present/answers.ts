import { costCaveat } from '@overtakt/engine';
import { formatCount, formatEstimate, formatNumber, preferredLevel, UNITS } from '@overtakt/report';
import { halfWidth } from '../procedures/estimates.js';
import type {
  SearchResult,
  StudyResult,
  SweepPoint,
  SweepResult,
  UntilSureResult,
  Winner,
} from '../results.js';
import { rankDesigns } from './tables.js';
import { formatHalfWidth, listValues, nameOf, percentOf, RESOURCE_LABELS } from './wording.js';

const ALL_SKIPPED = 'No combination could be simulated: all were skipped.';

function sweepAnswer({ points, spec, partial }: SweepResult): string {
  if (points.length === 0) return partial ? 'No figures yet.' : ALL_SKIPPED;
  // The error level is not a planner's to choose, so beside another parameter it is held still.
  const held = spec.axes.length > 1 ? spec.axes.findIndex(({ parameter }) => parameter === 'errorLevel') : -1;
  const level = preferredLevel(points.map(({ errorLevel }) => errorLevel));
  const compared = points.filter(({ errorLevel }) => held < 0 || errorLevel === level);
  const varied = <Item>(items: readonly Item[]) => items.filter((_, index) => index !== held);
  const subject = held < 0 ? 'Throughput' : `At error level ${level}, throughput`;

  const lowest = compared.reduce((low, point) => (point.throughput.mean < low.throughput.mean ? point : low));
  const highest = compared.reduce((high, point) =>
    point.throughput.mean > high.throughput.mean ? point : high,
  );
  const figure = ({ throughput }: SweepPoint) => formatEstimate(throughput, UNITS.carsAnHour);
  if (lowest === highest)
    return `${subject} is ${figure(lowest)}${compared.length > 1 ? ' throughout' : ''}.`;
  const at = (point: SweepPoint) =>
    `${figure(point)} (${listValues(varied(spec.axes), varied(point.values))})`;
  return `${subject} runs from ${at(lowest)} to ${at(highest)}.`;
}

const TARGET_DOUBTS: Record<NonNullable<Winner['target']>, string> = {
  reached: '',
  'too-close': ' That is too close to the target to be sure of it.',
  missed: ' On these fresh replications it falls short of the target; search again with a smaller tolerance.',
};

function searchAnswer({ winner, designs, spec, partial }: SearchResult): string {
  const { goal } = spec;
  if (partial) {
    const contending = designs.filter(({ standing }) => standing === 'contending').length;
    if (designs.length === 0) return 'No figures yet.';
    return `Still in the running: ${formatNumber(contending)} of ${formatCount(designs.length, 'design')}.`;
  }
  if (designs.length === 0) return ALL_SKIPPED;
  const target = goal.type === 'cheapest' ? `${formatNumber(goal.target)} cars/h` : '';
  if (!winner) {
    const fastest = designs.reduce((best, design) =>
      design.throughput.mean > best.throughput.mean ? design : best,
    );
    const values = listValues(spec.axes, fastest.values);
    return `No design reaches ${target}. The fastest (${values}) makes ${formatEstimate(fastest.throughput, UNITS.carsAnHour)}.`;
  }
  const title =
    goal.type === 'cheapest'
      ? `The least ${RESOURCE_LABELS[goal.by]} for ${target}`
      : 'The highest throughput';
  const values = listValues(spec.axes, winner.values);
  const doubt = winner.target ? TARGET_DOUBTS[winner.target] : '';
  return `${title} comes with ${values}: ${formatEstimate(winner.throughput, UNITS.carsAnHour)}.${doubt}`;
}

function untilSureAnswer({
  comparisons,
  replications,
  replicationsNeeded,
  sure,
  partial,
  spec,
}: UntilSureResult) {
  const widest = Math.max(0, ...comparisons.map(({ saving }) => halfWidth(saving)));
  if (comparisons.length === 0 || !Number.isFinite(widest)) return 'No figures yet.';
  const asked = formatHalfWidth(spec.halfWidth);
  const capped = !partial && !sure;
  const after = `${capped ? 'At the cap of' : 'After'} ${formatCount(replications, 'replication')}`;
  if (sure) return `${after} every saving is known to ${asked} or better.`;
  const now = `${after} the widest interval is ${formatHalfWidth(Number(widest.toPrecision(2)))}`;
  if (partial || replicationsNeeded === null) return `${now}; the goal is ${asked}.`;
  return `${now}. Reaching ${asked} would take about ${formatNumber(replicationsNeeded)}.`;
}

/** What the study found, or has found so far, in a sentence or two. */
export function studyAnswer(result: StudyResult): string {
  if (result.kind === 'sweep') return sweepAnswer(result);
  return result.kind === 'search' ? searchAnswer(result) : untilSureAnswer(result);
}

function searchNotes({ winner, spec, simulated, enumeration, settled, partial, designs }: SearchResult) {
  if (partial || designs.length === 0) return [];
  const cap = formatNumber(spec.maxReplications);
  const [leanest, ...others] = rankDesigns(designs.filter(({ standing }) => standing === 'tied'));
  return [
    leanest &&
      `${formatCount(others.length + 1, 'other design')} cannot be told apart from the winner${others.length > 0 ? '; the leanest' : ''}: ${listValues(spec.axes, leanest.values)}.`,
    `The search took ${formatCount(simulated, 'replication')}; giving each design the cap of ${cap} would take ${formatNumber(enumeration)}.`,
    settled
      ? `Differences below ${percentOf(spec.tolerance)}% of the throughput count as ties.`
      : `The cap came before every design was decided, so the means chose among the last, and the tolerance of ${percentOf(spec.tolerance)}% is not assured.`,
    winner &&
      `The winner's figures come from ${formatNumber(winner.replications)} fresh replications that played no part in choosing it.`,
  ];
}

/** What a reader needs to know to trust the figures. */
export function studyNotes(result: StudyResult): string[] {
  const varied = result.kind !== 'until-sure';
  const oneLevel = varied && !result.spec.axes.some(({ parameter }) => parameter === 'errorLevel');
  const level = oneLevel ? ` at error level ${result.spec.errorLevel}` : '';
  return [
    varied &&
      `Varies "${nameOf(result, result.spec.design)}"${level}, against the baseline "${nameOf(result, result.baseline)}".`,
    result.kind === 'sweep' &&
      `Each combination ${result.partial ? 'is to have' : 'has'} ${formatCount(result.spec.replications, 'replication')}, all on the same cars and errors.`,
    ...(result.kind === 'search' ? searchNotes(result) : []),
    varied && result.prices && costCaveat(result.prices),
    result.synthetic && 'The data is synthetic.',
  ].filter((note) => typeof note === 'string');
}
