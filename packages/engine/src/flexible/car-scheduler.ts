import { makeRoom } from '../plant/variant.js';
import type { Order } from '../random/cars.js';
import type { LineError } from '../random/errors.js';
import type { Copy } from '../schedule/arena.js';
import { HOLD_BYTES, type Hold } from '../schedule/holds.js';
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
  /** When each block starts. Most cars meet no error and never need it, and it can always be worked out again. */
  starts: Copy | undefined;
  /** What made it out of an earlier schedule, unless it is the error-free one. */
  change: Change | undefined;
}

interface Change {
  before: CrewWork;
  error: LineError;
  strike: number;
  resolution: number;
}

export interface Interruption {
  block: number;
  start: number;
  agents: number;
}

export interface Rescheduled extends CrewWork {
  change: Change;
  interrupted: Interruption | undefined;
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

const RESCHEDULED_BYTES = 400;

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
  schedule(car: Assignment, keepDetails: boolean): CrewWork {
    const { variant } = car.order;
    const shared = this.reuse.carSchedules && car.holds.length === 0;
    const known = shared ? variant.crewWork[this.slot] : undefined;
    if (known) return known;

    const { scheduler } = this;
    const workload = scheduler.build(variant.options);
    const lastEnd = scheduler.run(variant.options, car.holds);
    const holdsLeft = scheduler.holdsLeft(variant.options, lastEnd);
    const work: CrewWork = { workload, lastEnd, holdsLeft, starts: undefined, change: undefined };
    if (shared && makeRoom(car.order, 120 + HOLD_BYTES * holdsLeft.length, car.passing))
      car.order.variant.crewWork[this.slot] = work;
    if (keepDetails) {
      this.keepGraph(car);
      this.keepStarts(car, work);
    }
    return work;
  }

  /** The schedule after an error that takes an agent or blocks a task. */
  reschedule(car: Assignment, change: Change): Rescheduled {
    const { order, passing } = car;
    const { before, error, strike, resolution } = change;
    const last = order.rescheduled?.get(error);
    if (
      last?.change.before === before &&
      last.change.strike === strike &&
      last.change.resolution === resolution
    )
      return last;

    this.load(car, before);
    const interrupted = this.interrupt(change);
    const lastEnd = this.scheduler.resume(car.holds, strike);
    const after: Rescheduled = {
      workload: before.workload,
      lastEnd,
      holdsLeft: this.scheduler.holdsLeft(order.variant.options, lastEnd),
      starts: passing.starts.keep(this.scheduler.starts, Float64Array),
      change,
      interrupted,
    };
    if (
      this.reuse.reschedules &&
      passing.summaries.admit(RESCHEDULED_BYTES + HOLD_BYTES * after.holdsLeft.length)
    )
      (order.rescheduled ??= new Map()).set(error, after);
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
  private interrupt({ error: { cause }, strike, resolution }: Change): Interruption | undefined {
    const { graph } = this.scheduler;
    const { kernel } = graph;
    const newest = kernel.cutAt(strike);
    if (cause.takesAgent) kernel.withdrawAgent(resolution);
    const takesBusyAgent = cause.takesAgent && kernel.agentsBusyAtCut() === this.crewSize;
    if (newest === NONE || !(cause.blocksTask || takesBusyAgent)) return undefined;

    if (cause.blocksTask) kernel.delayBlock(newest, resolution);
    const start = kernel.start[newest]!;
    kernel.start[newest] = Infinity;
    return { block: newest, start, agents: graph.agentsOf(newest) };
  }

  /** Puts a car's graph and schedule into the kernel, working out again whatever was not kept. */
  private load(car: Assignment, work: CrewWork): void {
    const { scheduler } = this;
    const { options, crewGraphs } = car.order.variant;
    const graph = crewGraphs[this.slot]?.values;
    if (graph) scheduler.graph.restore(options, graph);
    else {
      scheduler.build(options);
      this.keepGraph(car);
    }

    const toRepeat: Change[] = [];
    for (; work.change && !work.starts?.values; work = work.change.before) toRepeat.push(work.change);
    const starts = work.starts?.values;
    if (starts) scheduler.graph.kernel.start.set(starts);
    else {
      scheduler.run(options, car.holds);
      this.keepStarts(car, work);
    }
    for (const change of toRepeat.reverse()) {
      this.interrupt(change);
      scheduler.resume(car.holds, change.strike);
    }
  }

  private keepGraph({ order: { variant }, passing }: Assignment): void {
    if (!this.reuse.carSchedules || variant.crewGraphs[this.slot]?.values) return;
    variant.crewGraphs[this.slot] = this.scheduler.graph.saveTo(variant.budgets.graphs, passing.graphs);
  }

  private keepStarts({ order: { variant }, passing }: Assignment, errorFree: CrewWork): void {
    const { starts } = this.scheduler;
    // Microseconds fit in half the room for up to 71 minutes.
    const width = errorFree.lastEnd < 2 ** 32 ? Uint32Array : Float64Array;
    const lasts = errorFree === variant.crewWork[this.slot];
    errorFree.starts =
      (lasts ? variant.budgets.starts.keep(starts, width) : undefined) ?? passing.starts.keep(starts, width);
  }
}
