import type { Teams } from '../work/teams.js';
import { NO_RANK, type ReadyList } from './ready-list.js';

/** The agents that one schedule draws on. */
export interface Workforce {
  /** The rank of the most urgent ready block whose team is free, or `NO_RANK`. */
  choose(ready: ReadyList): number;
  take(team: number): void;
  release(team: number): void;
}

/** Agents who can each do any task. */
export class Crew implements Workforce {
  private readonly sizes: number[];
  free = 0;

  constructor(teams: Teams) {
    this.sizes = teams.sizes;
  }

  choose(ready: ReadyList): number {
    const { free, sizes } = this;
    let rank = NO_RANK;
    if (free === 0) return rank;
    for (let team = 0; team < sizes.length; team++)
      if (sizes[team]! <= free) rank = Math.min(rank, ready.first(team));
    return rank;
  }

  take(team: number): void {
    this.free -= this.sizes[team]!;
  }

  release(team: number): void {
    this.free += this.sizes[team]!;
  }
}

/** The named agents of a station. */
export class StationAgents implements Workforce {
  /** By team: how many of the teams at work share an agent with it. */
  private readonly clashes: number[] = [];
  private readonly overlapping: number[][];

  constructor(teams: Teams) {
    this.overlapping = teams.overlapping;
  }

  choose(ready: ReadyList): number {
    const { clashes } = this;
    while (clashes.length < this.overlapping.length) clashes.push(0);
    let rank = NO_RANK;
    for (let team = 0; team < clashes.length; team++)
      if (clashes[team] === 0) rank = Math.min(rank, ready.first(team));
    return rank;
  }

  take(team: number): void {
    const others = this.overlapping[team]!;
    for (let index = 0; index < others.length; index++) this.clashes[others[index]!]!++;
  }

  release(team: number): void {
    const others = this.overlapping[team]!;
    for (let index = 0; index < others.length; index++) this.clashes[others[index]!]!--;
  }
}
