import * as z from 'zod';
import { countUpTo, id, metres, name, seconds } from './fields.js';
import { LIMITS } from './limits.js';

/** Metres that a station or a parked car takes along the band in the thesis's plant. */
export const CAR_PITCH = 6.65;

const anyBand = {
  name: name.optional().describe('What results call this band.'),
  buffer: z
    .int()
    .min(0)
    .max(LIMITS.buffer)
    .default(0)
    .describe('Cars that fit between the band before and this one.'),
  width: metres
    .default(5)
    .describe("Metres across the band, before a flexible band's `widthFactor`. Only the area uses it."),
};

const conventionalBandSchema = z.strictObject({
  layout: z.literal('conventional'),
  stations: countUpTo(LIMITS.stations).describe('Stations along the belt.'),
  cycleTime: z
    .number()
    .min(0.000001)
    .max(LIMITS.seconds)
    .describe('The least seconds between two moves of the belt.'),
  stationLength: metres.default(CAR_PITCH).describe('Metres of belt for a station. Only the area uses it.'),
  ...anyBand,
});

const position = z.number().min(0).max(LIMITS.metres);
const spotCount = z.int().min(0).max(LIMITS.spots);

const spotSchema = z.strictObject({
  id: id.describe('What traces and results call this spot.'),
  reach: z
    .array(z.tuple([position, position]))
    .min(1)
    .max(LIMITS.stretchesPerSpot)
    .describe('Stretches [from, to) of the band, in metres, from which a car can park here.'),
});

const parkingSchema = z.strictObject({
  shared: spotCount.optional().describe('Spots between the legs of the U; by default, as many as fit.'),
  extra: spotCount.optional().describe("Further spots at the U's last stretch; 2 by default."),
  spots: z.array(spotSchema).max(LIMITS.spots).optional().describe('Listed spots, in place of the U.'),
});

const flexibleBandSchema = z.strictObject({
  layout: z.literal('flexible'),
  length: metres.describe('Metres that a car travels.'),
  speed: metres.describe('Metres a second.'),
  agents: countUpTo(LIMITS.agents).describe('Agents in the whole band.'),
  crew: countUpTo(LIMITS.agents).describe('Agents who ride with each car.'),
  returnTime: seconds.default(0).describe('Seconds for a crew to get back to the start.'),
  headway: seconds.default(0).describe('The least seconds between two launches.'),
  parking: parkingSchema.optional().describe('A U shape by default.'),
  priority: z
    .enum(['dependents', 'critical-path'])
    .default('dependents')
    .describe('Which block goes first: the one with most direct dependents, or the longest path to the end.'),
  widthFactor: z
    .number()
    .positive()
    .max(LIMITS.widthFactor)
    .default(1)
    .describe("How many times wider than `width` the platforms are: the thesis's λ. Only the area uses it."),
  ...anyBand,
});

export const bandSchema = z.discriminatedUnion('layout', [conventionalBandSchema, flexibleBandSchema]);

export const designSchema = z.strictObject({
  id: id.describe('What results and commands call this design.'),
  name: name.optional().describe('A longer name, for people.'),
  bands: z.array(bandSchema).min(1).max(LIMITS.bands).describe('The bands that a car passes, in order.'),
});

export type ConventionalBand = z.output<typeof conventionalBandSchema>;
export type FlexibleBand = z.output<typeof flexibleBandSchema>;
export type Spot = z.output<typeof spotSchema>;
export type Band = z.output<typeof bandSchema>;
export type Design = z.output<typeof designSchema>;
