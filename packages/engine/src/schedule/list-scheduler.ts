import type { BlockGraph } from '../work/block-graph.js';
import type { Teams } from '../work/teams.js';
import { NO_RANK, ReadyList } from './ready-list.js';
import { Timeline } from './timeline.js';

/** The start of a block that has yet to be scheduled. */
export const UNSCHEDULED = Infinity;
/** What `run` returns if some block never became ready. */
export const STUCK = -1;

const NO_TEAM = -1;
const ENOUGH_AGENTS = 2 ** 29;

/**
 * The one scheduler of both layouts: a block starts as soon as its constraints are met and its agents are
 * free, the most urgent first. It can take up a schedule at any instant, which is how errors reschedule.
 * Call `delayBlock` and `withdrawAgent` as needed, then `run` or `resume`.
 */
export class ListScheduler {
  private readonly ready: ReadyList;
  /** The end of a block's wait, or ~0 for the return of an agent. */
  private readonly timers = new Timeline();
  /** By block: constraints not yet met. All zero between schedules. */
  private readonly unmet: Int32Array;
  /** Scratch: blocks on their way to the ready list. */
  private readonly released: Int32Array;
  /** The blocks in progress, from place 1, the next to end last. So few that a sorted array beats a heap. */
  private readonly running: Int32Array;
  private readonly ends: Float64Array;
  /** By team: how many running blocks share a named agent with it. */
  private clashes = new Int32Array(0);
  private agentsAway = 0;

  /** Without a `crew` size, blocks need the agents that they name. */
  constructor(
    mostBlocks: number,
    private readonly teams: Teams,
    private readonly crew = ENOUGH_AGENTS,
  ) {
    this.ready = new ReadyList(mostBlocks);
    this.unmet = new Int32Array(mostBlocks);
    this.released = new Int32Array(mostBlocks + 1);
    this.running = new Int32Array(mostBlocks + 1);
    // Place 0 ends each search, and is the next end while nothing runs.
    this.ends = new Float64Array(mostBlocks + 1).fill(Infinity);
  }

  delayBlock(block: number, until: number): void {
    this.unmet[block]!++;
    this.timers.push(until, block);
  }

  withdrawAgent(until: number): void {
    this.agentsAway++;
    this.timers.push(until, ~0);
  }

  /** Schedules a graph from time 0 into `start`. Returns the last end, or `STUCK`. */
  run(graph: BlockGraph, start: Float64Array): number {
    const { unmet, ready } = this;
    const { size, rank, team, firstEdge } = graph;
    this.prepare();
    this.countConstraints(graph, 0, firstEdge[size]!);
    for (let block = 0; block < size; block++) if (unmet[block] === 0) ready.add(rank[block]!, team[block]!);
    const lastEnd = this.proceed(graph, start, 0, size, 0);
    if (lastEnd === STUCK) {
      unmet.fill(0);
      ready.prepare(0);
    }
    return lastEnd;
  }

  /**
   * Fills in each `UNSCHEDULED` start of a crew's schedule, from `now` on; the other blocks have ended or are
   * running then. Returns the last end.
   */
  resume(graph: BlockGraph, start: Float64Array, now: number): number {
    const { unmet, released: toCome } = this;
    const { size, duration, team, rank, firstEdge, lagFrom, lagTo, lagDelay } = graph;
    this.prepare();
    let open = 0;
    let atWork = 0;
    let lastEnd = 0;
    // Neighbours in the file have neighbouring edges, so those of each stretch that has not ended are one loop.
    let uncounted = 0;
    for (let block = 0; block < size; block++) {
      const end = start[block]! + duration[block]!;
      if (end === UNSCHEDULED) toCome[open++] = block;
      else if (end > now) addRunning(this.running, this.ends, ++atWork, block, end);
      else {
        if (end > lastEnd) lastEnd = end;
        if (uncounted < block) this.countConstraints(graph, firstEdge[uncounted]!, firstEdge[block]!);
        uncounted = block + 1;
      }
    }
    this.countConstraints(graph, firstEdge[uncounted]!, firstEdge[size]!);
    for (let lag = 0; lag < graph.lagCount; lag++) {
      const end = start[lagFrom[lag]!]! + duration[lagFrom[lag]!]!;
      if (end <= now && end + lagDelay[lag]! > now) this.delayBlock(lagTo[lag]!, end + lagDelay[lag]!);
    }
    for (let index = 0; index < open; index++) {
      const block = toCome[index]!;
      if (unmet[block] === 0) this.ready.add(rank[block]!, team[block]!);
    }
    return Math.max(lastEnd, this.proceed(graph, start, now, open, atWork));
  }

