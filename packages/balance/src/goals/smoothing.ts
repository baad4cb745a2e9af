import type { Budget } from '../budget.js';
import type { Line } from '../line/line.js';
import { agentAt, canStaff } from '../line/staffing.js';
import { Timetable } from '../line/timetable.js';
import type { Plan } from '../solver.js';
import { SteadyWorkload, VaryingWorkload, type Workload } from './workloads.js';

/** A smaller share of the cost is not worth a move. */
const LEAST_GAIN = 1e-9;

interface Move {
  block: number;
  station: number;
  turn: number;
}

/**
 * Evens out a plan by moving and swapping blocks for as long as that lowers the cost of the agents' workloads.
 * Steady loads never rise above the highest at the start. Loads that vary may use the whole cycle, since some
 * agents need more room than others.
 */
export function smooth(line: Line, plan: Plan, cycle: number, budget: Budget): Plan {
  return new Smoother(line, plan, cycle, budget).run();
}

class Smoother {
  private readonly timetable: Timetable;
  private readonly loads: number[][];
  /** By station, then by agent. */
  private readonly workloads: Workload[][];
  private readonly costs: number[];
  private readonly mostTime: number;

  constructor(
    private readonly line: Line,
    plan: Plan,
    cycle: number,
    private readonly budget: Budget,
  ) {
    this.timetable = new Timetable(line, cycle, budget);
    this.loads = this.timetable.adopt(plan);
    const Kind = line.varies ? VaryingWorkload : SteadyWorkload;
    this.workloads = this.loads.map(() => Array.from({ length: line.staffing.size }, () => new Kind(cycle)));
    line.blocks.forEach((_, block) => this.book(block, 1));
    const times = this.loads.map((load) => this.timetable.time(load));
    this.costs = times.map((time, station) => this.costAt(station, time));
    this.mostTime = line.varies ? cycle : Math.max(...times);
  }

  run(): Plan {
    for (let improved = true; improved;) {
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
        if ((station !== home || turn !== turns[block]) && this.attempt([{ block, station, turn }]))
          return true;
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
    const { blocks, staffing } = this.line;
    const { stations, turns } = this.timetable;
    if (!moves.every(({ block, station, turn }) => canStaff(staffing, blocks[block]!.agents, turn, station)))
      return false;
    this.budget.spend(60);
    const back = moves.map(({ block }) => ({ block, station: stations[block]!, turn: turns[block]! }));
    const [from, to] = [back[0]!.station, moves[0]!.station];
    const touched = from === to ? [from] : [from, to];

    for (const move of moves) this.shift(move);
    // A station takes at least as long as its busiest agent, which rules out most moves without a schedule.
    const mayHelp = this.wouldHelp(touched, (station) => this.busiestAt(station));
    if (mayHelp) {
      this.relist(back, moves);
      const times = this.timetable.retime(this.loads, touched);
      if (this.wouldHelp([...times.keys()], (station) => times.get(station)!)) {
        for (const [station, time] of times) this.costs[station] = this.costAt(station, time);
        return true;
      }
      this.relist(moves, back);
    }
    for (const move of back) this.shift(move);
    if (mayHelp && this.line.hasDelays) this.timetable.retime(this.loads, touched);
    return false;
  }

  private wouldHelp(stations: number[], timeAt: (station: number) => number): boolean {
    let before = 0;
    let after = 0;
    for (const station of stations) {
      const time = timeAt(station);
      if (time > this.mostTime) return false;
      before += this.costs[station]!;
      after += this.costAt(station, time);
    }
    return after < before * (1 - LEAST_GAIN);
  }

  private costAt(station: number, time: number): number {
    const waiting = time - this.busiestAt(station);
    return this.workloads[station]!.reduce((sum, workload) => sum + workload.cost(waiting, time), 0);
  }

  private busiestAt(station: number): number {
    return this.workloads[station]!.reduce((most, { time }) => Math.max(most, time), 0);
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
    const workloads = this.workloads[this.timetable.stations[index]!]!;
    for (const agent of block.agents) {
      workloads[agentAt(this.line.staffing, agent, this.timetable.turns[index]!)]!.book(block, sign);
    }
  }
}
