import { LIMITS, type Scenario } from '@overtakt/engine';
import { InvalidRange, parseValues, type Parameter } from '@overtakt/search';
import { Option, type Command } from 'commander';
import { seedOption } from '../support/experiment.js';
import { number, threadsOption } from '../support/options.js';
import { UserFault } from '../support/user-fault.js';

/** A parameter's flag, with its values as they were typed. */
export interface AxisFlag {
  parameter: Parameter;
  text: string;
}

/** What `sweep` and `search` have in common. */
export interface StudyOptions {
  design?: string;
  seed?: number;
  json?: boolean;
  csv?: boolean;
  threads: number;
}

const PARAMETER_HELP: Record<Parameter, string> = {
  length: 'metres of a flexible band',
  speed: 'metres a second of a flexible band',
  agents: 'agents of a flexible band',
  crew: 'agents who ride with each car',
  spots: 'parking spots of a flexible band',
  buffer: 'cars that fit between two bands',
  cycleTime: 'seconds between the moves of a conventional band',
  flexibleBands: 'which bands are flexible: none, 2, 1+3, all, each or any',
  errorLevel: "multiples of the scenario's errors; one value only sets the level",
};

const RANGES_HELP = `
Values:
  56,60,75      just these
  50..90:5      from 50 to 90 in steps of 5
  24..30        every whole number, or round steps for a length, speed, time or level
  2=50..90:5    the same, on band 2 alone`;

const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Adds the shared options. The list that it returns fills with the parameters, in the order they were given. */
export function addStudyOptions(
  command: Command,
  { variesErrorLevel }: { variesErrorLevel: boolean },
): AxisFlag[] {
  const given: AxisFlag[] = [];
  command.argument('<file>', 'the scenario, or - for standard input').addHelpText('after', RANGES_HELP);
  for (const [parameter, help] of Object.entries(PARAMETER_HELP) as [Parameter, string][]) {
    if (parameter === 'errorLevel' && !variesErrorLevel) {
      command.option(
        '--error-level <level>',
        'the level to work at; 1 by default',
        number(0, LIMITS.errorLevel),
      );
    } else {
      command.option(`${flagOf(parameter)} <values>`, help, (text) => void given.push({ parameter, text }));
    }
  }
  command
    .option('--design <id>', 'the design to start from; by default the first after the baseline that fits')
    .option('--json', 'print the whole result as JSON')
    .addOption(new Option('--csv', 'print one row for each combination').conflicts('json'))
    .addOption(seedOption())
    .addOption(threadsOption());
  return given;
}

function readAxis({ parameter, text }: AxisFlag, bands: number) {
  const [, band, range = text] = /^\s*(\d+)\s*=(.*)$/s.exec(text) ?? [];
  try {
    if (band && (parameter === 'errorLevel' || parameter === 'flexibleBands')) {
      throw new InvalidRange('applies to the whole design, not to one band');
    }
    return { parameter, ...(band && { band: Number(band) }), values: parseValues(parameter, range, bands) };
  } catch (error) {
    throw error instanceof InvalidRange ? new UserFault(`${flagOf(parameter)}: ${error.message}`) : error;
  }
}

/** The part of a study that says what it varies. */
export function variationOf(scenario: Scenario, flags: readonly AxisFlag[], design: string | undefined) {
  const start = scenario.designs.find(({ id }) => id === design) ?? scenario.designs[0];
  const all = flags.map((flag) => readAxis(flag, start?.bands.length ?? 1));
  const level = all.find(({ parameter, values }) => parameter === 'errorLevel' && values.length === 1);
  const axes = all.filter((axis) => axis !== level);
  if (axes.length === 0)
    throw new UserFault('Name a parameter to vary, such as --length 56,60,75 or --agents 24..30.');
  return { design, axes, errorLevel: level?.values[0] };
}

const FLAGS_BY_PATH: Record<string, string> = {
  axes: 'The parameters',
  kind: '--until-sure',
  halfWidth: '--until-sure',
  'goal.target': '--target',
  'goal.by': '--by',
  'limits.area': '--max-area',
  'limits.agents': '--max-agents',
  'limits.yearlyCost': '--max-cost',
  'limits.investment': '--max-investment',
};

/** The flag behind a place in a study's spec. */
export function flagAt(path: string, axes: readonly { parameter: Parameter }[]): string {
  const axis = axes[Number(/^axes\[(\d+)]/.exec(path)?.[1])];
  return FLAGS_BY_PATH[path] ?? flagOf(axis?.parameter ?? path);
}
