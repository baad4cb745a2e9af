import * as z from 'zod';
import { costsSchema } from '../costs/schema.js';
import { designSchema } from './design-schema.js';
import { errorsSchema } from './errors-schema.js';
import { countUpTo, instant, name, optionIds, seconds } from './fields.js';
import { LIMITS } from './limits.js';
import { productSchema } from './product-schema.js';

export const FORMAT = 1;

const listedCarSchema = z.strictObject({
  options: optionIds.optional().describe('The options that this car has.'),
  arrival: instant.optional().describe('When it arrives, in seconds, in place of its turn by `interval`.'),
  crew: countUpTo(LIMITS.agents).optional().describe("Its crew on flexible bands, in place of the band's."),
});

export const carsSchema = z.strictObject({
  count: countUpTo(LIMITS.cars).optional().describe('Cars to draw. Give this or `sequence`.'),
  pool: countUpTo(LIMITS.pool)
    .optional()
    .describe('Draw this many cars once, and let each replication sample from them.'),
  interval: seconds.default(0).describe('Seconds between arrivals.'),
  sequence: z.array(listedCarSchema).min(1).max(LIMITS.cars).optional().describe('The cars, one by one.'),
});

export const experimentSchema = z.strictObject({
  replications: countUpTo(LIMITS.replications).default(1).describe('Samples of each design at each level.'),
  errorLevels: z
    .array(z.number().min(0).max(LIMITS.errorLevel))
    .min(1)
    .max(LIMITS.errorLevels)
    .default([1])
    .describe('Multiples of `errors.perCar` to try.'),
  seed: z.int().default(1).describe('The same seed gives the same cars and errors.'),
  warmUpCars: z
    .int()
    .min(0)
    .max(LIMITS.cars)
    .default(0)
    .describe('Steady-state measures start when this many cars have left the plant.'),
});

export const scenarioSchema = z.strictObject({
  $schema: z.string().max(LIMITS.nameLength).optional().describe('Where an editor finds this schema.'),
  format: z.literal(FORMAT).describe('The version of this file format.'),
  name: name.default('Untitled').describe('What lists and reports call this scenario.'),
  description: z.string().max(LIMITS.descriptionLength).optional().describe('Sources and assumptions.'),
  synthetic: z.boolean().optional().describe('The data is made up, and every result says so.'),
  product: productSchema.describe('The work to be done.'),
  cars: carsSchema.describe('The cars to make.'),
  errors: errorsSchema.optional().describe('What goes wrong.'),
  designs: z
    .array(designSchema)
    .min(1)
    .max(LIMITS.designs)
    .describe('The plants to compare. The first is the baseline.'),
  experiment: experimentSchema.prefault({}).describe('What a run simulates.'),
  costs: costsSchema.optional().describe('Prices, for cost per car, net present value and payback.'),
});

/** A scenario as it is written, where defaults may be left out. */
export type ScenarioFile = z.input<typeof scenarioSchema>;
/** A checked scenario with its defaults filled in. It is a valid `ScenarioFile` too. */
export type Scenario = z.output<typeof scenarioSchema>;
export type Cars = z.output<typeof carsSchema>;
export type Experiment = z.output<typeof experimentSchema>;

/** The format as JSON Schema, for editors and generated forms. */
export function scenarioJsonSchema(): Record<string, unknown> {
  return { title: 'Overtakt scenario', ...z.toJSONSchema(scenarioSchema, { io: 'input' }) };
}

export function carCount(cars: Cars): number {
  return cars.sequence?.length ?? cars.count ?? 0;
}
