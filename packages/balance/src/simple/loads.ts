import { clearBit, hasBit, nextBit, setBit, wordsFor } from '../bits.js';
import type { Budget } from '../budget.js';
import type { Problem } from './problem.js';
import { SubsetSums } from './subset-sums.js';

const NO_POSITION = -1;

/**
 * Lists the maximal loads of the next station: sets of tasks that fit the cycle and leave room for no other.
 * Some best balance consists of such loads alone.
 */
export class LoadFinder {
  /** The load being visited is the first `size` of these. */
  readonly tasks: Int32Array;
  size = 0;
  /** Loads that idle for longer are passed over. A visitor may lower it. */
  mostIdle = 0;

  /** The tasks that could be in the load, in the order that they are tried. */
  private readonly candidates: Int32Array;
  private candidateCount = 0;
  /** The time of all candidates from each position on. */
  private readonly timeFrom: Float64Array;
  private readonly waitingFor: Int32Array;
  private readonly longestChain: Float64Array;
  /** By task; NO_POSITION if it is no candidate. */
  private readonly positions: Int32Array;
  /** The positions of the candidates that wait for nothing and are not in the load. */
  private readonly ready: Int32Array;
  private readonly shortestSkipped: Float64Array;
  private readonly sums: SubsetSums | undefined;

  /** `order` has the tasks to choose from, each after its unassigned predecessors. */
  constructor(
    readonly problem: Problem,
    public order: Int32Array,
    private readonly budget: Budget,
  ) {
    const { size } = problem.graph;
    this.tasks = new Int32Array(size);
    this.candidates = new Int32Array(size);
    this.timeFrom = new Float64Array(size + 1);
    this.waitingFor = new Int32Array(size);
    this.longestChain = new Float64Array(size);
    this.ready = new Int32Array(wordsFor(size + 1));
    this.positions = new Int32Array(size);
    this.shortestSkipped = new Float64Array(size);
    this.sums = SubsetSums.upTo(problem.cycle);
  }

  /**
   * Visits the loads that can follow the `assigned` tasks when `stationsAhead` lie between here and the far
   * end of the line, this one included.
   * Returns false if it gave up after `mostSteps`, which it never does before its first dead end.
   */
  visitLoads(
    assigned: Int32Array,
    stationsAhead: number,
    mostSteps: number,
    visit: (idle: number) => void,
  ): boolean {
    const { times, tails, cycle } = this.problem;
    const { candidates, timeFrom, ready, tasks, positions, shortestSkipped } = this;
    // A task with a longer tail cannot wait for a later station.
    const laterTime = (stationsAhead - 1) * cycle;
    if (!this.findCandidates(assigned, laterTime)) return true;

    const count = this.candidateCount;
    // Only a station that must be filled closely has gaps that cannot be closed.
    const sums = this.mostIdle < cycle / 16 ? this.sums : undefined;
    if (sums) this.budget.spend(sums.fill(times, candidates, count, this.mostIdle));
    let position = 0;
    let idle = cycle;
    let skipped = Infinity;
    let steps = 0;
    for (;;) {
      const allowedIdle = Math.min(this.mostIdle, skipped - 1);
      for (; ; position++, steps++) {
        position = nextBit(ready, position);
        if (position === count || idle - timeFrom[position]! > allowedIdle) break;
        if (sums && !sums.canClose(position, idle)) break;
        const task = candidates[position]!;
        if (times[task]! <= idle) {
          shortestSkipped[this.size] = skipped;
          this.add(task);
          idle -= times[task]!;
        } else if (tails[task]! > laterTime) break;
      }
      if (position === count && idle <= allowedIdle) {
        visit(idle);
        steps += 4 * this.size;
      }

      let task: number;
      do {
        if (this.size === 0 || steps > mostSteps || this.mostIdle < 0) {
          this.budget.spend(steps);
          return this.size === 0 || this.mostIdle < 0;
        }
        task = tasks[this.size - 1]!;
        this.remove(task);
        idle += times[task]!;
        steps += 4;
      } while (tails[task]! > laterTime || times[task] === 0);
      position = positions[task]! + 1;
      skipped = Math.min(shortestSkipped[this.size]!, times[task]!);
    }
  }

  weigh(weights: Float64Array): number {
    let sum = 0;
    for (let index = 0; index < this.size; index++) sum += weights[this.tasks[index]!]!;
    return sum;
  }

  /** The work within the next station's reach, which tells how much choice it has. */
  timeInReach(assigned: Int32Array): number {
    this.findCandidates(assigned, Infinity);
    return this.timeFrom[0]!;
  }

  /**
   * Jackson's rule: the load is no use if one of its tasks could give way to a task that is at least as long
   * and has all its followers.
   */
  isDominated(idle: number): boolean {
    const { times } = this.problem;
    for (
      let place = nextBit(this.ready, 0);
      place < this.candidateCount;
      place = nextBit(this.ready, place + 1)
    ) {
      const rival = this.candidates[place]!;
      for (let index = 0; index < this.size; index++) {
        const task = this.tasks[index]!;
        const gain = times[rival]! - times[task]!;
        if (gain >= 0 && gain <= idle && this.outranks(rival, task, gain)) return true;
      }
    }
    return false;
  }

  private outranks(rival: number, task: number, gain: number): boolean {
    const { graph } = this.problem;
    // Of two tasks that are alike in every way, only one may outrank the other.
    if (gain === 0 && rival > task && graph.followerCounts[rival] === graph.followerCounts[task])
      return false;
    for (const next of graph.successors[task]!) if (!graph.leadsTo(rival, next)) return false;
    return true;
  }

  /** False if a task that cannot wait is out of this station's reach. */
  private findCandidates(assigned: Int32Array, laterTime: number): boolean {
    const { graph, times, tails, cycle } = this.problem;
    const { candidates, longestChain, waitingFor, timeFrom, positions, ready } = this;
    this.budget.spend(4 * this.order.length);
    this.size = 0;
    positions.fill(NO_POSITION);
    ready.fill(0);
    let count = 0;
    for (const task of this.order) {
      if (hasBit(assigned, 0, task)) continue;
      let chain = 0;
      let open = 0;
      for (const earlier of graph.predecessors[task]!) {
        if (hasBit(assigned, 0, earlier)) continue;
        open++;
        chain = Math.max(chain, longestChain[earlier]!);
      }
      waitingFor[task] = open;
      longestChain[task] = chain + times[task]!;
      if (longestChain[task] <= cycle) {
        if (open === 0) setBit(ready, 0, count);
        positions[task] = count;
        candidates[count++] = task;
      } else if (tails[task]! > laterTime) return false;
    }
    // One bit past the last candidate ends every scan.
    setBit(ready, 0, count);
    this.candidateCount = count;
    timeFrom[count] = 0;
    while (count-- > 0) timeFrom[count] = timeFrom[count + 1]! + times[candidates[count]!]!;
    return true;
  }

  private add(task: number): void {
    const { positions, waitingFor, ready } = this;
    this.tasks[this.size++] = task;
    clearBit(ready, positions[task]!);
    for (const next of this.problem.graph.successors[task]!) {
      if (--waitingFor[next]! === 0 && positions[next] !== NO_POSITION) setBit(ready, 0, positions[next]!);
    }
  }

  private remove(task: number): void {
    const { positions, waitingFor, ready } = this;
    this.size--;
    setBit(ready, 0, positions[task]!);
    for (const next of this.problem.graph.successors[task]!) {
      if (waitingFor[next]!++ === 0 && positions[next] !== NO_POSITION) clearBit(ready, positions[next]!);
    }
  }
}
