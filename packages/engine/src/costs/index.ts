export type { Costs } from './schema.js';
