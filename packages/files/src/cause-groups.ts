import type { ErrorGroup } from '@overtakt/engine';

/** The thesis's error groups as a planner would tell them apart. Group 9 acts as group 8 does. */
export const CAUSE_GROUPS = [
  {
    group: 8,
    word: 'wait',
    meaning: 'One task waits, the others go on',
    example: 'a missing part',
  },
  {
    group: 4,
    word: 'repair',
    meaning: 'One task waits while a worker fixes it',
    example: 'a bad fit',
  },
  {
    group: 1,
    word: 'fix',
    meaning: 'A worker is called away, and rework follows',
    example: 'a damaged part',
  },
  {
    group: 7,
    word: 'rework',
    meaning: 'Work goes on, and rework follows',
    example: 'a scratch, a missed torque',
  },
  {
    group: 2,
    word: 'park',
    meaning: 'The car must leave the band at once',
    example: 'a leak, a safety fault',
  },
] as const satisfies readonly { group: ErrorGroup; word: string; meaning: string; example: string }[];

export const DEFAULT_GROUP: ErrorGroup = 8;
