import { quoteAll } from '@overtakt/engine';
import type { Job } from './line/band-work.js';
import type { BandBalance } from './types.js';

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const nameTasks = (jobs: readonly Job[]): string => quoteAll(jobs.map(({ task }) => task.id));

/** The result, the lower bound and whether the result is proven best, in three short sentences. */
export function describeBalance({
  goal,
  stations,
  cycleTime,
  lowerBound,
  proven,
}: Pick<BandBalance, 'goal' | 'stations' | 'cycleTime' | 'lowerBound' | 'proven'>): string {
  const bound = goal === 'stations' ? countOf(lowerBound, 'station') : `${lowerBound} s`;
  const verdict = proven ? 'Proven best.' : 'Not proven best.';
  return `${countOf(stations, 'station')} at a cycle time of ${cycleTime} s. Lower bound: ${bound}. ${verdict}`;
}
