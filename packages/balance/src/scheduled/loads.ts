import type { Budget } from '../budget.js';
import { workOf, type Line } from '../line/line.js';
import { agentAt, canStaff } from '../line/staffing.js';
import { UNASSIGNED, type Timetable } from '../line/timetable.js';

/** Until its first load, a search may go on this long past its allowance. */
const DEAD_ENDS_BEFORE_GIVING_UP = 200;

export interface StationRules {
  line: Line;
  cycle: number;
  /** The order in which blocks are tried, each after its predecessors. */
  order: Int32Array;
  mostSteps: number;
  /** Agents take blocks as they come, so one more can make a load end sooner. That is rare, but a proof needs it. */
  extendsOverruns: boolean;
}

/** A load, and how far the search has got with the candidates that could be added to it. */
interface Branch {
  from: number;
  next: number;
  /** Those still to try for the candidate before `next`. */
  turns: number[];
  /** The load's time, or an estimate that is seldom too low. */
  time: number;
  grew: boolean;
}

/** Lists the loads of one station that may fit the cycle, fullest first as a rule. */
export class ScheduledLoadFinder {
  private readonly candidates: Int32Array;
  private readonly load: number[] = [];
  private readonly workOfAgents: Float64Array;
  private readonly allowance: Budget;
  private leftNothingOut = true;

  /**
   * The timetable holds the earlier stations, and during a visit the load too. A visitor must time a load before
   * it keeps it, and return false if it overruns.
   */
  constructor(
    private readonly rules: StationRules,
    private readonly timetable: Timetable,
    private readonly station: number,
    private readonly cannotWait: (block: number) => boolean,
    private readonly visit: (load: readonly number[]) => boolean,
    budget: Budget,
  ) {
    this.candidates = rules.order.filter((block) => timetable.stations[block] === UNASSIGNED);
    this.workOfAgents = new Float64Array(rules.line.staffing.size);
    budget.spend(4 * rules.order.length);
    this.allowance = budget.atMost(rules.mostSteps);
  }

  /** Returns whether every load that could matter was visited. */
  visitLoads(): boolean {
    const { line, cycle } = this.rules;
    const { candidates } = this;
    // A stack of our own, as a station can have more blocks than the call stack has room for.
    const branches: Branch[] = [{ from: 0, next: 0, turns: [], time: 0, grew: false }];
    let deadEnds = 0;
    for (let branch = branches.at(-1); branch; branch = branches.at(-1)) {
      const turn = branch.turns.shift();
      if (turn !== undefined) {
        const longer = this.extend(branch, turn);
        if (longer) branches.push(longer);
        continue;
      }
      const isStuck = branch.next > branch.from && this.cannotWait(candidates[branch.next - 1]!);
      if (!isStuck && branch.next < candidates.length) {
        branch.turns = this.turnsFor(candidates[branch.next++]!);
        continue;
      }

      this.allowance.spend(5 * (branch.next - branch.from));
      const isWanted = !isStuck && branch.time <= cycle && !(branch.grew && line.isAdditive);
      deadEnds = isWanted && this.visit(this.load) ? Infinity : deadEnds + 1;
      if (deadEnds > DEAD_ENDS_BEFORE_GIVING_UP && this.allowance.isSpent()) return false;
      branches.pop();
      if (branches.length > 0) this.removeLast();
    }
    return this.leftNothingOut;
  }

  /** Adds the branch's current candidate, unless that overruns the cycle. */
  private extend(branch: Branch, turn: number): Branch | undefined {
    const { line, cycle, extendsOverruns } = this.rules;
    const block = this.candidates[branch.next - 1]!;
    this.add(block, turn);
    // A block hardly ever costs more than its length, so a load is timed only when the cycle comes near.
    const { length, previous, notBefore } = line.blocks[block]!;
    let time = branch.time + length + previous.reduce((most, { delay }) => Math.max(most, delay), notBefore);
    if (time > cycle) time = this.timetable.time(this.load);
    branch.grew ||= time <= cycle;
    if (time <= cycle || extendsOverruns)
      return { from: branch.next, next: branch.next, turns: [], time, grew: false };
    this.leftNothingOut = false;
    this.removeLast();
    return undefined;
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

  private removeLast(): void {
    const block = this.load.pop()!;
    this.book(block, -1);
    this.timetable.stations[block] = UNASSIGNED;
  }

  private book(index: number, sign: number): void {
    const { blocks, staffing } = this.rules.line;
    const block = blocks[index]!;
    for (const agent of block.agents) {
      this.workOfAgents[agentAt(staffing, agent, this.timetable.turns[index]!)]! += sign * workOf(block);
    }
  }
}
