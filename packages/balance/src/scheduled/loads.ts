import type { Budget } from '../budget.js';
import { workOf, type Line } from '../line/line.js';
import { agentAt, canStaff } from '../line/staffing.js';
import { UNASSIGNED, type Timetable } from '../line/timetable.js';

export interface StationRules {
  line: Line;
  cycle: number;
  /** The order in which blocks are tried, each after its predecessors. */
  order: Int32Array;
  mostSteps: number;
  /** Agents take blocks as they come, so one more can make a load end sooner. That is rare, but a proof needs it. */
  extendsOverruns: boolean;
}

/** Lists the loads of one station whose schedules fit the cycle, fullest first as a rule. */
export class ScheduledLoadFinder {
  private readonly candidates: Int32Array;
  private readonly load: number[] = [];
  private readonly workOfAgents: Float64Array;
  private readonly allowance: Budget;
  private leftNothingOut = true;

  /** The timetable holds the earlier stations. While a load is visited it holds that too. */
  constructor(
    private readonly rules: StationRules,
    private readonly timetable: Timetable,
    private readonly station: number,
    private readonly cannotWait: (block: number) => boolean,
    private readonly visit: (load: readonly number[]) => void,
    budget: Budget,
  ) {
    this.candidates = rules.order.filter((block) => timetable.stations[block] === UNASSIGNED);
    this.workOfAgents = new Float64Array(rules.line.staffing.size);
    budget.spend(4 * rules.order.length);
    this.allowance = budget.atMost(rules.mostSteps);
  }

  /** Returns whether every load that could matter was visited. */
  visitLoads(): boolean {
    return this.extend(0, true) && this.leftNothingOut;
  }

  /** False once the search has to stop. */
  private extend(from: number, fits: boolean): boolean {
    const { line, cycle } = this.rules;
    const { candidates, load, timetable } = this;
    let grew = false;
    for (let position = from; position < candidates.length; position++) {
      const block = candidates[position]!;
      for (const turn of this.turnsFor(block)) {
        this.add(block, turn);
        const stillFits = line.isAdditive || timetable.time(load) <= cycle;
        if (stillFits || this.rules.extendsOverruns) {
          if (!this.extend(position + 1, stillFits)) return false;
        } else this.leftNothingOut = false;
        this.remove(block);
        grew ||= stillFits;
      }
      if (this.cannotWait(block)) return !this.allowance.isSpent();
    }
    this.allowance.spend(3 * (candidates.length - from));
    if (fits && !(grew && line.isAdditive)) this.visit(load);
    return !this.allowance.isSpent();
  }

  /** The turns at which the block's agents have room for it, the least busy first. */
  private turnsFor(block: number): number[] {
    const { line, cycle } = this.rules;
    const { staffing } = line;
    const { previous, fixedAt = this.station, agents } = line.blocks[block]!;
    if (fixedAt !== this.station) return [];
    for (const arc of previous) if (this.timetable.stations[arc.block] === UNASSIGNED) return [];

    const busiest = (turn: number) =>
      agents.reduce((most, agent) => Math.max(most, this.workOfAgents[agentAt(staffing, agent, turn)]!), 0);
    const room = cycle - workOf(line.blocks[block]!);
    // Among agents who are all alike, it makes no difference who takes a station's first block.
    const turnCount = this.load.length === 0 && !staffing.rosters ? 1 : staffing.turns;
    const turns: number[] = [];
    for (let turn = 0; turn < turnCount; turn++) {
      if (busiest(turn) <= room && canStaff(staffing, agents, turn, this.station)) turns.push(turn);
    }
    this.allowance.spend(4 * turnCount);
    return turns.sort((a, b) => busiest(a) - busiest(b));
  }

  private add(block: number, turn: number): void {
    this.load.push(block);
    this.timetable.stations[block] = this.station;
    this.timetable.turns[block] = turn;
    this.book(block, 1);
  }

  private remove(block: number): void {
    this.book(block, -1);
    this.timetable.stations[block] = UNASSIGNED;
    this.load.pop();
  }

  private book(index: number, sign: number): void {
    const { blocks, staffing } = this.rules.line;
    const block = blocks[index]!;
    for (const agent of block.agents) {
      this.workOfAgents[agentAt(staffing, agent, this.timetable.turns[index]!)]! += sign * workOf(block);
    }
  }
}