  /** A car with a new form of block can bring a new team. */
  private prepare(): void {
    const teams = this.teams.sizes.length;
    this.ready.prepare(teams);
    if (teams > this.clashes.length) this.clashes = new Int32Array(teams);
  }

  private countConstraints({ edge, lagTo }: BlockGraph, fromEdge: number, toEdge: number): void {
    const { unmet } = this;
    for (let place = fromEdge; place < toEdge; place++) {
      const next = edge[place]!;
      unmet[next >= 0 ? next : lagTo[~next]!]!++;
    }
  }

  private countClashes(team: number, change: number): void {
    const others = this.teams.overlapping[team]!;
    for (let index = 0; index < others.length; index++) this.clashes[others[index]!]! += change;
  }

  /** A run spends most of its time here, so the state is in local variables. Returns the last end from `from` on. */
  private proceed(
    graph: BlockGraph,
    start: Float64Array,
    from: number,
    open: number,
    atWork: number,
  ): number {
    const { ready, timers, unmet, released, running, ends, clashes } = this;
    const { duration, team, rank, byRank, firstEdge, edge } = graph;
    const { sizes } = this.teams;
    const { first } = ready;
    const byName = this.crew === ENOUGH_AGENTS;
    let free = this.crew - this.agentsAway;
    for (let place = 1; place <= atWork; place++) free -= sizes[team[running[place]!]!]!;
    this.agentsAway = 0;

    let lastEnd = 0;
    let nextTimer = timers.nextTime;
    for (let now = from; now < Infinity; now = ends[atWork]! < nextTimer ? ends[atWork]! : nextTimer) {
      let count = 0;
      while (ends[atWork]! <= now) {
        const block = running[atWork--]!;
        free += sizes[team[block]!]!;
        if (byName) this.countClashes(team[block]!, -1);
        lastEnd = now;
        for (let place = firstEdge[block]!, last = firstEdge[block + 1]!; place < last; place++) {
          const next = edge[place]!;
          if (next >= 0) {
            // Written either way and counted if it is ready, since a branch here is often mispredicted.
            released[count] = next;
            count += (--unmet[next]! - 1) >>> 31;
          } else {
            timers.push(now + graph.lagDelay[~next]!, graph.lagTo[~next]!);
            nextTimer = timers.nextTime;
          }
        }
      }
      for (; nextTimer <= now; nextTimer = timers.nextTime) {
        const block = timers.pop();
        if (block < 0) free++;
        else if (--unmet[block]! === 0) released[count++] = block;
      }
      while (count > 0) {
        const block = released[--count]!;
        ready.add(rank[block]!, team[block]!);
      }

      while (free > 0) {
        let chosen = NO_TEAM;
        for (let other = 0, urgent = NO_RANK; other < first.length; other++) {
          if (sizes[other]! > free || first[other]! >= urgent || (byName && clashes[other]! > 0)) continue;
          chosen = other;
          urgent = first[other]!;
        }
        if (chosen === NO_TEAM) break;
        const block = byRank[ready.takeFirst(chosen)]!;
        const end = now + duration[block]!;
        free -= sizes[chosen]!;
        if (byName) this.countClashes(chosen, 1);
        addRunning(running, ends, ++atWork, block, end);
        start[block] = now;
        open--;
        // A block of no length ends first, so that its agents and its dependents count in the next choice.
        if (end === now) break;
      }
    }
    return open === 0 ? lastEnd : STUCK;
  }
}

/** `place` is the first that is free. */
function addRunning(
  running: Int32Array,
  ends: Float64Array,
  place: number,
  block: number,
  end: number,
): void {
  for (; ends[place - 1]! < end; place--) {
    ends[place] = ends[place - 1]!;
    running[place] = running[place - 1]!;
  }
  ends[place] = end;
  running[place] = block;
}
