import type { Budget } from '../budget.js';
import type { Plan } from '../solver.js';
import type { Block, Line } from './line.js';
import { agentAt } from './staffing.js';

export const UNASSIGNED = -1;
/** Each one doubles the cars that are tried at a station. Beyond these, optional blocks count in full. */
const MOST_OPTIONS_VARIED = 4;

/**
 * Times stations by the engine's own rule, so that a load which fits here fits in the simulation: a block starts
 * as soon as it can, and of several, the one that releases the most tasks of other agents goes first.
 */
export class Timetable {
  readonly stations: Int32Array;
  readonly turns: Uint8Array;
  /** When each block ends, from its car's arrival at its station, as of that station's last timing. */
  readonly ends: Float64Array;

  private readonly waitingFor: Int32Array;
  private readonly readyAt: Float64Array;
  private readonly arrivalWaits: Float64Array;
  private readonly delayed: number[];
  private readonly priorities: Float64Array;
  private readonly absent: Uint8Array;
  private readonly freeAt: Float64Array;
  private readonly hasOptions: boolean;
  /** By job: the last count of releases that met it. */
  private readonly countedIn: Float64Array;
  private counts = 0;

  constructor(
    private readonly line: Line,
    private readonly cycle: number,
    private readonly budget: Budget,
  ) {
    const size = line.blocks.length;
    this.stations = new Int32Array(size).fill(UNASSIGNED);
    this.turns = new Uint8Array(size);
    this.ends = new Float64Array(size);
    this.waitingFor = new Int32Array(size);
    this.readyAt = new Float64Array(size);
    this.arrivalWaits = new Float64Array(size);
    this.delayed = [...line.blocks.keys()].filter((block) =>
      line.blocks[block]!.previous.some(({ delay }) => delay > 0),
    );
    this.priorities = new Float64Array(size);
    this.absent = new Uint8Array(size);
    this.freeAt = new Float64Array(line.staffing.size);
    this.countedIn = new Float64Array(line.blocks.reduce((sum, { jobs }) => sum + jobs.length, 0));
    this.hasOptions = line.blocks.some(({ when, unless }) => when.length + unless.length > 0);
  }

  /** Takes over a plan, and returns the blocks of each station. */
  adopt(plan: Plan): number[][] {
    this.stations.set(plan.stations);
    this.turns.set(plan.turns);
    const loads = Array.from({ length: plan.stationCount }, (): number[] => []);
    plan.stations.forEach((station, block) => loads[station]!.push(block));
    return loads;
  }

  /** When the last block of a load ends, for the slowest car. Earlier stations must have been timed. */
  time(load: readonly number[]): number {
    const { blocks, isAdditive } = this.line;
    if (isAdditive) {
      this.budget.spend(load.length);
      return load.reduce((sum, block) => sum + blocks[block]!.length, 0);
    }

    for (const block of load) this.ends[block] = 0;
    const options = this.hasOptions ? this.optionsToVary(load) : [];
    let slowest = 0;
    for (let car = 0; car < 2 ** options.length; car++) {
      if (options.length > 0) {
        const has = (id: string) => options.includes(id) && (car & (1 << options.indexOf(id))) !== 0;
        const lacks = (id: string) => options.includes(id) && !has(id);
        for (const block of load)
          this.absent[block] = Number(blocks[block]!.when.some(lacks) || blocks[block]!.unless.some(has));
      }
      slowest = Math.max(slowest, this.schedule(load));
    }
    if (options.length > 0) for (const block of load) this.absent[block] = 0;
    return slowest;
  }

  /** Times the stations whose loads have changed, and the later ones to which delays carry the change. */
  retime(loads: readonly number[][], changed: readonly number[]): Map<number, number> {
    const times = new Map<number, number>();
    const pending = new Set(changed);
    while (pending.size > 0) {
      const station = Math.min(...pending);
      pending.delete(station);
      times.set(station, this.time(loads[station]!));
      for (const block of this.delayed) {
        const later = this.stations[block]!;
        if (later > station && this.waitOnArrival(block) !== this.arrivalWaits[block]) pending.add(later);
      }
      this.budget.spend(4 * this.delayed.length);
    }
    return times;
  }

  /**
   * Options with alternatives come first. The others matter only to several agents, whom a missing task can
   * slow down by changing who goes first.
   */
  private optionsToVary(load: readonly number[]): string[] {
    const { blocks, staffing } = this.line;
    const when = new Set<string>();
    const unless = new Set<string>();
    for (const block of load) {
      for (const id of blocks[block]!.when) when.add(id);
      for (const id of blocks[block]!.unless) unless.add(id);
    }
    const all = new Set([...when, ...unless]);
    if (staffing.size > 1 && all.size <= MOST_OPTIONS_VARIED) return [...all];
    return [...when].filter((id) => unless.has(id)).slice(0, MOST_OPTIONS_VARIED);
  }

