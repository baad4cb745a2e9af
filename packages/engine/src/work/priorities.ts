import { NONE } from './car-blocks.js';
import type { Dependents } from './dependents.js';
import { sortTopologically } from './topology.js';

export type PriorityRule = 'dependents' | 'critical-path' | 'other-agents';

const DIGITS = 256;

/** Puts one car's blocks in the order in which they get free agents: by score, then first in the file. */
export class Priorities {
  /** By leader; a whole number, and the highest goes first. */
  private readonly score: Float64Array;
  private readonly scratch: Int32Array;
  private order: Int32Array;
  private spare: Int32Array;
  private readonly digitStart = new Int32Array(DIGITS + 1);

  constructor(
    private readonly dependents: Dependents,
    private readonly rule: PriorityRule,
  ) {
    const size = dependents.leaders.length;
    this.score = new Float64Array(size);
    this.scratch = new Int32Array(size);
    this.order = new Int32Array(size);
    this.spare = new Int32Array(size);
  }

  /** The leaders, most urgent first. Good until the next call. */
  rank(): Int32Array {
    if (this.rule === 'dependents') return this.sortByScore(this.scoreByDependents());
    if (this.rule === 'critical-path') return this.sortByScore(this.scoreByLongestPath());
    return this.sortByScore(this.scoreByOtherAgents());
  }

  /** Each of the three returns a bound on the scores that it gave. */
  private scoreByDependents(): number {
    const { leaders, blockCount, first, end, task } = this.dependents;
    const { leader } = this.dependents.blocks;
    const countedFor = this.scratch.fill(NONE);
    let highest = 0;
    for (let index = 0; index < blockCount; index++) {
      const block = leaders[index]!;
      let count = 0;
      for (let entry = first[block]!, last = end[block]!; entry < last; entry++) {
        const next = leader[task[entry]!]!;
        if (countedFor[next] !== block) count++;
        countedFor[next] = block;
      }
      this.score[block] = count;
      if (count > highest) highest = count;
    }
    return highest;
  }

  private scoreByLongestPath(): number {
    const { score, order } = this;
    const { blockCount, first, end, task, delay } = this.dependents;
    const { leader, duration } = this.dependents.blocks;
    sortTopologically(this.dependents, order, this.scratch);
    let highest = 0;
    for (let index = blockCount - 1; index >= 0; index--) {
      const block = order[index]!;
      let after = 0;
      for (let entry = first[block]!, last = end[block]!; entry < last; entry++) {
        after = Math.max(after, delay[entry]! + score[leader[task[entry]!]!]!);
      }
      score[block] = duration[block]! + after;
      highest = Math.max(highest, score[block]!);
    }
    return highest;
  }

  private scoreByOtherAgents(): number {
    const { leaders, blockCount, first, end, task, blocks } = this.dependents;
    const countedFor = this.scratch.fill(NONE);
    const lowest = 0;
    let highest = lowest + 2;
    for (let index = 0; index < blockCount; index++) {
      const block = leaders[index]!;
      let score = lowest + 1;
      for (let entry = first[block]!, last = end[block]!; entry < last; entry++) {
        const next = task[entry]!;
        if (countedFor[next] === block) continue;
        countedFor[next] = block;
        if (blocks.teams.reachesBeyond(blocks.ownTeam[next]!, blocks.team[block]!)) score++;
      }
      this.score[block] = score;
      highest = Math.max(highest, score + 1);
    }
    // An immediate constraint between stations cannot hold exactly, so its tasks go as late and as early as they can.
    const { scope } = blocks;
    const handovers = scope.handovers.filter((handover) => blocks.hasConstraint(handover));
    for (const { from } of handovers)
      if (scope.has(from)) this.score[blocks.leader[scope.placeOf(from)]!] = lowest;
    for (const { to } of handovers)
      if (scope.has(to)) this.score[blocks.leader[scope.placeOf(to)]!] = highest;
    return highest;
  }

  /** A radix sort: linear, and stable, which keeps ties in file order. Counts of dependents take one pass. */
  private sortByScore(highest: number): Int32Array {
    const { score, digitStart, scratch: digits } = this;
    const { leaders, blockCount } = this.dependents;
    let source = leaders;
    let unit = 1;
    do {
      const target = this.spare;
      const perUnit = 1 / unit;
      digitStart.fill(0);
      for (let index = 0; index < blockCount; index++) {
        const digit = ((highest - score[source[index]!]!) * perUnit) & (DIGITS - 1);
        digits[index] = digit;
        digitStart[digit + 1]!++;
      }
      for (let digit = 1; digit < DIGITS; digit++) digitStart[digit]! += digitStart[digit - 1]!;
      for (let index = 0; index < blockCount; index++) target[digitStart[digits[index]!]!++] = source[index]!;
      this.spare = this.order;
      source = this.order = target;
    } while ((unit *= DIGITS) <= highest);
    return source;
  }
}
