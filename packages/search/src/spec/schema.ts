import { LIMITS } from '@overtakt/engine';
import * as z from 'zod';
import { STUDY_LIMITS } from './limits.js';
import { DESIGN_PARAMETERS } from './parameters.js';

/** The replications that a search gives every design before it drops any. */
export const FIRST_STAGE = 5;

export const STUDY_DEFAULTS = { tolerance: 0.005, maxReplications: 100, confirmations: 30 } as const;

const between = (least: number, most: number) => {
  const error = `must be a number from ${least.toLocaleString('en')} to ${most.toLocaleString('en')}`;
  return z.number({ error }).min(least, { error }).max(most, { error });
};
const wholeBetween = (least: number, most: number) =>
  between(least, most).refine(Number.isInteger, { error: 'must be a whole number' });
const positive = z.number({ error: 'must be a number' }).positive({ error: 'must be above 0' });
const fraction = (least: number, most: number) => {
  const error = `must be from ${least * 100}% to ${most * 100}% (as a fraction, ${least} to ${most})`;
  return z.number({ error }).min(least, { error }).max(most, { error });
};
const listOf = <Item extends z.ZodType>(item: Item, most: number, noun: string) =>
  z
    .array(item, { error: `must be a list of ${noun}` })
    .min(1, { error: `needs one or more ${noun}` })
    .max(most, { error: `can have at most ${most} ${noun}` });

const bandNumber = wholeBetween(1, LIMITS.bands);
const errorLevel = between(0, LIMITS.errorLevel);
const valuesOf = <Value extends z.ZodType>(value: Value) =>
  listOf(value, STUDY_LIMITS.valuesPerAxis, 'values');

const axisSchema = z.discriminatedUnion(
  'parameter',
  [
    z.strictObject({
      parameter: z.literal(DESIGN_PARAMETERS),
      /** Every band that has the parameter, by default. */
      band: bandNumber.optional(),
      values: valuesOf(between(0, LIMITS.seconds)),
    }),
    z.strictObject({ parameter: z.literal('errorLevel'), values: valuesOf(errorLevel) }),
    z.strictObject({
      parameter: z.literal('flexibleBands'),
      values: valuesOf(z.array(bandNumber).max(LIMITS.bands)),
    }),
  ],
  { error: `must be one of ${DESIGN_PARAMETERS.join(', ')}, errorLevel and flexibleBands` },
);

const variedDesign = {
  /** The id of the design to start from. */
  design: z.string({ error: "must be a design's id" }).max(LIMITS.idLength).optional(),
  errorLevel: errorLevel.optional(),
};

const sweepSchema = z.strictObject({
  kind: z.literal('sweep'),
  ...variedDesign,
  axes: listOf(axisSchema, STUDY_LIMITS.sweepAxes, 'parameters'),
  replications: wholeBetween(1, STUDY_LIMITS.replicationsPerDesign).optional(),
});

const goalSchema = z.discriminatedUnion(
  'type',
  [
    z.strictObject({ type: z.literal('highest-throughput') }),
    z.strictObject({
      type: z.literal('cheapest'),
      /** Cars an hour. */
      target: positive,
      /** The yearly cost by default, or the area if the scenario has no costs. */
      by: z.enum(['yearlyCost', 'investment', 'area', 'agents']).optional(),
    }),
  ],
  { error: 'must be highest-throughput or cheapest' },
);

const searchSchema = z.strictObject({
  kind: z.literal('search'),
  ...variedDesign,
  axes: listOf(axisSchema, STUDY_LIMITS.searchAxes, 'parameters'),
  goal: goalSchema.default({ type: 'highest-throughput' }),
  limits: z
    .strictObject({
      area: positive.optional(),
      agents: positive.optional(),
      yearlyCost: positive.optional(),
      investment: z.number({ error: 'must be a number' }).min(0, { error: 'must be 0 or more' }).optional(),
    })
    .default({}),
  /** A fraction of the throughput: smaller differences are not worth replications. */
  tolerance: fraction(0.0001, 0.2).default(STUDY_DEFAULTS.tolerance),
  maxReplications: wholeBetween(FIRST_STAGE, STUDY_LIMITS.replicationsPerDesign).default(
    STUDY_DEFAULTS.maxReplications,
  ),
  /** Fresh replications for the winner. */
  confirmations: wholeBetween(2, STUDY_LIMITS.replicationsPerDesign).default(STUDY_DEFAULTS.confirmations),
});

const untilSureSchema = z.strictObject({
  kind: z.literal('until-sure'),
  /** Half the width of the saving's interval: 0.005 is ± 0.5 percentage points. */
  halfWidth: fraction(0.00001, 0.5),
  maxReplications: wholeBetween(2, LIMITS.replications).optional(),
});

export const studySchema = z.discriminatedUnion('kind', [sweepSchema, searchSchema, untilSureSchema], {
  error: 'must be sweep, search or until-sure',
});

type Filled<Spec, Key extends keyof Spec> = Omit<Spec, Key> & { [K in Key]-?: NonNullable<Spec[K]> };
type ParsedGoal = z.output<typeof goalSchema>;

export type Axis = z.output<typeof axisSchema>;
/** A number, or the numbers of the flexible bands. */
export type AxisValue = Axis['values'][number];
export type Goal =
  | Extract<ParsedGoal, { type: 'highest-throughput' }>
  | Filled<Extract<ParsedGoal, { type: 'cheapest' }>, 'by'>;
/** What a design takes, which a search can limit or keep low. */
export type Resource = keyof SearchSpec['limits'];

/** A study as it is written, where defaults may be left out. */
export type StudyInput = z.input<typeof studySchema>;
export type SweepSpec = Filled<z.output<typeof sweepSchema>, 'design' | 'errorLevel' | 'replications'>;
export type SearchSpec = Filled<Omit<z.output<typeof searchSchema>, 'goal'>, 'design' | 'errorLevel'> & {
  goal: Goal;
};
export type UntilSureSpec = Filled<z.output<typeof untilSureSchema>, 'maxReplications'>;
/** A study that fits its scenario, with its defaults filled in. It is a valid `StudyInput` too. */
export type StudySpec = SweepSpec | SearchSpec | UntilSureSpec;
