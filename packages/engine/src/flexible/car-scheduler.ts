import type { Variant } from '../plant/variant.js';
import type { LineError } from '../random/errors.js';
import { quoteAll, refuse } from '../scenario/fault.js';
import { Arena } from '../schedule/arena.js';
import { holdsLeftBy, imposeHolds, NO_HOLDS, type Hold } from '../schedule/holds.js';
import { ListScheduler, STUCK, UNSCHEDULED } from '../schedule/list-scheduler.js';
import type { Budgets, Reuse } from '../schedule/reuse.js';
import { bytesOf, copyGraph, NONE, type BlockGraph } from '../work/block-graph.js';
import type { OptionSet } from '../work/option-set.js';
import { Preprocessor, type TimedTask } from '../work/preprocessor.js';
import type { PriorityRule } from '../work/priorities.js';
import type { Scope } from '../work/scope.js';

/** When each block starts, counted from the launch. Never changed once made, so cars can share one. */
export interface Plan {
  graph: BlockGraph;
  start: Float64Array;
}

/** A car's schedule as the band sees it. */
export interface CrewWork {
  lastEnd: number;
  /** Agent time in the tasks themselves. */
  workload: number;
  holdsLeft: readonly Hold[];
  /** Most cars meet no error and never need it, so it is made on demand. */
  plan: Plan | undefined;
}

export interface Interruption {
  block: number;
  start: number;
  agents: number;
}

export interface Rescheduled extends CrewWork {
  interrupted: Interruption | undefined;
}

/** What a car's schedule depends on, besides its errors. */
export interface Assignment {
  variant: Variant;
  holds: readonly Hold[];
  /** Stands for the car's replication, and pays for what is remembered during it. */
  passing: Budgets;
}

interface Remembered {
  before: CrewWork;
  strike: number;
  resolution: number;
  after: Rescheduled;
}

/** Schedules the cars of a flexible band that have crews of one size (the thesis's §4.7). */
export class CarScheduler {
  private readonly preprocessor: Preprocessor;
  private readonly scheduler: ListScheduler;
  private readonly scratch: Float64Array;
  private readonly taskWorkload: Float64Array;
  /** The last rescheduling for each error. A higher level has the errors of a lower one, so it often fits. */
  private readonly remembered = new Map<LineError, Remembered>();
  /** Holds the plans that only this replication needs. */
  private readonly arena = new Arena();
  private rememberedPaidBy: Budgets | undefined;

  constructor(
    readonly scope: Scope,
    rule: PriorityRule,
    readonly crewSize: number,
    private readonly slot: number,
    private readonly reuse: Reuse,
  ) {
    this.preprocessor = new Preprocessor(scope, rule);
    const { teams } = this.preprocessor.blocks;
    this.scheduler = new ListScheduler(scope.tasks.length, teams, crewSize);
    this.scratch = new Float64Array(scope.tasks.length);
    this.taskWorkload = new Float64Array(scope.tasks.map((task) => task.duration * task.agents.length));
  }

  /** The error-free schedule. `keepPlan` only saves making it twice; the schedule is the same either way. */
  schedule(car: Assignment, keepPlan: boolean): CrewWork {
    const { variant, holds, passing } = car;
    if (this.rememberedPaidBy !== passing) this.forgetReplication(passing);
    const shared = this.reuse.carSchedules && holds.length === 0;
    const known = shared ? variant.crewWork[this.slot] : undefined;
    if (known) return known;

    const { graph, start } = keepPlan
      ? this.createPlan(car)
      : { graph: this.preprocessor.borrowGraph(variant.options), start: this.scratch };
    const work: CrewWork = {
      lastEnd: this.run(car, graph, start),
      workload: this.workloadOf(graph),
      holdsLeft: holdsLeftBy(this.scope, variant.options, graph, start),
      plan: keepPlan ? { graph, start } : undefined,
    };
    if (shared && variant.budgets.summaries.admit(120 + 60 * work.holdsLeft.length)) {
      const fits = !work.plan || variant.budgets.details.admit(bytesOfPlan(work.plan));
      variant.crewWork[this.slot] = fits ? work : { ...work, plan: undefined };
    }
    return work;
  }

