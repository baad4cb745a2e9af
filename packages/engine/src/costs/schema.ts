import * as z from 'zod';

export const costsSchema = z.strictObject({});

export type Costs = z.output<typeof costsSchema>;
