import { LIMITS } from '../scenario/limits.js';
import { allocateGraph, type BlockGraph } from './block-graph.js';
import type { CarBlocks } from './car-blocks.js';
import {
  DependentLists,
  FIRST_TASK,
  LAG_COUNT,
  refuseTooManySteps,
  STEPS,
  TASK_COUNT,
} from './dependent-lists.js';
import type { OptionSet } from './option-set.js';

/** Numbers one car's blocks and links each to its dependents. Each car overwrites the last one's graph. */
export class GraphBuilder {
  /** Without its ranks. */
  graph: BlockGraph;
  /** By block: the task that leads it, and how many dependents it has. */
  readonly leaders: Int32Array;
  readonly dependents: Int32Array;
  readonly lists: DependentLists;

  constructor(
    readonly blocks: CarBlocks,
    countsAsDependent: 'block' | 'task',
  ) {
    const { tasks, edges } = blocks.scope;
    this.graph = this.allocate(2 * edges.length);
    this.leaders = new Int32Array(tasks.length + 1);
    this.dependents = new Int32Array(tasks.length);
    this.lists = new DependentLists(blocks, countsAsDependent === 'block');
  }

  build(options: OptionSet): BlockGraph {
    this.blocks.select(options);
    this.numberBlocks();
    while (!this.linkBlocks()) {
      this.graph = this.allocate(2 * this.graph.edge.length);
      this.numberBlocks();
    }
    return this.graph;
  }

  private allocate(edgeRoom: number): BlockGraph {
    const { tasks, edges } = this.blocks.scope;
    return allocateGraph(
      tasks.length,
      tasks.length + 1,
      edgeRoom,
      edges.filter(({ delay }) => delay > 0).length,
    );
  }

  /** A branch on whether a car has a task is often mispredicted, so each is written, and counted if it leads. */
  private numberBlocks(): void {
    const { leaders, graph } = this;
    const { applies, leader, duration, team } = this.blocks;
    const { taskCondition } = this.blocks.scope;
    const { blockOf, duration: blockDuration, team: blockTeam } = graph;
    let size = 0;
    for (let task = 0; task < leader.length; task++) {
      const present = applies[taskCondition[task]!]!;
      leaders[size] = task;
      blockDuration[size] = duration[task]!;
      blockTeam[size] = team[task]!;
      // A leader comes before its members, so theirs is already numbered.
      if (leader[task] === task) {
        blockOf[task] = size | (present - 1);
        size += present;
      } else blockOf[task] = blockOf[leader[task]!]!;
    }
    graph.size = size;
  }

  /** Returns false if the edges do not fit. */
  private linkBlocks(): boolean {
    const { graph, leaders, dependents, lists } = this;
    const { size, blockOf, edge, firstEdge } = graph;
    const { edgeTarget, edgeDelay } = this.blocks.scope;
    let edges = 0;
    let lags = 0;
    let steps = 0;
    for (let block = 0; block < size; block++) {
      const list = lists.find(leaders[block]!);
      const { cells } = lists;
      const taskCount = cells[list + TASK_COUNT]!;
      const lagCount = cells[list + LAG_COUNT]!;
      if ((steps += cells[list + STEPS]!) > LIMITS.constraintsPerCar) refuseTooManySteps();
      if (edges + taskCount + lagCount > edge.length) return false;
      firstEdge[block] = edges;
      dependents[block] = taskCount;
      let place = list + FIRST_TASK;
      for (const end = place + taskCount; place < end; place++) edge[edges++] = blockOf[cells[place]!]!;
      for (const end = place + lagCount; place < end; place++) {
        graph.lagFrom[lags] = block;
        graph.lagTo[lags] = blockOf[edgeTarget[cells[place]!]!]!;
        graph.lagDelay[lags] = edgeDelay[cells[place]!]!;
        edge[edges++] = ~lags++;
      }
    }
    firstEdge[size] = edges;
    graph.lagCount = lags;
    return true;
  }
}