  private schedule(load: readonly number[]): number {
    const { blocks, staffing } = this.line;
    const { stations, turns, waitingFor, readyAt, absent, freeAt } = this;
    const ready: number[] = [];
    for (const block of load) {
      this.prepare(block);
      if (waitingFor[block] === 0) this.enqueue(ready, block);
    }

    freeAt.fill(0);
    let now = 0;
    let last = 0;
    let steps = 40 * load.length;
    while (ready.length > 0) {
      let chosen = 0;
      let start = Infinity;
      for (let place = 0; place < ready.length && start > now; place++, steps++) {
        const earliest = this.earliestStart(ready[place]!);
        if (earliest < start) [chosen, start] = [place, earliest];
      }
      const block = ready[chosen]!;
      for (let place = chosen + 1; place < ready.length; place++) ready[place - 1] = ready[place]!;
      ready.pop();

      const { length, agents, next } = blocks[block]!;
      const end = absent[block] ? start : start + length;
      if (!absent[block]) for (const agent of agents) freeAt[agentAt(staffing, agent, turns[block]!)] = end;
      this.ends[block] = Math.max(this.ends[block]!, end);
      now = start;
      last = Math.max(last, end);
      for (const { block: later, delay } of next) {
        if (stations[later] !== stations[block]) continue;
        readyAt[later] = Math.max(readyAt[later]!, absent[block] || absent[later] ? end : end + delay);
        if (--waitingFor[later]! === 0) this.enqueue(ready, later);
      }
    }
    this.budget.spend(steps);
    return last;
  }

  private prepare(block: number): void {
    const { previous, jobs } = this.line.blocks[block]!;
    let waitingFor = 0;
    for (const arc of previous) if (this.stations[arc.block] === this.stations[block]) waitingFor++;
    this.waitingFor[block] = waitingFor;
    this.arrivalWaits[block] = this.line.hasDelays ? this.waitOnArrival(block) : 0;
    this.readyAt[block] = this.absent[block] ? 0 : this.arrivalWaits[block];
    // A task's place in the file breaks ties, and an absent block only passes its order on.
    this.priorities[block] = this.absent[block]
      ? Infinity
      : this.releasesOf(block) + 1 / (jobs[0]!.index + 2);
  }

  /** What is left of delays from earlier stations when the car reaches the block's. */
  private waitOnArrival(block: number): number {
    const { previous, notBefore } = this.line.blocks[block]!;
    const station = this.stations[block]!;
    let wait = Math.max(0, notBefore - station * this.cycle);
    for (const { block: earlier, delay } of previous) {
      const stationsBack = station - this.stations[earlier]!;
      if (delay > 0 && stationsBack > 0)
        wait = Math.max(wait, this.ends[earlier]! + delay - stationsBack * this.cycle);
    }
    return wait;
  }

  /** The tasks of other agents at this station that wait for the block, directly or through absent ones. */
  private releasesOf(block: number): number {
    const { blocks } = this.line;
    const { stations, turns, absent, countedIn } = this;
    const count = ++this.counts;
    let releases = 0;
    const sources = [block];
    for (const source of sources) {
      for (const { block: later, job, id } of blocks[source]!.dependents) {
        if (stations[later] !== stations[block] || countedIn[id] === count) continue;
        countedIn[id] = count;
        if (absent[later]) sources.push(later);
        else if (
          !this.holdsAll(blocks[block]!, turns[block]!, blocks[later]!.agentsOfJobs[job]!, turns[later]!)
        )
          releases++;
      }
    }
    return releases;
  }

  private holdsAll({ agents }: Block, turn: number, others: readonly number[], theirTurn: number): boolean {
    const { staffing } = this.line;
    const backToOwnTurn = (theirTurn - turn + staffing.size) % staffing.size;
    for (const other of others) if (!agents.includes(agentAt(staffing, other, backToOwnTurn))) return false;
    return true;
  }

  private earliestStart(block: number): number {
    let start = this.readyAt[block]!;
    if (this.absent[block]) return start;
    for (const agent of this.line.blocks[block]!.agents) {
      start = Math.max(start, this.freeAt[agentAt(this.line.staffing, agent, this.turns[block]!)]!);
    }
    return start;
  }

  private enqueue(ready: number[], block: number): void {
    let place = ready.length;
    for (; place > 0 && this.priorities[ready[place - 1]!]! < this.priorities[block]!; place--)
      ready[place] = ready[place - 1]!;
    ready[place] = block;
  }
}

/** The time of each station of a plan. */
export function timesOf(line: Line, plan: Plan, cycle: number, budget: Budget): number[] {
  const timetable = new Timetable(line, cycle, budget);
  return timetable.adopt(plan).map((load) => timetable.time(load));
}
