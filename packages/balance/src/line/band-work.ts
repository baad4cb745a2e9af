import { DEFAULT_AGENT, type Constraint, type Product, type Task } from '@overtakt/engine';
import { toTicks } from '../time.js';
import type { ShareOf } from './shares.js';

/** A task as the balancer counts it. */
export interface Job {
  task: Task;
  /** Its place among the product's tasks. */
  index: number;
  time: number;
  agents: readonly string[];
  /** The station that it must stay at, from 0. */
  fixedAt: number | undefined;
  /** What is left of delays from earlier bands when the car enters this one. */
  notBefore: number;
  /** If `time` is a mean: cars that meet a condition, as `chance` of them do, take `extra` longer than others. */
  variation: { condition: string; chance: number; extra: number } | undefined;
}

/** A constraint between two jobs, by their places in the band. */
export interface Link {
  type: Constraint['type'];
  from: number;
  to: number;
  delay: number;
}

export interface BandWork {
  jobs: Job[];
  links: Link[];
}

export const bandOf = (task: Pick<Task, 'band'>): number => task.band ?? 1;

/**
 * One band's tasks and constraints, with times scaled by their shares. `secondsSince` tells how long ago a
 * task of an earlier band ended, at the least, when its car enters this one.
 */
export function workOfBand(
  product: Product,
  band: number,
  shareOf: ShareOf,
  secondsSince: (task: Task) => number,
): BandWork {
  const jobs: Job[] = [];
  const places = new Map<string, number>();
  product.tasks.forEach((task, index) => {
    if (bandOf(task) !== band) return;
    places.set(task.id, jobs.length);
    jobs.push({
      task,
      index,
      time: toTicks(task.duration * shareOf(task)),
      agents: task.agents ?? [DEFAULT_AGENT],
      fixedAt: task.fixed && task.station !== undefined ? task.station - 1 : undefined,
      notBefore: 0,
      variation: variationOf(task, shareOf),
    });
  });

  const tasks = new Map(product.tasks.map((task) => [task.id, task]));
  const links: Link[] = [];
  for (const constraint of product.constraints) {
    const source = tasks.get(constraint.from);
    const from = places.get(constraint.from);
    const to = places.get(constraint.to);
    if (!source || to === undefined) continue;
    const job = jobs[to]!;
    const delay = constraint.delay ? toTicks(constraint.delay * shareOf(constraint, source, job.task)) : 0;
    if (from !== undefined) links.push({ type: constraint.type, from, to, delay });
    else job.notBefore = Math.max(job.notBefore, delay - toTicks(secondsSince(source)));
  }
  // Ties are broken by the order of the tasks alone: an exported table does not keep that of the constraints.
  links.sort((a, b) => a.from - b.from || a.to - b.to || a.delay - b.delay || a.type.localeCompare(b.type));
  return { jobs, links };
}

function variationOf(task: Task, shareOf: ShareOf): Job['variation'] {
  const share = shareOf(task);
  if (share === 0 || share === 1) return undefined;
  const { when = [], unless = [] } = task;
  // A stand-in for an option goes under the option's own condition, where the two offset each other.
  const isStandIn = when.length === 0 && unless.length === 1;
  const condition = isStandIn ? { when: unless, unless: [] } : { when, unless };
  const extra = toTicks(isStandIn ? -task.duration : task.duration);
  return { condition: JSON.stringify(condition), chance: shareOf(condition), extra };
}