  /** The schedule after an error that takes an agent or blocks a task. Times count from the launch. */
  reschedule(
    car: Assignment,
    before: CrewWork,
    error: LineError,
    strike: number,
    resolution: number,
  ): Rescheduled {
    const last = this.remembered.get(error);
    if (last?.before === before && last.strike === strike && last.resolution === resolution)
      return last.after;

    const { graph, start: planned } = this.planOf(car, before);
    const start = this.arena.take(graph.size);
    const { busy, newest } = this.cutAt(graph, planned, strike, start);
    const { blocksTask, takesAgent } = error.cause;
    let interrupted: Interruption | undefined;
    if (newest !== NONE && (blocksTask || (takesAgent && busy === this.crewSize))) {
      interrupted = { block: newest, start: start[newest]!, agents: this.agentsOf(graph, newest) };
      start[newest] = UNSCHEDULED;
      if (blocksTask) this.scheduler.delayBlock(newest, resolution);
    }
    this.impose(car, graph, strike);
    if (takesAgent) this.scheduler.withdrawAgent(resolution);
    const after: Rescheduled = {
      lastEnd: this.scheduler.resume(graph, start, strike),
      workload: before.workload,
      holdsLeft: holdsLeftBy(this.scope, car.variant.options, graph, start),
      plan: { graph, start },
      interrupted,
    };
    const graphIsPaidFor = before.plan !== undefined && before === car.variant.crewWork[this.slot];
    const bytes = graphIsPaidFor ? start.byteLength + 400 : bytesOfPlan({ graph, start });
    if (this.reuse.reschedules && car.passing.details.admit(bytes)) {
      this.remembered.set(error, { before, strike, resolution, after });
    }
    return after;
  }

  planOf(car: Assignment, work: CrewWork): Plan {
    if (work.plan) return work.plan;
    const plan = this.createPlan(car);
    this.run(car, plan.graph, plan.start);
    if (car.variant.budgets.details.admit(bytesOfPlan(plan))) work.plan = plan;
    return plan;
  }

  timeTasks(car: Assignment, { graph, start }: Plan): TimedTask[] {
    return this.preprocessor.timeTasks(car.variant.options, graph, start);
  }

  agentsOf(graph: BlockGraph, block: number): number {
    return this.preprocessor.blocks.teams.sizes[graph.team[block]!]!;
  }

  private forgetReplication(next: Budgets): void {
    this.remembered.clear();
    this.arena.reset();
    this.rememberedPaidBy = next;
  }

  private createPlan({ variant, passing }: Assignment): Plan {
    const allocate = (length: number) =>
      variant.budgets === passing ? this.arena.take(length) : new Float64Array(length);
    const graph = copyGraph(this.preprocessor.borrowGraph(variant.options), allocate);
    return { graph, start: allocate(graph.size) };
  }

  /** Copies the starts up to `now`. Of the blocks running then, finds the one with the least progress. */
  private cutAt(
    graph: BlockGraph,
    planned: Float64Array,
    now: number,
    start: Float64Array,
  ): { busy: number; newest: number } {
    const { size, duration } = graph;
    let busy = 0;
    let newest = NONE;
    for (let block = 0; block < size; block++) {
      const began = planned[block]!;
      start[block] = began > now ? UNSCHEDULED : began;
      if (began <= now && began + duration[block]! > now) {
        busy += this.agentsOf(graph, block);
        if (newest === NONE || began > start[newest]!) newest = block;
      }
    }
    return { busy, newest };
  }

  private impose({ holds }: Assignment, graph: BlockGraph, from: number): void {
    imposeHolds(
      this.scheduler,
      this.scope,
      graph,
      holds.length === 0 ? NO_HOLDS : holds.filter(({ until }) => until > from),
    );
  }

  private run(car: Assignment, graph: BlockGraph, start: Float64Array): number {
    this.impose(car, graph, 0);
    const lastEnd = this.scheduler.run(graph, start);
    return lastEnd === STUCK ? this.refuseStuck(car.variant.options, graph) : lastEnd;
  }

  private workloadOf({ blockOf }: BlockGraph): number {
    const { taskWorkload } = this;
    let workload = 0;
    // The sign bit tells a block from `NONE` without a branch.
    for (let task = 0; task < blockOf.length; task++)
      workload += (~blockOf[task]! >>> 31) * taskWorkload[task]!;
    return workload;
  }

  /** The checks cannot try every car when options are many, so a rare one can still fail here. */
  private refuseStuck(options: OptionSet, graph: BlockGraph): never {
    for (let block = 0; block < graph.size; block++) {
      const agents = this.agentsOf(graph, block);
      if (agents <= this.crewSize) continue;
      const members = this.scope.tasks.filter((_, task) => graph.blockOf[task] === block);
      refuse(
        ['product', 'tasks', members[0]!.index],
        `the block of ${quoteAll(members.map(({ id }) => id))} needs ${agents} agents at once, ` +
          `more than the crew of ${this.crewSize}`,
      );
    }
    return this.preprocessor.refuseCycle(options);
  }
}

const bytesOfPlan = ({ graph, start }: Plan) => bytesOf(graph) + start.byteLength;
