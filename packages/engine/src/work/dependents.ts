import { refuse } from '../scenario/fault.js';
import { LIMITS } from '../scenario/limits.js';
import { NONE, type CarBlocks } from './car-blocks.js';
import { refuseContradiction } from './rigid-block.js';

/**
 * For each block of one car, the tasks outside it that wait for it: directly, or through tasks that the car
 * lacks. A task can be listed more than once. `collect` overwrites the lists for the next car.
 */
export class Dependents {
  /** The leaders of the car's blocks, in file order. */
  readonly leaders: Int32Array;
  blockCount = 0;
  /** The dependents of leader l are at `first[l]` up to `end[l]`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  task: Int32Array;
  delay: Float64Array;
  count = 0;

  private readonly toVisit: Int32Array;
  private readonly visitedFrom: Int32Array;
  private stepsLeft = 0;

  constructor(readonly blocks: CarBlocks) {
    const { tasks, edges } = blocks.scope;
    this.leaders = new Int32Array(tasks.length);
    this.first = new Int32Array(tasks.length);
    this.end = new Int32Array(tasks.length);
    this.task = new Int32Array(edges.length);
    this.delay = new Float64Array(edges.length);
    this.toVisit = new Int32Array(tasks.length);
    this.visitedFrom = new Int32Array(tasks.length);
  }

  collect(): void {
    const { leader, nextMember, applies } = this.blocks;
    const { firstEdge, edgeTarget, edgeCondition, edgeDelay } = this.blocks.scope;
    this.visitedFrom.fill(NONE);
    this.stepsLeft = LIMITS.constraintsPerCar;
    this.blockCount = this.count = 0;
    for (let block = 0; block < leader.length; block++) {
      if (leader[block] !== block) continue;
      this.leaders[this.blockCount++] = block;
      this.first[block] = this.count;
      for (let member = block; member !== NONE; member = nextMember[member]!) {
        for (let edge = firstEdge[member]!, last = firstEdge[member + 1]!; edge < last; edge++) {
          if (applies[edgeCondition[edge]!] === 0) continue;
          const target = edgeTarget[edge]!;
          const targetBlock = leader[target];
          if (targetBlock === NONE) this.passThrough(member, edge);
          else if (targetBlock === block) this.checkInside(member, target, edgeDelay[edge]!, edge);
          else this.add(target, edgeDelay[edge]!);
        }
      }
      this.end[block] = this.count;
    }
  }

  private add(task: number, delay: number): void {
    if (this.count === this.task.length) this.grow();
    this.task[this.count] = task;
    this.delay[this.count++] = delay;
  }

  /** Follows an edge to an absent task on to the tasks that the car has. Order carries over; delays do not. */
  private passThrough(source: number, firstStep: number): void {
    const { toVisit, visitedFrom } = this;
    const { leader, applies } = this.blocks;
    const { firstEdge, edgeTarget, edgeCondition } = this.blocks.scope;
    let waiting = 0;
    const absent = edgeTarget[firstStep]!;
    if (visitedFrom[absent] === source) return;
    visitedFrom[absent] = source;
    toVisit[waiting++] = absent;
    while (waiting > 0) {
      const task = toVisit[--waiting]!;
      const last = firstEdge[task + 1]!;
      if ((this.stepsLeft -= last - firstEdge[task]!) < 0) refuseTooMany();
      for (let edge = firstEdge[task]!; edge < last; edge++) {
        const target = edgeTarget[edge]!;
        if (applies[edgeCondition[edge]!] === 0 || visitedFrom[target] === source) continue;
        visitedFrom[target] = source;
        if (leader[target] === NONE) toVisit[waiting++] = target;
        else if (leader[target] === leader[source] && target !== source) {
          this.checkInside(source, target, 0, firstStep);
        } else this.add(target, 0);
      }
    }
  }

  /** Order between two members of a block needs no scheduling, but their offsets must already give it. */
  private checkInside(source: number, target: number, delay: number, edge: number): void {
    const { offset, scope } = this.blocks;
    const needed = scope.tasks[source]!.duration + delay;
    const actual = offset[target]! - offset[source]!;
    if (actual >= needed) return;
    refuseContradiction(scope.edges[edge]!, scope.tasks[source]!, scope.tasks[target]!, needed, actual);
  }

  private grow(): void {
    const { task, delay } = this;
    this.task = new Int32Array(2 * task.length + 16);
    this.delay = new Float64Array(this.task.length);
    this.task.set(task);
    this.delay.set(delay);
  }
}

function refuseTooMany(): never {
  refuse(
    ['product', 'constraints'],
    `order passes through absent tasks along more than ${LIMITS.constraintsPerCar} constraints of one car, ` +
      'which is the limit; make a task that joins many others unconditional',
  );
}
