import { carCount, checkErrorLevel, LIMITS, type Fault, type Scenario } from '@overtakt/engine';
import { preferredLevel } from '@overtakt/report';
import * as z from 'zod';
import { checkAxes, defaultDesign, tidyAxis, type Report } from './check-axes.js';
import { STUDY_LIMITS } from './limits.js';
import {
  studySchema,
  type Axis,
  type Goal,
  type SearchSpec,
  type StudySpec,
  type SweepSpec,
  type UntilSureSpec,
} from './schema.js';

type Parsed<Kind> = Extract<z.output<typeof studySchema>, { kind: Kind }>;

const DEFAULT_CAP = 1_000;
const NEEDS_COSTS = 'needs prices, and the scenario has no costs';
const count = (value: number) => value.toLocaleString('en');

export const countCombinations = (axes: readonly Axis[]) =>
  axes.reduce((product, axis) => product * axis.values.length, 1);

/** How many replications of this scenario the engine's limit on a run's work allows. */
function affordableReplications({ cars, product }: Scenario): number {
  return Math.floor(LIMITS.tasksPerRun / (carCount(cars) * product.tasks.length));
}

function checkSize(
  scenario: Scenario,
  axes: Axis[],
  most: number,
  replications: number,
  report: Report,
): void {
  const combinations = countCombinations(axes);
  const affordable = Math.min(STUDY_LIMITS.replicationsPerStudy, affordableReplications(scenario));
  if (combinations > most) {
    report(
      'axes',
      `the values give ${count(combinations)} combinations, and the limit is ${count(most)}; take fewer values`,
    );
  } else if (combinations * replications > affordable) {
    const asked = `${count(combinations)} combinations of ${count(replications)} replications`;
    report(
      'axes',
      `the values give ${asked}, and the limit for this scenario is ${count(affordable)} replications in all`,
    );
  }
}

function fillVariation(scenario: Scenario, given: Parsed<'sweep' | 'search'>, report: Report) {
  const { designs, experiment } = scenario;
  const axes = given.axes.map(tidyAxis);
  const design =
    given.design === undefined ? defaultDesign(designs, axes) : designs.find(({ id }) => id === given.design);
  if (design) checkAxes(design, designs, axes, report);
  else {
    const known = designs.map(({ id }) => JSON.stringify(id)).join(', ');
    report('design', `the scenario has no design ${JSON.stringify(given.design)}; it has ${known}`);
  }
  const errorLevel = given.errorLevel ?? preferredLevel(experiment.errorLevels);
  const checkLevel = (level: number, path: string) =>
    checkErrorLevel(scenario, level, design?.bands.length ?? 1, (message) => report(path, message));
  checkLevel(errorLevel, 'errorLevel');
  axes.forEach((axis, index) => {
    if (axis.parameter !== 'errorLevel') return;
    if (given.kind === 'search')
      report(`axes[${index}]`, 'a search runs at one error level; a sweep can vary it');
    else checkLevel(Math.max(...axis.values), `axes[${index}].values`);
  });
  return { design: design?.id ?? '', axes, errorLevel };
}

function fillSweep(scenario: Scenario, given: Parsed<'sweep'>, report: Report): SweepSpec {
  const variation = fillVariation(scenario, given, report);
  const replications =
    given.replications ?? Math.min(scenario.experiment.replications, STUDY_LIMITS.replicationsPerDesign);
  checkSize(scenario, variation.axes, STUDY_LIMITS.sweepCombinations, replications, report);
  return { ...given, ...variation, replications };
}

function fillSearch(scenario: Scenario, given: Parsed<'search'>, report: Report): SearchSpec {
  const variation = fillVariation(scenario, given, report);
  checkSize(scenario, variation.axes, STUDY_LIMITS.searchCombinations, given.maxReplications, report);
  const goal: Goal =
    given.goal.type === 'cheapest'
      ? { ...given.goal, by: given.goal.by ?? (scenario.costs ? 'yearlyCost' : 'area') }
      : given.goal;
  for (const money of scenario.costs ? [] : (['yearlyCost', 'investment'] as const)) {
    if (given.limits[money] !== undefined) report(`limits.${money}`, NEEDS_COSTS);
    if (goal.type === 'cheapest' && goal.by === money) report('goal.by', NEEDS_COSTS);
  }
  return { ...given, ...variation, goal };
}

function fillUntilSure(scenario: Scenario, given: Parsed<'until-sure'>, report: Report): UntilSureSpec {
  const { designs, experiment } = scenario;
  if (designs.length < 2) report('kind', 'a saving needs two designs, and the scenario has one');
  const cells = designs.length * experiment.errorLevels.length;
  const most = Math.floor(Math.min(LIMITS.replicationsPerRun, affordableReplications(scenario)) / cells);
  const maxReplications =
    given.maxReplications ?? Math.max(2, Math.min(most, Math.max(DEFAULT_CAP, experiment.replications)));
  if (maxReplications > most) report('maxReplications', `can be at most ${count(most)} for this scenario`);
  return { ...given, maxReplications };
}

function faultOf(issue: z.core.$ZodIssue): Fault {
  const path = z.core.toDotPath(issue.path);
  if (issue.code !== 'unrecognized_keys') return { path, message: issue.message };
  return { path, message: `has the unknown field ${JSON.stringify(issue.keys[0]?.slice(0, 80))}` };
}

/** Checks a study against its scenario, without simulating, and fills in its defaults. */
export function checkStudy(
  scenario: Scenario,
  input: unknown,
): { ok: true; spec: StudySpec } | { ok: false; faults: Fault[] } {
  const { data: given, error } = studySchema.safeParse(input);
  if (!given) return { ok: false, faults: error.issues.slice(0, 20).map(faultOf) };
  const faults: Fault[] = [];
  const report: Report = (path, message) => faults.push({ path, message });
  const spec =
    given.kind === 'sweep'
      ? fillSweep(scenario, given, report)
      : given.kind === 'search'
        ? fillSearch(scenario, given, report)
        : fillUntilSure(scenario, given, report);
  return faults.length > 0 ? { ok: false, faults } : { ok: true, spec };
}
