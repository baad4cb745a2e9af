import { refuse } from '../scenario/fault.js';
import { LIMITS } from '../scenario/limits.js';
import { allocateGraph, NONE, type BlockGraph } from './block-graph.js';
import type { CarBlocks } from './car-blocks.js';
import type { OptionSet } from './option-set.js';
import { refuseContradiction } from './rigid-block.js';

/**
 * Numbers one car's blocks and links each to those that wait for it: directly, or through tasks that the car
 * lacks. Each car overwrites the last one's graph, so nothing is allocated.
 *
 * Which tasks a car has is as good as random, and a branch on it is often mispredicted. So the loops here write
 * each candidate into the next free place and then add 0 or 1 to the count.
 */
export class GraphBuilder {
  /** Without its ranks. */
  graph: BlockGraph;
  /** By block: the task that leads it, and how many dependents it has. */
  readonly leaders: Int32Array;
  readonly dependents: Int32Array;
  /** By edge: the task that it leads to. */
  edgeTask: Int32Array;

  /** Tasks that agree in this are one dependent. */
  private readonly dependentKey: Int32Array;
  private readonly seenFrom: Int32Array;
  private readonly toVisit: Int32Array;

  constructor(
    readonly blocks: CarBlocks,
    countsAsDependent: 'block' | 'task',
  ) {
    const { tasks, edges } = blocks.scope;
    // One spare place in each, for the candidate after the last.
    this.graph = this.allocate(2 * edges.length + 1);
    this.edgeTask = new Int32Array(this.graph.edge.length);
    this.leaders = new Int32Array(tasks.length + 1);
    this.toVisit = new Int32Array(tasks.length + 1);
    this.dependents = new Int32Array(tasks.length);
    this.seenFrom = new Int32Array(tasks.length);
    this.dependentKey = countsAsDependent === 'block' ? blocks.leader : blocks.leader.map((_, task) => task);
  }

  build(options: OptionSet): BlockGraph {
    this.blocks.select(options);
    this.numberBlocks();
    while (!this.linkBlocks()) {
      this.graph = this.allocate(2 * this.edgeTask.length);
      this.edgeTask = new Int32Array(this.graph.edge.length);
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
      // A leader comes before its members, so this reads the number that was just or earlier written.
      blockOf[task] = size;
      blockOf[task] = blockOf[leader[task]!]! | (present - 1);
      size += present & +(leader[task] === task);
    }
    graph.size = size;
  }

  /** Returns false if the edges do not fit. */
  private linkBlocks(): boolean {
    const { graph, leaders, dependents, dependentKey, edgeTask, toVisit } = this;
    const { size, blockOf, edge, firstEdge: blockEdges } = graph;
    const { nextMember, applies } = this.blocks;
    const { firstEdge, edgeTarget, edgeCondition, edgeDelay } = this.blocks.scope;
    const seenFrom = this.seenFrom.fill(NONE);
    let edges = 0;
    let lags = 0;
    let steps = 0;
    for (let block = 0; block < size; block++) {
      const leader = leaders[block]!;
      const before = edges - lags;
      blockEdges[block] = edges;
      for (let member = leader; member !== NONE; member = nextMember[member]!) {
        // The member itself, then each absent task that its order passes through.
        for (let task = member, visited = 0, found = 0; ; task = toVisit[visited++]!) {
          const first = firstEdge[task]!;
          const last = firstEdge[task + 1]!;
          if ((steps += last - first) > LIMITS.constraintsPerCar) refuseTooMany();
          if (edges + 2 * (last - first) >= edge.length) return false;
          for (let step = first; step < last; step++) {
            if (applies[edgeCondition[step]!] === 0) continue;
            const target = edgeTarget[step]!;
            const next = blockOf[target]!;
            if (next === block && target !== member) {
              this.checkInside(member, target, task === member ? edgeDelay[step]! : 0, step);
              continue;
            }
            // A dependent counts once for the block. An absent task is visited once for each member.
            const absent = next >>> 31;
            const seer = leader + absent * (member - leader);
            const isNew = +(seenFrom[dependentKey[target]!] !== seer);
            seenFrom[dependentKey[target]!] = seer;
            toVisit[found] = target;
            found += isNew & absent;
            edge[edges] = next;
            edgeTask[edges] = target;
            edges += isNew & (absent ^ 1);
            // Order passes through an absent task; a delay does not.
            if (edgeDelay[step]! > 0 && task === member && absent === 0) {
              graph.lagFrom[lags] = block;
              graph.lagTo[lags] = next;
              graph.lagDelay[lags] = edgeDelay[step]!;
              edge[edges++] = ~lags++;
            }
          }
          if (visited === found) break;
        }
      }
      dependents[block] = edges - lags - before;
    }
    blockEdges[size] = edges;
    graph.lagCount = lags;
    return true;
  }

  /** Order between two members of a block needs no scheduling, but their offsets must already give it. */
  private checkInside(source: number, target: number, delay: number, step: number): void {
    const { offset, scope } = this.blocks;
    const needed = scope.tasks[source]!.duration + delay;
    const actual = offset[target]! - offset[source]!;
    if (actual >= needed) return;
    refuseContradiction(scope.edges[step]!, scope.tasks[source]!, scope.tasks[target]!, needed, actual);
  }
}

function refuseTooMany(): never {
  refuse(
    ['product', 'constraints'],
    `order passes through absent tasks along more than ${LIMITS.constraintsPerCar} constraints of one car, ` +
      'which is the limit; make a task that joins many others unconditional',
  );
}
