import * as z from 'zod';

/** The largest values that `costs` accepts. */
export const COST_LIMITS = {
  money: 1e15,
  currencyLength: 12,
  flexiblePremium: 10,
  /** A leap year. */
  hoursPerYear: 8784,
  demand: 1e9,
  years: 100,
  discountRate: 1,
} as const;

const price = z.number().min(0).max(COST_LIMITS.money).default(0);

export const costsSchema = z.strictObject({
  currency: z
    .string()
    .max(COST_LIMITS.currencyLength)
    .default('')
    .describe('Shown beside amounts, such as EUR. Nothing is converted.'),
  illustrative: z.boolean().default(false).describe('The prices are made up, and every result says so.'),
  platformCost: price.describe('Investment in one platform. A flexible band needs one for each crew.'),
  spotCost: price.describe('Investment in one parking spot.'),
  stationCost: price.describe('Investment in one conventional station.'),
  bufferCost: price.describe('Investment in room for one car in a buffer.'),
  trainingCost: price.describe('Investment in teaching one agent of a flexible band every task.'),
  baselineBuilt: z
    .boolean()
    .default(true)
    .describe('The baseline stands already, so a design pays only for what it adds, band by band.'),
  wage: price.describe('What one agent costs for an hour.'),
  flexiblePremium: z
    .number()
    .min(0)
    .max(COST_LIMITS.flexiblePremium)
    .default(0)
    .describe('The share of the wage that is added for agents who can do every task.'),
  floorCost: price.describe('What a square metre of floor costs for a year.'),
  marginPerCar: price.describe('What a sold car earns, before the wages, floor and investment given here.'),
  hoursPerYear: z
    .number()
    .min(1)
    .max(COST_LIMITS.hoursPerYear)
    .default(4000)
    .describe('Hours in a year that the plant runs and its agents are paid.'),
  demand: z
    .number()
    .min(1)
    .max(COST_LIMITS.demand)
    .optional()
    .describe('Cars that can be sold in a year; more earn nothing. No limit by default.'),
  years: z
    .int()
    .min(1)
    .max(COST_LIMITS.years)
    .default(10)
    .describe('Years that the investment is judged over.'),
  discountRate: z
    .number()
    .min(0)
    .max(COST_LIMITS.discountRate)
    .default(0.08)
    .describe('The share by which money loses value for each year that it comes later.'),
});

export type Costs = z.output<typeof costsSchema>;

export const DEFAULT_COSTS: Readonly<Costs> = costsSchema.parse({});

/** A line of help for a field. */
export function describeCost(field: keyof Costs): string {
  return costsSchema.shape[field].description ?? '';
}
