import * as z from 'zod';
import { bandNumber, countUpTo, name, seconds } from './fields.js';
import { LIMITS } from './limits.js';

export const EFFECTS = ['takes-agent', 'blocks-task', 'adds-rework', 'parks-at-once', 'pins-spot'] as const;
export type Effect = (typeof EFFECTS)[number];

const GROUPS = [1, 2, 4, 7, 8, 9] as const;
export type ErrorGroup = (typeof GROUPS)[number];

/** What each of the thesis's error groups does on a flexible band. */
export const GROUP_EFFECTS: Readonly<Record<ErrorGroup, readonly Effect[]>> = {
  1: ['takes-agent', 'adds-rework'],
  2: ['parks-at-once', 'pins-spot'],
  4: ['takes-agent', 'blocks-task', 'pins-spot'],
  7: ['adds-rework'],
  8: ['blocks-task'],
  9: ['blocks-task'],
};

const behaviour = {
  group: z.literal(GROUPS).optional().describe("The thesis's error group. Give this or `effects`."),
  effects: z
    .array(z.enum(EFFECTS))
    .max(EFFECTS.length)
    .optional()
    .describe('What the error does on a flexible band, in place of `group`.'),
};

const mean = z.number().positive().max(LIMITS.seconds).describe('Mean, in seconds.');
const min = seconds.describe('Shortest, in seconds.');
const max = seconds.describe('Longest, in seconds.');

const distributionSchema = z.discriminatedUnion('distribution', [
  z.strictObject({
    distribution: z.literal('lognormal'),
    mean,
    sd: seconds.describe('Standard deviation, in seconds.'),
  }),
  z.strictObject({ distribution: z.literal('exponential'), mean }),
  z.strictObject({ distribution: z.literal('uniform'), min, max }),
  z.strictObject({
    distribution: z.literal('triangular'),
    min,
    mode: seconds.describe('Most likely, in seconds.'),
    max,
  }),
  z.strictObject({
    distribution: z.literal('empirical'),
    values: z.array(seconds).min(1).max(LIMITS.empiricalValues).describe('Seconds, each as likely.'),
  }),
]);

export const errorKindSchema = z.strictObject({
  name: name.optional().describe('The cause, as results show it.'),
  ...behaviour,
  share: z.number().min(0).max(LIMITS.errorShare).default(1).describe("This kind's weight among the kinds."),
  duration: z.union([seconds, distributionSchema]).describe('Seconds, or a distribution of them.'),
});

export const listedErrorSchema = z.strictObject({
  car: countUpTo(LIMITS.cars).describe('The car that it strikes.'),
  band: bandNumber.optional().describe('The band where it strikes; the first by default.'),
  offset: seconds.describe(
    "Seconds after the car enters the band, or after the car's last error is resolved.",
  ),
  duration: seconds.describe('Seconds to resolve it.'),
  name: name.optional().describe('The cause, as results show it.'),
  ...behaviour,
});

export const errorsSchema = z.strictObject({
  perCar: z
    .number()
    .min(0)
    .max(LIMITS.errorsPerCar)
    .optional()
    .describe('Mean errors of a car in each band, at level 1.'),
  kinds: z.array(errorKindSchema).max(LIMITS.errorKinds).optional().describe('What errors are drawn from.'),
  list: z
    .array(listedErrorSchema)
    .max(LIMITS.listedErrors)
    .optional()
    .describe('Given errors, in place of drawn ones. They apply at every level above 0.'),
});

export type Distribution = z.output<typeof distributionSchema>;
export type ErrorKind = z.output<typeof errorKindSchema>;
export type ListedError = z.output<typeof listedErrorSchema>;
export type Errors = z.output<typeof errorsSchema>;
