import type { Variant } from '../plant/variant.js';
import type { Order } from '../random/cars.js';
import type { LineError } from '../random/errors.js';
import type { Hold } from '../schedule/holds.js';
import type { Budgets, Reuse } from '../schedule/reuse.js';
import { ScopeScheduler, type TimedTask } from '../schedule/scope-scheduler.js';
import { NONE } from '../work/kernel.js';
import type { PriorityRule } from '../work/priorities.js';
import type { Scope } from '../work/scope.js';

/** A car's schedule as the band sees it. Times count from the launch. */
export interface CrewWork {
  lastEnd: number;
  /** Agent time in the tasks themselves. */
  workload: number;
  holdsLeft: readonly Hold[];
  /** When each block starts. Most cars meet no error and never need it, so it is made on demand. */
  starts: Float64Array | undefined;
}

export interface Interruption {
  block: number;
  start: number;
  agents: number;
}

export interface Rescheduled extends CrewWork {
  interrupted: Interruption | undefined;
}

/** The last rescheduling for an error. A higher level has the errors of a lower one, so it often fits again. */
export interface Rescheduling {
  before: CrewWork;
  strike: number;
  resolution: number;
  after: Rescheduled;
}

/** What a car's schedule depends on, besides its errors. */
export interface Assignment {
  order: Order;
  holds: readonly Hold[];
  /** Pays for what is remembered during the car's replication. */
  passing: Budgets;
}

export interface TimedBlock {
  start: number;
  end: number;
  agents: number;
  tasks: TimedTask[];
}

/** Schedules the cars of a flexible band that have crews of one size (the thesis's §4.7). */
export class CarScheduler {
  private readonly scheduler: ScopeScheduler;

  constructor(
    readonly scope: Scope,
    rule: PriorityRule,
    readonly crewSize: number,
    private readonly slot: number,
    private readonly reuse: Reuse,
  ) {
    this.scheduler = new ScopeScheduler(scope, rule, crewSize);
  }

  /** The error-free schedule. `keepDetails` only saves making them twice; the schedule is the same either way. */
  schedule({ order: { variant }, holds }: Assignment, keepDetails: boolean): CrewWork {
    const shared = this.reuse.carSchedules && holds.length === 0;
    const known = shared ? variant.crewWork[this.slot] : undefined;
    if (known) return known;

    const { scheduler } = this;
    const work: CrewWork = {
      workload: scheduler.build(variant.options),
      lastEnd: scheduler.run(variant.options, holds),
      holdsLeft: scheduler.holdsLeft(variant.options),
      starts: undefined,
    };
    if (shared && variant.budgets.summaries.admit(120 + 60 * work.holdsLeft.length)) {
      variant.crewWork[this.slot] = work;
      if (keepDetails) work.starts = variant.budgets.details.keep(scheduler.starts);
    }
    if (keepDetails) this.keepGraph(variant);
    return work;
  }

  /** The schedule after an error that takes an agent or blocks a task. */
  reschedule(
    car: Assignment,
    before: CrewWork,
    error: LineError,
    strike: number,
    resolution: number,
  ): Rescheduled {
    const { order, passing } = car;
    const last = order.reschedulings?.get(error);
    if (last?.before === before && last.strike === strike && last.resolution === resolution)
      return last.after;

    const { scheduler } = this;
    this.load(car, before);
    const interrupted = this.strike(error, strike, resolution);
    scheduler.impose(car.holds, strike);
    const lastEnd = scheduler.graph.kernel.resume(this.crewSize, strike);
    const kept = passing.details.keep(scheduler.starts);
    const after: Rescheduled = {
      workload: before.workload,
      lastEnd,
      holdsLeft: scheduler.holdsLeft(order.variant.options),
      starts: kept ?? scheduler.starts.slice(),
      interrupted,
    };
    if (kept && this.reuse.reschedules)
      (order.reschedulings ??= new Map()).set(error, { before, strike, resolution, after });
    return after;
  }

  /** In file order. */
  timeBlocks(car: Assignment, work: CrewWork): TimedBlock[] {
    const { scheduler } = this;
    const { graph } = scheduler;
    this.load(car, work);
    const blocks = Array.from(scheduler.starts, (start, block): TimedBlock => {
      return { start, end: start + graph.kernel.duration[block]!, agents: graph.agentsOf(block), tasks: [] };
    });
    for (const timed of scheduler.timeTasks(car.order.variant.options))
      blocks[timed.block]!.tasks.push(timed);
    return blocks;
  }

  /** Cuts the loaded schedule off at the strike, and takes from it what the error takes. */
  private strike({ cause }: LineError, now: number, resolution: number): Interruption | undefined {
    const { graph } = this.scheduler;
    const { kernel } = graph;
    const newest = kernel.cutAt(now);
    if (cause.takesAgent) kernel.withdrawAgent(resolution);
    const takesBusyAgent = cause.takesAgent && kernel.agentsBusyAtCut() === this.crewSize;
    if (newest === NONE || !(cause.blocksTask || takesBusyAgent)) return undefined;

    if (cause.blocksTask) kernel.delayBlock(newest, resolution);
    const start = kernel.start[newest]!;
    kernel.start[newest] = Infinity;
    return { block: newest, start, agents: graph.agentsOf(newest) };
  }

  /** Puts a car's graph and schedule into the kernel, working out again whatever was not kept. */
  private load({ order: { variant }, holds }: Assignment, work: CrewWork): void {
    const { scheduler, slot } = this;
    const saved = variant.crewGraphs[slot];
    if (saved) scheduler.graph.restore(saved);
    else scheduler.build(variant.options);

    if (work.starts) scheduler.graph.kernel.start.set(work.starts);
    else {
      scheduler.run(variant.options, holds);
      if (work === variant.crewWork[slot]) work.starts = variant.budgets.details.keep(scheduler.starts);
    }
    this.keepGraph(variant);
  }

  private keepGraph(variant: Variant): void {
    if (this.reuse.carSchedules)
      variant.crewGraphs[this.slot] ??= variant.budgets.details.keep(this.scheduler.graph.pack());
  }
}
