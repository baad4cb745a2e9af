import { CarBlocks } from '../work/car-blocks.js';
import { CarGraph } from '../work/car-graph.js';
import { sortOrRefuseCycle } from '../work/cycles.js';
import { NONE } from '../work/kernel.js';
import type { OptionSet } from '../work/option-set.js';
import { buildRanked, type PriorityRule } from '../work/priorities.js';
import { holds as conditionHolds, type CompiledTask } from '../work/product.js';
import type { Scope } from '../work/scope.js';
import { quoteAll, refuse } from '../scenario/fault.js';
import { NO_HOLDS, type Hold } from './holds.js';

/** A task with its times as it was finally done. */
export interface TimedTask {
  task: CompiledTask;
  block: number;
  start: number;
  end: number;
}

const STUCK = -1;

/**
 * Schedules the cars of one scope in the kernel, one at a time: `build` or restore the car's graph, `run`, and
 * read the schedule before the next car comes.
 */
export class ScopeScheduler {
  readonly graph: CarGraph;

  /** Without a `crew` size, blocks need the agents that they name. */
  constructor(
    readonly scope: Scope,
    private readonly rule: PriorityRule,
    private readonly crew?: number,
  ) {
    const atStation = crew === undefined;
    const blocks = new CarBlocks(scope, atStation ? 'station' : 'crew');
    this.graph = new CarGraph(blocks, atStation ? 'tasks' : 'blocks');
  }

  /** Returns the agent time that the car's tasks take. */
  build(options: OptionSet): number {
    return buildRanked(this.graph, options, this.rule);
  }

  /** Schedules the graph from time 0. Returns the last end. */
  run(options: OptionSet, holds: readonly Hold[]): number {
    this.impose(holds, 0);
    const lastEnd = this.graph.kernel.schedule(this.agents);
    return lastEnd === STUCK ? this.refuseStuck(options) : lastEnd;
  }

  /** Schedules again what a cut at `now` took off. Returns the last end. */
  resume(holds: readonly Hold[], now: number): number {
    this.impose(holds, now);
    return this.graph.kernel.resume(this.agents, now);
  }

  /** By block. A view of the kernel's memory, to be copied at once. */
  get starts(): Float64Array {
    return this.graph.kernel.start.subarray(0, this.graph.size);
  }

  /** Infinity for a task that the car lacks. */
  blockStartOf(task: CompiledTask): number {
    const block = this.graph.blockOf(task);
    return block === NONE ? Infinity : this.graph.kernel.start[block]!;
  }

  /**
   * The holds that the schedule puts on later scopes, in its own time, the longest first. No car leaves before its
   * `lastEnd`, so those that are over by then are left out.
   */
  holdsLeft(options: OptionSet, lastEnd: number): readonly Hold[] {
    const { delaysOut, delayOutSource } = this.scope;
    if (delaysOut.length === 0) return NO_HOLDS;
    const { blockOf, start, duration } = this.graph.kernel;
    const left: Hold[] = [];
    for (let index = 0; index < delaysOut.length; index++) {
      const block = blockOf[delayOutSource[index]!]!;
      if (block === NONE) continue;
      const { to, delay, condition } = delaysOut[index]!;
      const until = start[block]! + duration[block]! + delay;
      if (until > lastEnd && conditionHolds(condition, options)) left.push({ task: to, until });
    }
    return left.length === 0 ? NO_HOLDS : left.sort((a, b) => b.until - a.until);
  }

  /** The car's tasks in file order. */
  timeTasks(options: OptionSet): TimedTask[] {
    const { blocks, kernel } = this.graph;
    blocks.select(options);
    const timed: TimedTask[] = [];
    this.scope.tasks.forEach((task, place) => {
      const block = kernel.blockOf[place]!;
      if (block === NONE) return;
      const start = kernel.start[block]! + blocks.offset[place]!;
      timed.push({ task, block, start, end: start + task.duration });
    });
    return timed;
  }

  private get agents(): number {
    return this.crew ?? this.graph.blocks.teams.agentCount;
  }

  private impose(holds: readonly Hold[], now: number): void {
    for (const { task, until } of holds) {
      const block = this.graph.blockOf(task);
      if (block !== NONE && until > now) this.graph.kernel.delayBlock(block, until);
    }
  }

  /** The checks cannot try every car when options are many, so a rare one can still fail here. */
  private refuseStuck(options: OptionSet): never {
    const { graph, crew = Infinity } = this;
    graph.build(options);
    for (let block = 0; block < graph.size; block++) {
      const agents = graph.agentsOf(block);
      if (agents <= crew) continue;
      const members = graph.membersOf(block);
      refuse(
        ['product', 'tasks', members[0]!.index],
        `the block of ${quoteAll(members.map(({ id }) => id))} needs ${agents} agents at once, ` +
          `more than the crew of ${crew}`,
      );
    }
    sortOrRefuseCycle(graph);
    throw new Error('A schedule got stuck although its graph has no cycle.');
  }
}
