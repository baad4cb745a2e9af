import type { Budget } from '../budget.js';
import { workOf, type Line } from '../line/line.js';
import { agentAt, canStaff } from '../line/staffing.js';
import { Timetable } from '../line/timetable.js';
import type { Plan } from '../solver.js';

/** A gain below this fraction of the squared cycle is rounding. */
const LEAST_GAIN = 1e-12;

interface Move {
  block: number;
  station: number;
  turn: number;
}

/**
 * Evens out a plan by moving and swapping blocks for as long as that lowers the sum of squares of the stations'
 * times and of the agents' work. No station ever takes longer than the busiest did at the start.
 */
export function smooth(line: Line, plan: Plan, cycle: number, budget: Budget): Plan {
  return new Smoother(line, plan, cycle, budget).run();
}

class Smoother {
  private readonly timetable: Timetable;
  private readonly loads: number[][];
  private readonly times: number[];
  /** By station, then by agent. */
  private readonly work: Float64Array[];
  private peak: number;

  constructor(
    private readonly line: Line,
    plan: Plan,
    private readonly cycle: number,
    private readonly budget: Budget,
  ) {
    this.timetable = new Timetable(line, cycle, budget);
    this.loads = this.timetable.adopt(plan);
    this.times = this.loads.map((load) => this.timetable.time(load));
    this.work = this.loads.map(() => new Float64Array(line.staffing.size));
    line.blocks.forEach((_, block) => this.book(block, 1));
    this.peak = Math.max(...this.times);
  }

  run(): Plan {
    for (let improved = true; improved; ) {
      improved = false;
      for (let block = 0; block < this.line.blocks.length && !this.budget.isSpent(); block++) {
        if (this.improveWith(block)) improved = true;
      }
    }
    const { stations, turns } = this.timetable;
    return { stationCount: this.loads.length, stations, turns };
  }

  private improveWith(block: number): boolean {
    const { stations, turns } = this.timetable;
    const home = stations[block]!;
    const [first, last] = this.windowOf(block);
    for (let station = first; station <= last && !this.budget.isSpent(); station++) {
      if (station === home && this.line.staffing.turns === 1) continue;
      for (let turn = 0; turn < this.line.staffing.turns; turn++) {
        if ((station !== home || turn !== turns[block]) && this.attempt([{ block, station, turn }])) return true;
      }
      for (const other of [...this.loads[station]!]) {
        if (other <= block || !this.canSwap(block, other)) continue;
        const there = { block, station, turn: turns[other]! };
        if (this.attempt([there, { block: other, station: home, turn: turns[block]! }])) return true;
      }
    }
    return false;
  }

  /** The first and last station that a block can have while the others stay. */
  private windowOf(block: number): [number, number] {
    const { fixedAt, previous, next } = this.line.blocks[block]!;
    const { stations } = this.timetable;
    this.budget.spend(4 + previous.length + next.length);
    let first = fixedAt ?? 0;
    let last = fixedAt ?? this.loads.length - 1;
    for (const arc of previous) first = Math.max(first, stations[arc.block]!);
    for (const arc of next) last = Math.min(last, stations[arc.block]!);
    return [first, last];
  }

  /** `block` is the earlier of the two, and is known to be free to go to the other's station. */
  private canSwap(block: number, other: number): boolean {
    const home = this.timetable.stations[block]!;
    const [first, last] = this.windowOf(other);
    return first <= home && home <= last && !this.line.blocks[block]!.next.some((arc) => arc.block === other);
  }

  /** Makes the moves, which concern two stations at most, and takes them back unless they help. */
  private attempt(moves: Move[]): boolean {
    const { blocks, staffing, hasDelays } = this.line;
    const { timetable, times, loads } = this;
    if (!moves.every(({ block, station, turn }) => canStaff(staffing, blocks[block]!.agents, turn, station))) return false;
    this.budget.spend(30);
    const back = moves.map(({ block }) => ({ block, station: timetable.stations[block]!, turn: timetable.turns[block]! }));
    const [from, to] = [back[0]!.station, moves[0]!.station];
    const touched = from === to ? [from] : [Math.min(from, to), Math.max(from, to)];
    const costOf = (stations: number[], timeAt: (station: number) => number) =>
      stations.reduce((sum, station) => sum + this.costAt(station, timeAt(station)), 0);
    const toBeat = costOf(touched, (station) => times[station]!) - LEAST_GAIN * this.cycle ** 2;

    for (const move of moves) this.shift(move);
    // A station takes at least as long as its busiest agent, which rules out most moves without a schedule.
    if (costOf(touched, (station) => this.busiestAt(station)) < toBeat) {
      this.relist(back, moves);
      // Delays carry a change down the line.
      const affected = hasDelays ? [...loads.keys()].slice(touched[0]) : touched;
      const newTimes = new Map(affected.map((station) => [station, timetable.time(loads[station]!)]));
      const others = affected.filter((station) => !touched.includes(station));
      const cost = costOf(affected, (station) => newTimes.get(station)!) - costOf(others, (station) => times[station]!);
      if (cost < toBeat && Math.max(...newTimes.values()) <= this.peak) {
        for (const [station, time] of newTimes) times[station] = time;
        this.peak = Math.max(...times);
        return true;
      }
      this.relist(moves, back);
      for (const move of back) this.shift(move);
      if (hasDelays) for (const station of affected) timetable.time(loads[station]!);
    } else for (const move of back) this.shift(move);
    return false;
  }

  private costAt(station: number, time: number): number {
    const work = this.work[station]!;
    return time ** 2 + work.reduce((sum, own) => sum + own ** 2, 0) / work.length;
  }

  private busiestAt(station: number): number {
    return this.work[station]!.reduce((a, b) => Math.max(a, b));
  }

  private shift({ block, station, turn }: Move): void {
    this.book(block, -1);
    this.timetable.stations[block] = station;
    this.timetable.turns[block] = turn;
    this.book(block, 1);
  }

  private relist(old: Move[], current: Move[]): void {
    for (const { block, station } of old) this.loads[station]!.splice(this.loads[station]!.indexOf(block), 1);
    for (const { block, station } of current) this.loads[station]!.push(block);
  }

  private book(index: number, sign: number): void {
    const block = this.line.blocks[index]!;
    const work = this.work[this.timetable.stations[index]!]!;
    for (const agent of block.agents) {
      work[agentAt(this.line.staffing, agent, this.timetable.turns[index]!)]! += sign * workOf(block);
    }
  }
}
