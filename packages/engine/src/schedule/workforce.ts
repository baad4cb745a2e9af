import type { Teams } from '../work/teams.js';
import { NO_RANK } from './ready-list.js';

export const NO_TEAM = -1;

/** The agents that one schedule draws on. */
export interface Workforce {
  /** Of the teams that are free, the one whose first ready block is most urgent; else `NO_TEAM`. */
  choose(firstReady: Int32Array): number;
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

  choose(firstReady: Int32Array): number {
    const { free, sizes } = this;
    if (free === 0) return NO_TEAM;
    let chosen = NO_TEAM;
    for (let team = 0, rank = NO_RANK; team < firstReady.length; team++) {
      if (sizes[team]! <= free && firstReady[team]! < rank) {
        chosen = team;
        rank = firstReady[team]!;
      }
    }
    return chosen;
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

  choose(firstReady: Int32Array): number {
    const { clashes } = this;
    while (clashes.length < firstReady.length) clashes.push(0);
    let chosen = NO_TEAM;
    for (let team = 0, rank = NO_RANK; team < firstReady.length; team++) {
      if (clashes[team] === 0 && firstReady[team]! < rank) {
        chosen = team;
        rank = firstReady[team]!;
      }
    }
    return chosen;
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
