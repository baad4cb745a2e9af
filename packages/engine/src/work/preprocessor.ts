import { allocateGraph, type BlockGraph } from './block-graph.js';
import { CarBlocks, NONE } from './car-blocks.js';
import { Dependents } from './dependents.js';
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
  private readonly dependents: Dependents;
  private readonly priorities: Priorities;
  private readonly mostLags: number;
  private scratch: BlockGraph;

  constructor(
    readonly scope: Scope,
    rule: PriorityRule,
  ) {
    this.blocks = new CarBlocks(scope, rule === 'other-agents' ? 'station' : 'crew');
    this.dependents = new Dependents(this.blocks);
    this.priorities = new Priorities(this.dependents, rule);
    this.mostLags = scope.edges.filter(({ delay }) => delay > 0).length;
    this.scratch = this.allocate(scope.tasks.length, scope.edges.length);
  }

  /** The next call overwrites this graph, so nothing is allocated. */
  borrowGraph(options: OptionSet): BlockGraph {
    this.collect(options);
    const edges = this.dependents.count;
    if (edges > this.scratch.edge.length) this.scratch = this.allocate(this.scope.tasks.length, 2 * edges);
    return this.write(this.scratch);
  }

  /** A graph for the caller to keep. */
  createGraph(options: OptionSet): BlockGraph {
    this.collect(options);
    return this.write(this.allocate(this.dependents.blockCount, this.dependents.count));
  }

  /** For a car whose schedule got stuck: the checks cannot try every car when options are many. */
  refuseCycle(options: OptionSet): never {
    this.collect(options);
    refuseIfCyclic(this.dependents);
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

  private collect(options: OptionSet): void {
    this.blocks.select(options);
    this.dependents.collect();
  }

  private allocate(blocks: number, edges: number): BlockGraph {
    return allocateGraph(this.scope.tasks.length, blocks, edges, this.mostLags);
  }

  private write(graph: BlockGraph): BlockGraph {
    const { leader, duration, team } = this.blocks;
    const { blockCount, first, end, task, delay } = this.dependents;
    const { blockOf, edge } = graph;
    const ranked = this.priorities.rank();
    for (let block = 0; block < blockCount; block++) blockOf[ranked[block]!] = block;
    for (let place = 0; place < leader.length; place++) {
      const itsLeader = leader[place]!;
      blockOf[place] = itsLeader === NONE ? NONE : blockOf[itsLeader]!;
    }

    let edges = 0;
    let lags = 0;
    for (let block = 0; block < blockCount; block++) {
      const place = ranked[block]!;
      graph.duration[block] = duration[place]!;
      graph.team[block] = team[place]!;
      graph.firstEdge[block] = edges;
      for (let entry = first[place]!, last = end[place]!; entry < last; entry++) {
        const next = blockOf[task[entry]!]!;
        if (delay[entry] === 0) {
          edge[edges++] = next;
        } else {
          graph.lagFrom[lags] = block;
          graph.lagTo[lags] = next;
          graph.lagDelay[lags] = delay[entry]!;
          edge[edges++] = ~lags++;
        }
      }
    }
    graph.firstEdge[blockCount] = edges;
    graph.size = blockCount;
    graph.lagCount = lags;
    return graph;
  }
}
