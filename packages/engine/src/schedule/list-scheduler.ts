import type { BlockGraph } from '../work/block-graph.js';
import type { Teams } from '../work/teams.js';
import { ReadyList } from './ready-list.js';
import { RunningBlocks } from './running.js';
import { Timeline } from './timeline.js';
import { NO_TEAM, type Workforce } from './workforce.js';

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
  /** Scratch: blocks on their way to the ready list. */
  private readonly released: Int32Array;

  constructor(
    mostBlocks: number,
    private readonly teams: Teams,
    private readonly workforce: Workforce,
  ) {
    this.ready = new ReadyList(mostBlocks);
    this.running = new RunningBlocks(mostBlocks);
    this.unmet = new Int32Array(mostBlocks);
    this.released = new Int32Array(mostBlocks + 1);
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
    this.ready.prepare(this.teams.sizes.length);
    const { open, lastEnd } = this.takeUp(graph, start, from);
    const end = this.proceed(graph, start, from, open);
    if (end !== STUCK) return Math.max(lastEnd, end);
    this.unmet.fill(0);
    this.ready.prepare(0);
    return STUCK;
  }

  /** Restores the state at `now` from the starts so far. Counts the blocks to come, and finds the last end yet. */
  private takeUp(graph: BlockGraph, start: Float64Array, now: number): { open: number; lastEnd: number } {
    const { unmet, released: toCome } = this;
    const { size, duration, team, rank, firstEdge, edge, lagFrom, lagTo, lagDelay } = graph;
    let open = 0;
    let lastEnd = 0;
    // Neighbours in the file have neighbouring edges, so those of each stretch that has not ended are one loop.
    let uncounted = 0;
    for (let block = 0; block <= size; block++) {
      const end = block < size ? start[block]! + duration[block]! : 0;
      if (end === UNSCHEDULED) toCome[open++] = block;
      else if (end > now) {
        this.workforce.take(team[block]!);
        this.running.add(block, end);
      } else {
        if (end > lastEnd) lastEnd = end;
        for (let place = firstEdge[uncounted]!, last = firstEdge[block]!; place < last; place++) {
          const next = edge[place]!;
          unmet[next >= 0 ? next : lagTo[~next]!]!++;
        }
        uncounted = block + 1;
      }
    }
    for (let lag = 0; lag < graph.lagCount; lag++) {
      const end = start[lagFrom[lag]!]! + duration[lagFrom[lag]!]!;
      if (end <= now && end + lagDelay[lag]! > now) this.delayBlock(lagTo[lag]!, end + lagDelay[lag]!);
    }
    for (let index = 0; index < open; index++) {
      const block = toCome[index]!;
      if (unmet[block] === 0) this.ready.add(rank[block]!, team[block]!);
    }
    return { open, lastEnd };
  }

  /** The loop in which a run spends most of its time. Returns the last end from `from` on. */
  private proceed(graph: BlockGraph, start: Float64Array, from: number, open: number): number {
    const { ready, running, timers, workforce, unmet, released } = this;
    const { duration, team, rank, byRank, firstEdge, edge } = graph;
    const { first } = ready;
    let lastEnd = 0;
    for (let now = from; now < Infinity;) {
      let count = 0;
      while (running.nextEnd <= now) {
        const block = running.takeNext();
        workforce.release(team[block]!);
        lastEnd = now;
        for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
          const next = edge[place]!;
          if (next < 0) timers.push(now + graph.lagDelay[~next]!, graph.lagTo[~next]!);
          else {
            // Written either way and counted if it is ready, since a branch here is often mispredicted.
            released[count] = next;
            count += +(--unmet[next]! === 0);
          }
        }
      }
      while (timers.nextTime <= now) {
        const subject = timers.pop();
        if (subject < 0) workforce.release(~subject);
        else if (--unmet[subject]! === 0) released[count++] = subject;
      }
      while (count > 0) {
        const block = released[--count]!;
        ready.add(rank[block]!, team[block]!);
      }
      for (let chosen; (chosen = workforce.choose(first)) !== NO_TEAM;) {
        const block = byRank[ready.takeFirst(chosen)]!;
        workforce.take(chosen);
        running.add(block, now + duration[block]!);
        start[block] = now;
        open--;
        // A block of no length ends first, so that its agents and its dependents count in the next choice.
        if (duration[block] === 0) break;
      }
      now = running.nextEnd;
      if (timers.nextTime < now) now = timers.nextTime;
    }
    return open === 0 ? lastEnd : STUCK;
  }
}
