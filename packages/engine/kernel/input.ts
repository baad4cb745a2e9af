// Copies of the arrays of the same names in src/work, which say what each holds.
import { CONSTRAINTS, Flags, Integers, TASKS, Times } from './table';

// Of a `Scope`
export const taskCondition = changetype<Integers>(memory.data(4 * TASKS));
export const taskDuration = changetype<Times>(memory.data(8 * TASKS));
export const taskAgents = changetype<Integers>(memory.data(4 * TASKS));
export const firstOutgoing = changetype<Integers>(memory.data(4 * TASKS));
export const delayed = changetype<Integers>(memory.data(4 * CONSTRAINTS));
export const constraintSource = changetype<Integers>(memory.data(4 * CONSTRAINTS));
export const constraintTarget = changetype<Integers>(memory.data(4 * CONSTRAINTS));
export const constraintCondition = changetype<Integers>(memory.data(4 * CONSTRAINTS));
export const constraintDelay = changetype<Times>(memory.data(8 * CONSTRAINTS));

// Of its `CarBlocks`
export const applies = changetype<Flags>(memory.data(TASKS + CONSTRAINTS));
export const leader = changetype<Integers>(memory.data(4 * TASKS));
export const nextMember = changetype<Integers>(memory.data(4 * TASKS));
export const offset = changetype<Times>(memory.data(8 * TASKS));
export const ownTeam = changetype<Integers>(memory.data(4 * TASKS));
export const ledDuration = changetype<Times>(memory.data(8 * TASKS));
export const ledTeam = changetype<Integers>(memory.data(4 * TASKS));
