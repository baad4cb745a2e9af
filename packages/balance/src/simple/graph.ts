import FlatQueue from 'flatqueue';
import { hasBit, setBit, wordsFor } from '../bits.js';

/** Above this many tasks the table of followers, which is quadratic, costs more than it gives. */
const MOST_TASKS_WITH_FOLLOWERS = 3_000;

type Arcs = readonly (readonly number[])[];

/** Who must come after whom, read from the start of the line or from its end. */
export class Graph {
  readonly size: number;
  /** Every task after its predecessors. */
  readonly order: Int32Array;
  readonly followerCounts: Int32Array;
  private readonly words: number;
  private readonly followers: Int32Array | undefined;

  private constructor(
    readonly successors: Arcs,
    readonly predecessors: Arcs,
    readonly backward: boolean,
  ) {
    this.size = successors.length;
    this.order = Int32Array.from(successors, (_, task) => (backward ? this.size - 1 - task : task));
    this.words = wordsFor(this.size);
    this.followerCounts = new Int32Array(this.size);
    this.followers = this.size <= MOST_TASKS_WITH_FOLLOWERS ? this.listFollowers() : undefined;
  }

  /** Every arc must point to a higher number. */
  static bothWays(successors: Arcs): [forward: Graph, backward: Graph] {
    const predecessors = successors.map((): number[] => []);
    successors.forEach((tasks, from) => tasks.forEach((to) => predecessors[to]!.push(from)));
    return [new Graph(successors, predecessors, false), new Graph(predecessors, successors, true)];
  }

  get knowsFollowers(): boolean {
    return this.followers !== undefined;
  }

  /** Whether a path is known to lead from one task to the other. */
  leadsTo(from: number, to: number): boolean {
    return this.followers !== undefined && hasBit(this.followers, from * this.words, to);
  }

  /** The tasks by falling priority, as far as their order allows. */
  sortBy(priority: (task: number) => number): Int32Array {
    const waitingFor = Int32Array.from(this.predecessors, (tasks) => tasks.length);
    const ready = new FlatQueue<number>();
    for (const task of this.order) if (waitingFor[task] === 0) ready.push(task, -priority(task));
    return this.order.map(() => {
      const task = ready.pop()!;
      for (const next of this.successors[task]!) {
        if (--waitingFor[next]! === 0) ready.push(next, -priority(next));
      }
      return task;
    });
  }

  private listFollowers(): Int32Array {
    const { words } = this;
    const followers = new Int32Array(this.size * words);
    for (const task of this.order.toReversed()) {
      const row = task * words;
      for (const next of this.successors[task]!) {
        setBit(followers, row, next);
        for (let word = 0; word < words; word++) followers[row + word]! |= followers[next * words + word]!;
      }
      for (let word = 0; word < words; word++) {
        for (let bits = followers[row + word]!; bits !== 0; bits &= bits - 1) this.followerCounts[task]!++;
      }
    }
    return followers;
  }
}
