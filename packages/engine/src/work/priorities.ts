import { FIRST_TASK, TASK_COUNT } from './dependent-lists.js';
import type { GraphBuilder } from './graph-builder.js';
import { sortTopologically } from './topology.js';

export type PriorityRule = 'dependents' | 'critical-path' | 'other-agents';

const DIGITS = 2048;

/** Puts one car's blocks in the order in which they get free agents: by score, then first in the file. */
export class Priorities {
  /** By block. */
  private readonly score: Int32Array;
  private readonly longestPath: Float64Array;
  private readonly fileOrder: Int32Array;
  private readonly lastOrder: Int32Array;
  private readonly nextPlace: Int32Array;

  constructor(
    private readonly builder: GraphBuilder,
    private readonly rule: PriorityRule,
  ) {
    const { tasks } = builder.blocks.scope;
    this.score = new Int32Array(tasks.length);
    this.longestPath = new Float64Array(tasks.length);
    this.fileOrder = this.score.map((_, block) => block);
    this.lastOrder = new Int32Array(tasks.length);
    // No block has more dependents than there are tasks.
    this.nextPlace = new Int32Array(Math.max(rule === 'critical-path' ? DIGITS : 0, tasks.length + 3));
  }

  /** Fills in the ranks of the last graph built. */
  rank(): void {
    if (this.rule === 'dependents') this.sort(this.fileOrder, this.builder.dependents);
    else if (this.rule === 'other-agents') this.sort(this.fileOrder, this.scoreByOtherAgents());
    else this.sortByLongestPath();
  }

  private scoreByOtherAgents(): Int32Array {
    const { score } = this;
    const { graph, leaders, lists, blocks } = this.builder;
    const { size, team, blockOf } = graph;
    const { scope, teams, ownTeam } = blocks;
    const lowest = 0;
    let highest = lowest;
    for (let block = 0; block < size; block++) {
      let points = lowest + 1;
      const list = lists.find(leaders[block]!);
      const { cells } = lists;
      for (let place = list + FIRST_TASK, end = place + cells[list + TASK_COUNT]!; place < end; place++) {
        points += +teams.reachesBeyond(ownTeam[cells[place]!]!, team[block]!);
      }
      score[block] = points;
      highest = Math.max(highest, points + 1);
    }
    // An immediate constraint between stations cannot hold exactly: one end goes last, and the other first.
    const handovers = scope.handovers.filter((handover) => blocks.hasConstraint(handover));
    for (const { from } of handovers) if (scope.has(from)) score[blockOf[scope.placeOf(from)]!] = lowest;
    for (const { to } of handovers) if (scope.has(to)) score[blockOf[scope.placeOf(to)]!] = highest;
    return score;
  }

  /** Paths are microseconds, too many for one counting sort, so it is done digit by digit. */
  private sortByLongestPath(): void {
    const { longestPath, lastOrder, score } = this;
    const { size, duration, firstEdge, edge, lagTo, lagDelay, byRank } = this.builder.graph;
    sortTopologically(this.builder, lastOrder, score);
    let longest = 0;
    for (let index = size - 1; index >= 0; index--) {
      const block = lastOrder[index]!;
      let after = 0;
      for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
        const next = edge[place]!;
        after = Math.max(
          after,
          next >= 0 ? longestPath[next]! : lagDelay[~next]! + longestPath[lagTo[~next]!]!,
        );
      }
      longestPath[block] = duration[block]! + after;
      longest = Math.max(longest, duration[block]! + after);
    }
    for (let unit = 1; unit === 1 || unit <= longest; unit *= DIGITS) {
      for (let block = 0; block < size; block++) score[block] = (longestPath[block]! / unit) & (DIGITS - 1);
      this.sort(unit === 1 ? this.fileOrder : lastOrder, score);
      for (let rank = 0; rank < size; rank++) lastOrder[rank] = byRank[rank]!;
    }
  }

  /** A counting sort, the highest score first. It is linear, and it keeps ties in the given order. */
  private sort(order: Int32Array, score: Int32Array): void {
    const { nextPlace } = this;
    const { size, rank, byRank } = this.builder.graph;
    let highest = 0;
    for (let block = 0; block < size; block++) {
      const points = score[block]!;
      nextPlace[points]!++;
      if (points > highest) highest = points;
    }
    for (let points = highest, placed = 0; points >= 0; points--) {
      const count = nextPlace[points]!;
      nextPlace[points] = placed;
      placed += count;
    }
    for (let index = 0; index < size; index++) {
      const block = order[index]!;
      const place = nextPlace[score[block]!]!++;
      rank[block] = place;
      byRank[place] = block;
    }
    nextPlace.fill(0, 0, highest + 1);
  }
}
