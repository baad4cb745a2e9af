import { NONE, type BlockGraph } from './block-graph.js';
import { CarBlocks } from './car-blocks.js';
import { GraphBuilder } from './graph-builder.js';
import type { OptionSet } from './option-set.js';
import { Priorities, type PriorityRule } from './priorities.js';
import type { CompiledTask } from './product.js';
import type { Scope } from './scope.js';
import { refuseIfCyclic } from './topology.js';

/** A task with its times as it was finally done. */
export interface TimedTask {
  task: CompiledTask;
  block: number;
  start: number;
  end: number;
}

/** Turns a car's options into the graph of its blocks in one scope (the thesis's §3.5 and §4.5). */
export class Preprocessor {
  readonly blocks: CarBlocks;
  private readonly builder: GraphBuilder;
  private readonly priorities: Priorities;

  constructor(
    readonly scope: Scope,
    rule: PriorityRule,
  ) {
    const atStation = rule === 'other-agents';
    this.blocks = new CarBlocks(scope, atStation ? 'station' : 'crew');
    this.builder = new GraphBuilder(this.blocks, atStation ? 'task' : 'block');
    this.priorities = new Priorities(this.builder, rule);
  }

  /** The next call overwrites this graph; `copyGraph` makes one to keep. */
  borrowGraph(options: OptionSet): BlockGraph {
    const graph = this.builder.build(options);
    this.priorities.rank();
    return graph;
  }

  /** For a car whose schedule got stuck: the checks cannot try every car when options are many. */
  refuseCycle(options: OptionSet): never {
    this.builder.build(options);
    refuseIfCyclic(this.builder);
    throw new Error('A schedule got stuck although its graph has no cycle.');
  }

  /** The car's tasks in file order, given when each block starts. */
  timeTasks(options: OptionSet, { blockOf }: BlockGraph, start: Float64Array): TimedTask[] {
    this.blocks.select(options);
    const timed: TimedTask[] = [];
    this.scope.tasks.forEach((task, place) => {
      const block = blockOf[place]!;
      if (block === NONE) return;
      const taskStart = start[block]! + this.blocks.offset[place]!;
      timed.push({ task, block, start: taskStart, end: taskStart + task.duration });
    });
    return timed;
  }
}
