import type { Teams } from '../work/teams.js';
import { NO_BLOCK } from './ready-list.js';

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
    let block = NO_BLOCK;
    for (let team = 0; team < firstReady.length; team++) {
      if (sizes[team]! <= free && firstReady[team]! < block) {
        chosen = team;
        block = firstReady[team]!;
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
  private readonly agents: number[][];
  private readonly busy: Uint8Array;

  constructor(teams: Teams) {
    this.agents = teams.agents;
    this.busy = new Uint8Array(teams.agentCount);
  }

  choose(firstReady: Int32Array): number {
    let chosen = NO_TEAM;
    let block = NO_BLOCK;
    for (let team = 0; team < firstReady.length; team++) {
      if (firstReady[team]! < block && this.isFree(team)) {
        chosen = team;
        block = firstReady[team]!;
      }
    }
    return chosen;
  }

  take(team: number): void {
    for (const agent of this.agents[team]!) this.busy[agent] = 1;
  }

  release(team: number): void {
    for (const agent of this.agents[team]!) this.busy[agent] = 0;
  }

  private isFree(team: number): boolean {
    for (const agent of this.agents[team]!) if (this.busy[agent] === 1) return false;
    return true;
  }
}
