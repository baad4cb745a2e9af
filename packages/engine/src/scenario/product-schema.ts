import * as z from 'zod';
import { bandNumber, countUpTo, id, name, optionIds, seconds } from './fields.js';
import { LIMITS } from './limits.js';

/** The agent of a task that names none. */
export const DEFAULT_AGENT = 'agent';

const condition = {
  when: optionIds.optional().describe('Applies only to cars that have all of these options.'),
  unless: optionIds.optional().describe('Applies only to cars that have none of these options.'),
};

export const optionSchema = z.strictObject({
  id: id.describe('What tasks, constraints and cars call this option.'),
  name: name.optional().describe('A longer name, for people.'),
  takeRate: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe('The chance that a drawn car has this option. Listed cars do not need it.'),
});

export const taskSchema = z.strictObject({
  id: id.describe('What constraints and traces call this task.'),
  name: name.optional().describe('A longer name, for people.'),
  duration: seconds.describe('Seconds of work.'),
  station: countUpTo(LIMITS.stations)
    .optional()
    .describe('Its station within its band. Only a conventional band needs it.'),
  agents: z
    .array(id)
    .min(1)
    .max(LIMITS.agentsPerTask)
    .optional()
    .describe('Names within the station; one agent by default. A flexible band uses only their number.'),
  band: bandNumber.optional().describe('The band that does this task; the first by default.'),
  fixed: z.boolean().optional().describe('Balancing leaves this task at its station.'),
  ...condition,
});

export const constraintSchema = z.strictObject({
  type: z
    .enum(['delay', 'immediate', 'simultaneous'])
    .describe('`to` starts at least `delay` after `from` ends, just as it ends, or just as it starts.'),
  from: id.describe('The id of the releasing task.'),
  to: id.describe('The id of the constrained task.'),
  delay: seconds.optional().describe('Seconds, for a delay constraint; 0 by default.'),
  ...condition,
});

export const productSchema = z.strictObject({
  options: z.array(optionSchema).max(LIMITS.options).default([]).describe('What a car can be ordered with.'),
  tasks: z.array(taskSchema).min(1).max(LIMITS.tasks).describe('Every task that any car needs.'),
  constraints: z.array(constraintSchema).max(LIMITS.constraints).default([]).describe('The order of tasks.'),
});

export type Option = z.output<typeof optionSchema>;
export type Task = z.output<typeof taskSchema>;
export type Constraint = z.output<typeof constraintSchema>;
export type Product = z.output<typeof productSchema>;
