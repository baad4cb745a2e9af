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
export const RECIPES: Recipe[] = [
  { from: 'both', tailsFirst: 0.8, timeBonus: 0.01, tailBonus: 0 },
  { from: 'end', tailsFirst: 0.7, timeBonus: 0.03, tailBonus: 0.1 },
  { from: 'start', tailsFirst: 0.7, timeBonus: 0.03, tailBonus: 0.1 },
  { from: 'end', tailsFirst: 0.8, timeBonus: 0.01, tailBonus: 0.005 },
  { from: 'both', tailsFirst: 0.3, timeBonus: 0.3, tailBonus: 0 },
  { from: 'start', tailsFirst: 0.8, timeBonus: 0.01, tailBonus: 0.005 },
];

export const P = { first: 1e6, growth: 1.6, dives: 30, loads: 8, noise: 0.2, R: RECIPES, pow: 0.5 };

/** Each pass through the recipes may search more widely than the last, until one search leaves nothing out. */
export function strategyFor([forward, backward]: Problem[], round: number, stations: number): Strategy {
  const { from, tailsFirst, timeBonus, tailBonus } = P.R[round % P.R.length]!;
  const growth = P.growth ** Math.floor(round / P.R.length);
  const problems = { start: [forward!], end: [backward!], both: [forward!, backward!] }[from];
  const { times, tails, cycle } = problems[0]!;
  const longestTail = tails.reduce((a, b) => Math.max(a, b), 1);
  const longestTime = times.reduce((a, b) => Math.max(a, b), 1);
  const random = new RandomStream(round);

  const orderFor = (problem: Problem) =>
    problem.graph.sortBy((task) => {
      const rank = (tailsFirst * problem.tails[task]!) / longestTail + ((1 - tailsFirst) * times[task]!) / longestTime;
      return rank * (1 + P.noise * random.next());
    });
  const stepsPerState = P.first / 1500 * growth ** P.pow * 30 / P.dives;
  return {
    ends: problems.map((problem) => ({ problem, order: orderFor(problem) })),
    merits: times.map((time, task) => time * (1 + (timeBonus * time) / cycle + (tailBonus * tails[task]!) / longestTail)),
    steps: Math.max(P.first, 20 * stations * times.length) * growth,
    stepsPerState,
    loadsPerState: P.loads * growth ** P.pow,
  };
}
