import type { BlockGraph } from '../work/block-graph.js';
import type { Teams } from '../work/teams.js';
import { NO_RANK, ReadyList } from './ready-list.js';
import { RunningBlocks } from './running.js';
import { Timeline } from './timeline.js';
import type { Workforce } from './workforce.js';

/** The start of a block that has yet to be scheduled. */
export const UNSCHEDULED = Infinity;
/** What `run` returns if some block never became ready. */
export const STUCK = -1;

/**
 * The one scheduler of both layouts: a block starts as soon as its constraints are met and its agents are
 * free, the most urgent first. It can take up a schedule at any instant, which is how errors reschedule.
 * Call `delayBlock` and `withdraw` as needed, then `run`.
 */
export class ListScheduler {
  private readonly ready: ReadyList;
  private readonly running: RunningBlocks;
  /** The end of a block's wait, or ~team for the return of agents. */
  private readonly timers = new Timeline();
  /** By block: constraints not yet met. All zero between schedules. */
  private readonly unmet: Int32Array;

  constructor(
    mostBlocks: number,
    private readonly teams: Teams,
    private readonly workforce: Workforce,
  ) {
    this.ready = new ReadyList(mostBlocks);
    this.running = new RunningBlocks(mostBlocks);
    this.unmet = new Int32Array(mostBlocks);
  }

  delayBlock(block: number, until: number): void {
    this.unmet[block]!++;
    this.timers.push(until, block);
  }

  withdraw(team: number, until: number): void {
    this.workforce.take(team);
    this.timers.push(until, ~team);
  }

  /**
   * Fills in each `UNSCHEDULED` start, from `from` on. The other blocks have ended or are running then.
   * Returns the time at which the last block ends.
   */
  run(graph: BlockGraph, start: Float64Array, from: number): number {
    const { ready, running, timers, workforce } = this;
    const { duration, team, byRank } = graph;
    ready.prepare(this.teams.sizes.length);
    this.countConstraints(graph);
    let lastEnd = this.takeUp(graph, start, from);
    let left = this.listReady(graph, start);

    for (let now = from; now < Infinity;) {
      while (running.nextEnd <= now) {
        const block = running.takeNext();
        workforce.release(team[block]!);
        this.releaseDependents(graph, block, now);
      }
      while (timers.nextTime <= now) {
        const subject = timers.pop();
        if (subject >= 0) this.meetOne(graph, subject);
        else workforce.release(~subject);
      }
      for (let rank; (rank = workforce.choose(ready)) !== NO_RANK;) {
        const block = byRank[rank]!;
        const end = now + duration[block]!;
        ready.remove(rank, team[block]!);
        workforce.take(team[block]!);
        running.add(block, end);
        start[block] = now;
        left--;
        // A block of no length ends first, so its agents and its dependents count in the next choice.
        if (end === now) break;
      }
      const { nextEnd } = running;
      if (nextEnd < Infinity && nextEnd > lastEnd) lastEnd = nextEnd;
      now = timers.nextTime < nextEnd ? timers.nextTime : nextEnd;
    }
    if (left === 0) return lastEnd;
    this.unmet.fill(0);
    ready.prepare(0);
    return STUCK;
  }

  private countConstraints({ size, firstEdge, edge, lagTo }: BlockGraph): void {
    const { unmet } = this;
    for (let place = 0, last = firstEdge[size]!; place < last; place++) {
      const next = edge[place]!;
      unmet[next >= 0 ? next : lagTo[~next]!]!++;
    }
  }

  /** Restores the state at `now` from the starts so far, and returns the last end before it. */
  private takeUp(graph: BlockGraph, start: Float64Array, now: number): number {
    const { unmet } = this;
    const { size, duration, team, firstEdge, edge, lagTo, lagDelay } = graph;
    let lastEnd = 0;
    for (let block = 0; block < size; block++) {
      if (start[block] === UNSCHEDULED) continue;
      const end = start[block]! + duration[block]!;
      if (end > now) {
        this.workforce.take(team[block]!);
        this.running.add(block, end);
        continue;
      }
      if (end > lastEnd) lastEnd = end;
      for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
        const next = edge[place]!;
        if (next >= 0) unmet[next]!--;
        else if (end + lagDelay[~next]! <= now) unmet[lagTo[~next]!]!--;
        else this.timers.push(end + lagDelay[~next]!, lagTo[~next]!);
      }
    }
    return lastEnd;
  }

  /** Returns how many blocks are to be scheduled. */
  private listReady({ size, team, rank }: BlockGraph, start: Float64Array): number {
    const { unmet, ready } = this;
    let left = 0;
    for (let block = 0; block < size; block++) {
      const open = +(start[block] === UNSCHEDULED);
      left += open;
      if ((open & +(unmet[block] === 0)) === 1) ready.addIf(1, rank[block]!, team[block]!);
    }
    return left;
  }

  private releaseDependents(graph: BlockGraph, block: number, now: number): void {
    const { firstEdge, edge } = graph;
    for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
      const next = edge[place]!;
      if (next >= 0) this.meetOne(graph, next);
      else this.timers.push(now + graph.lagDelay[~next]!, graph.lagTo[~next]!);
    }
  }

  private meetOne({ rank, team }: BlockGraph, block: number): void {
    this.ready.addIf(+(--this.unmet[block]! === 0), rank[block]!, team[block]!);
  }
}
