import { refuse } from '../scenario/fault.js';
import { LIMITS } from '../scenario/limits.js';
import { NONE } from './block-graph.js';
import type { CarBlocks } from './car-blocks.js';
import { refuseContradiction } from './rigid-block.js';

/** A list's fields in `cells`. Its tasks follow them, and then the scope's edges that have a delay. */
export const STEPS = 0;
export const TASK_COUNT = 1;
export const LAG_COUNT = 2;
export const FIRST_TASK = 3;

const UNKNOWN = 0;
/** Past this many cells for each task, a list that is not yet known is worked out each time. */
const CELLS_PER_TASK = 512;
const MOST_CELLS = 2 ** 23;

/**
 * The tasks that wait for a block: directly, or through tasks that the car lacks. Only a few conditions near
 * the block decide that, so each block has a decision tree, which asks just those and grows as cars come by.
 */
export class DependentLists {
  /**
   * Cell t is the root of task t's tree. A link is `UNKNOWN`, or the place of a list, or ~(the place of a
   * question), which is a condition followed by the links for no and for yes.
   */
  cells: Int32Array;
  private used: number;
  private readonly room: number;

  /** `countsBlocks` makes the members of one block a single dependent. */
  constructor(
    private readonly blocks: CarBlocks,
    private readonly countsBlocks: boolean,
  ) {
    this.used = blocks.scope.tasks.length + 1;
    this.room = Math.min(CELLS_PER_TASK * this.used, MOST_CELLS);
    this.cells = new Int32Array(8 * this.used);
  }

  /** The place of a leader's list, for the selected car. It is good until the next call, which may move `cells`. */
  find(leader: number): number {
    const { cells } = this;
    const { applies } = this.blocks;
    let link = cells[leader]!;
    while (link < 0) link = cells[~link + 1 + applies[cells[~link]!]!]!;
    return link === UNKNOWN ? this.learn(leader) : link;
  }

  private learn(leader: number): number {
    const { list, asked } = this.explore(leader);
    const needed = this.used + list.length + 3 * asked.size;
    if (needed > this.cells.length) {
      const { cells } = this;
      this.cells = new Int32Array(2 * needed);
      this.cells.set(cells);
    }
    const { cells, used: place } = this;
    cells.set(list, place);
    if (needed > this.room) return place;

    this.used += list.length;
    // The same answers lead `explore` to the same next question, so this path fits the tree so far.
    let link = leader;
    for (const condition of asked) {
      if (cells[link] === UNKNOWN) {
        cells[link] = ~this.used;
        cells[this.used++] = condition;
        cells[this.used++] = cells[this.used++] = UNKNOWN;
      }
      link = ~cells[link]! + 1 + this.blocks.applies[condition]!;
    }
    return (cells[link] = place);
  }

  /** Works a list out, and notes each condition that it depends on. */
  private explore(leader: number): { list: number[]; asked: Set<number> } {
    const { blocks } = this;
    const { firstEdge, edgeTarget, edgeCondition, edgeDelay, taskCondition } = blocks.scope;
    const asked = new Set(blocks.shapedBy[leader]);
    const ask = (condition: number) =>
      condition === 0 || (asked.add(condition), blocks.applies[condition] === 1);
    const tasks = new Set<number>();
    const lags: number[] = [];
    let steps = 0;
    for (let member = leader; member !== NONE; member = blocks.nextMember[member]!) {
      // The member itself, then each absent task that its order passes through. A delay does not.
      const sources = new Set([member]);
      for (const source of sources) {
        for (let edge = firstEdge[source]!; edge < firstEdge[source + 1]!; edge++) {
          if (++steps > LIMITS.constraintsPerCar) refuseTooManySteps();
          const target = edgeTarget[edge]!;
          if (!ask(edgeCondition[edge]!)) continue;
          if (!ask(taskCondition[target]!)) {
            sources.add(target);
            continue;
          }
          for (const condition of blocks.shapedBy[target]!) asked.add(condition);
          const delay = source === member ? edgeDelay[edge]! : 0;
          if (blocks.leader[target] === leader && target !== member)
            this.checkInside(member, target, delay, edge);
          else {
            tasks.add(this.countsBlocks ? blocks.leader[target]! : target);
            if (delay > 0) lags.push(edge);
          }
        }
      }
    }
    return { list: [steps, tasks.size, lags.length, ...tasks, ...lags], asked };
  }

  /** Order between two members of a block needs no scheduling, but their offsets must already give it. */
  private checkInside(source: number, target: number, delay: number, edge: number): void {
    const { offset, scope } = this.blocks;
    const needed = scope.tasks[source]!.duration + delay;
    const actual = offset[target]! - offset[source]!;
    if (actual >= needed) return;
    refuseContradiction(scope.edges[edge]!, scope.tasks[source]!, scope.tasks[target]!, needed, actual);
  }
}

export function refuseTooManySteps(): never {
  refuse(
    ['product', 'constraints'],
    `order passes through absent tasks along more than ${LIMITS.constraintsPerCar} constraints of one car, ` +
      'which is the limit; make a task that joins many others unconditional',
  );
}
