import * as z from 'zod';
import { LIMITS } from './limits.js';

export const id = z.string().min(1).max(LIMITS.idLength);
export const name = z.string().max(LIMITS.nameLength);
export const seconds = z.number().min(0).max(LIMITS.seconds);
export const instant = z.number().min(0).max(LIMITS.clockSeconds);
export const metres = z.number().positive().max(LIMITS.metres);
export const countUpTo = (most: number) => z.int().min(1).max(most);
export const bandNumber = countUpTo(LIMITS.bands);
export const optionIds = z.array(id).max(LIMITS.options);
