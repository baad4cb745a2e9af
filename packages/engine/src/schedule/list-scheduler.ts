import type { BlockGraph } from '../work/block-graph.js';
import type { Teams } from '../work/teams.js';
import { ReadyList } from './ready-list.js';
import { Timeline } from './timeline.js';
import { NO_TEAM, type Workforce } from './workforce.js';

/** The start of a block that has yet to be scheduled. */
export const UNSCHEDULED = Infinity;
/** What `run` returns if some block never became ready. */
export const STUCK = -1;

/** The low two bits of an event; the rest is its block or team. */
const BLOCK_ENDS = 0;
const WAIT_ENDS = 1;
const TEAM_RETURNS = 2;

/**
 * The one scheduler of both layouts: a block starts as soon as its constraints are met and its agents are
 * free, the most urgent first. It can take up a schedule at any instant, which is how errors reschedule.
 * Call `delayBlock` and `withdraw` as needed, then `run`.
 */
export class ListScheduler {
  private readonly ready: ReadyList;
  private readonly timeline = new Timeline();
  /** By block: constraints not yet met. All zero between schedules. */
  private readonly unmet: Int32Array;

  constructor(
    mostBlocks: number,
    private readonly teams: Teams,
    private readonly workforce: Workforce,
  ) {
    this.ready = new ReadyList(mostBlocks);
    this.unmet = new Int32Array(mostBlocks);
  }

  delayBlock(block: number, until: number): void {
    this.unmet[block]!++;
    this.timeline.push(until, (block << 2) | WAIT_ENDS);
  }

  withdraw(team: number, until: number): void {
    this.workforce.take(team);
    this.timeline.push(until, (team << 2) | TEAM_RETURNS);
  }

  /**
   * Fills in each `UNSCHEDULED` start, from `from` on. The other blocks have ended or are running then.
   * Returns the time at which the last block ends.
   */
  run(graph: BlockGraph, start: Float64Array, from: number): number {
    const { ready, timeline, workforce } = this;
    const { duration, team } = graph;
    ready.prepare(this.teams.sizes.length);
    let lastEnd = this.takeUp(graph, start, from);
    let left = this.listReady(graph, start);

    for (let now = from; now < Infinity; now = timeline.nextTime) {
      while (timeline.nextTime <= now) {
        const event = timeline.pop();
        const subject = event >> 2;
        if ((event & 3) === BLOCK_ENDS) {
          workforce.release(team[subject]!);
          this.releaseDependents(graph, subject, now);
        } else if ((event & 3) === WAIT_ENDS) this.meetOne(graph, subject);
        else workforce.release(subject);
      }
      for (let chosen; (chosen = workforce.choose(ready.first)) !== NO_TEAM; left--) {
        const block = ready.takeFirst(chosen);
        const end = now + duration[block]!;
        start[block] = now;
        lastEnd = Math.max(lastEnd, end);
        if (end === now) {
          // It never holds its agents, and its dependents compete for them at this same instant.
          this.releaseDependents(graph, block, now);
        } else {
          workforce.take(chosen);
          timeline.push(end, (block << 2) | BLOCK_ENDS);
        }
      }
    }
    if (left === 0) return lastEnd;
    this.unmet.fill(0);
    ready.prepare(0);
    return STUCK;
  }

  /** Restores the state at `now` from the starts so far, and returns their last end. */
  private takeUp(graph: BlockGraph, start: Float64Array, now: number): number {
    const { unmet } = this;
    const { size, duration, team, firstEdge, edge, lagFrom, lagTo, lagDelay } = graph;
    let lastEnd = 0;
    for (let block = 0; block < size; block++) {
      const end = start[block]! + duration[block]!;
      if (end !== UNSCHEDULED) {
        lastEnd = Math.max(lastEnd, end);
        if (end <= now) continue;
        this.workforce.take(team[block]!);
        this.timeline.push(end, (block << 2) | BLOCK_ENDS);
      }
      for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
        const next = edge[place]!;
        unmet[next >= 0 ? next : lagTo[~next]!]!++;
      }
    }
    for (let lag = 0; lag < graph.lagCount; lag++) {
      const end = start[lagFrom[lag]!]! + duration[lagFrom[lag]!]!;
      if (end <= now && end + lagDelay[lag]! > now) this.delayBlock(lagTo[lag]!, end + lagDelay[lag]!);
    }
    return lastEnd;
  }

  /** Returns how many blocks are to be scheduled. */
  private listReady({ size, team }: BlockGraph, start: Float64Array): number {
    let left = 0;
    for (let block = 0; block < size; block++) {
      const open = +(start[block] === UNSCHEDULED);
      left += open;
      if ((open & +(this.unmet[block] === 0)) === 1) this.ready.add(block, team[block]!);
    }
    return left;
  }

  private releaseDependents(graph: BlockGraph, block: number, now: number): void {
    const { firstEdge, edge } = graph;
    for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
      const next = edge[place]!;
      if (next >= 0) this.meetOne(graph, next);
      else this.timeline.push(now + graph.lagDelay[~next]!, (graph.lagTo[~next]! << 2) | WAIT_ENDS);
    }
  }

  private meetOne(graph: BlockGraph, block: number): void {
    if (--this.unmet[block]! === 0) this.ready.add(block, graph.team[block]!);
  }
}
