import { RandomStream } from '@overtakt/engine';
import type { Problem } from './problem.js';

/** What steers one search. None of it bears on whether a result is right. */
export interface Strategy {
  /** The ends from which the line is filled, each with the order in which it tries tasks. */
  ends: { problem: Problem; order: Int32Array }[];
  /** How good it is to have each task out of the way. The state with the most goes first. */
  merits: Float64Array;
  steps: number;
  stepsPerState: number;
  /** Past this many, a state's further loads are kept only if they are its best so far. */
  loadsPerState: number;
}

interface Recipe {
  from: 'start' | 'end' | 'both';
  /** In the order of tasks, how much a long tail counts against a long time, from 0 to 1. */
  tailsFirst: number;
  /** What a long time and a long tail add to a task's merit, which is otherwise its time. */
  timeBonus: number;
  tailBonus: number;
}

/**
 * No one way suits every line, so these take turns. Small bonuses chase the least idle time, which suits lines
 * of short tasks. Large ones first get rid of the tasks that are hard to pack or that hold up others.
 */
const RECIPES: Recipe[] = [
  { from: 'both', tailsFirst: 0.8, timeBonus: 0.01, tailBonus: 0 },
  { from: 'end', tailsFirst: 0.7, timeBonus: 0.03, tailBonus: 0.1 },
  { from: 'start', tailsFirst: 0.7, timeBonus: 0.03, tailBonus: 0.1 },
  { from: 'end', tailsFirst: 0.8, timeBonus: 0.01, tailBonus: 0.005 },
  { from: 'both', tailsFirst: 0.3, timeBonus: 0.3, tailBonus: 0 },
  { from: 'start', tailsFirst: 0.8, timeBonus: 0.01, tailBonus: 0.005 },
];

const FIRST_STEPS = 1_000_000;
const FIRST_STEPS_PER_STATE = 2_000;
const FIRST_LOADS_PER_STATE = 20;
const GROWTH_PER_PASS = 1.6;
/** Enough to break ties differently in each search. */
const NOISE = 0.04;

/** Each pass through the recipes may search more widely than the last, until one search leaves nothing out. */
export function strategyFor([forward, backward]: Problem[], round: number, stations: number): Strategy {
  const { from, tailsFirst, timeBonus, tailBonus } = RECIPES[round % RECIPES.length]!;
  const growth = GROWTH_PER_PASS ** Math.floor(round / RECIPES.length);
  const problems = { start: [forward!], end: [backward!], both: [forward!, backward!] }[from];
  const { times, tails, cycle } = problems[0]!;
  const longestTail = tails.reduce((a, b) => Math.max(a, b), 1);
  const longestTime = times.reduce((a, b) => Math.max(a, b), 1);
  const random = new RandomStream(round);

  const orderFor = (problem: Problem) =>
    problem.graph.sortBy((task) => {
      const rank =
        (tailsFirst * problem.tails[task]!) / longestTail + ((1 - tailsFirst) * times[task]!) / longestTime;
      return rank * (1 + NOISE * random.next());
    });
  return {
    ends: problems.map((problem) => ({ problem, order: orderFor(problem) })),
    merits: times.map(
      (time, task) => time * (1 + (timeBonus * time) / cycle + (tailBonus * tails[task]!) / longestTail),
    ),
    // A long line needs more, or the search would never reach its last station.
    steps: Math.max(FIRST_STEPS, 20 * stations * times.length) * growth,
    stepsPerState: FIRST_STEPS_PER_STATE * Math.sqrt(growth),
    loadsPerState: FIRST_LOADS_PER_STATE * Math.sqrt(growth),
  };
}
