import type { Budget } from '../budget.js';
import { workOf } from '../line/line.js';
import { Timetable, UNASSIGNED } from '../line/timetable.js';
import type { Plan } from '../solver.js';
import { ScheduledLoadFinder, type StationRules } from './loads.js';

export interface BeamRules extends StationRules {
  chains: Float64Array;
  deadlines: Float64Array;
  /** How good it is to have each block out of the way. */
  merits: Float64Array;
  width: number;
}

/** A line that is filled up to some station. Only the last load is stored; the others are its ancestors'. */
interface State {
  parent: State | undefined;
  load: number[];
  turns: number[];
  ends: number[];
  merit: number;
}

/** The best states of one station, each under a key that it shares with states that leave the same to do. */
class Layer {
  states = new Map<string, State>();
  /** The merit of the best state that was dropped. */
  meritToBeat = -Infinity;

  constructor(private readonly width: number) {}

  add(key: string, state: State): void {
    if (!this.states.has(key)) this.states.set(key, state);
    if (this.states.size > 2 * this.width) this.narrow();
  }

  /** Returns the states that stay, best first. */
  narrow(): State[] {
    const ranked = [...this.states].sort(([, a], [, b]) => b.merit - a.merit);
    this.meritToBeat = Math.max(this.meritToBeat, ranked[this.width]?.[1].merit ?? -Infinity);
    this.states = new Map(ranked.slice(0, this.width));
    return [...this.states.values()];
  }
}

/**
 * Fills the line station by station, and keeps the most promising states after each. If it never had to drop
 * one, it has tried everything.
 */
export class BeamSearch {
  leftNothingOut = true;
  private readonly timetable: Timetable;
  private found: Plan | undefined;

  constructor(
    private readonly rules: BeamRules,
    private readonly mostStations: number,
    private readonly budget: Budget,
  ) {
    this.timetable = new Timetable(rules.line, rules.cycle, budget);
  }

  /** Once the budget is spent it either gives up or, if it `mustFinish`, follows its best state to the end. */
  run(mustFinish: boolean): Plan | undefined {
    let beam: State[] = [{ parent: undefined, load: [], turns: [], ends: [], merit: 0 }];
    for (let station = 0; station < this.mostStations && beam.length > 0; station++) {
      const children = new Layer(this.rules.width);
      for (const state of beam) {
        if (this.budget.isSpent()) {
          this.leftNothingOut = false;
          if (!mustFinish) return undefined;
          if (children.states.size > 0) break;
        }
        this.expand(state, station, children);
        if (this.found) return this.found;
      }
      beam = children.narrow();
      if (children.meritToBeat > -Infinity) this.leftNothingOut = false;
    }
    return undefined;
  }

  private expand(parent: State, station: number, children: Layer): void {
    const { rules, timetable } = this;
    const { line, cycle, chains, deadlines, merits } = rules;
    const blocksLeft = line.blocks.length - this.restore(parent, station - 1);
    const laterTime = (this.mostStations - station - 1) * cycle;
    const cannotWait = (block: number) => deadlines[block]! <= station || chains[block]! > laterTime;

    const visit = (load: readonly number[]) => {
      const isLast = load.length === blocksLeft;
      const merit = load.reduce((sum, block) => sum + merits[block]!, parent.merit);
      if (!isLast && (merit <= children.meritToBeat || !this.restMayFit(laterTime))) return true;
      if (timetable.time(load) > cycle) return false;
      const { stations, turns, ends } = timetable;
      if (isLast)
        this.found ??= { stationCount: station + 1, stations: stations.slice(), turns: turns.slice() };
      else {
        const state = {
          parent,
          merit,
          load: [...load],
          turns: load.map((block) => turns[block]!),
          ends: load.map((block) => ends[block]!),
        };
        children.add(this.keyAfter(station), state);
      }
      return true;
    };
    const finder = new ScheduledLoadFinder(rules, timetable, station, cannotWait, visit, this.budget);
    if (!finder.visitLoads()) this.leftNothingOut = false;
  }

  /** Puts a state on the timetable, and counts its blocks. */
  private restore(last: State, lastStation: number): number {
    const { stations, turns, ends } = this.timetable;
    stations.fill(UNASSIGNED);
    let count = 0;
    for (let state = last, station = lastStation; state.parent; state = state.parent, station--) {
      for (const [index, block] of state.load.entries()) {
        stations[block] = station;
        turns[block] = state.turns[index]!;
        ends[block] = state.ends[index]!;
      }
      count += state.load.length;
    }
    return count;
  }

  private restMayFit(laterTime: number): boolean {
    const { blocks, staffing } = this.rules.line;
    const pooled = staffing.turns > 1;
    const work = new Float64Array(pooled ? 1 : staffing.size);
    blocks.forEach((block, index) => {
      if (this.timetable.stations[index] !== UNASSIGNED) return;
      for (const agent of block.agents) work[pooled ? 0 : agent]! += workOf(block);
    });
    this.budget.spend(2 * blocks.length);
    return work.every((time) => time <= laterTime * (pooled ? staffing.size : 1));
  }

  /** The blocks that are left, and the delays that they still have to wait for. */
  private keyAfter(station: number): string {
    const { line, cycle } = this.rules;
    const { stations, ends } = this.timetable;
    const left = new Uint16Array(Math.ceil(line.blocks.length / 16));
    let waits = '';
    line.blocks.forEach(({ previous }, block) => {
      if (stations[block] !== UNASSIGNED) return;
      left[block >> 4]! |= 1 << (block & 15);
      for (const { block: earlier, delay } of previous) {
        if (delay === 0 || stations[earlier] === UNASSIGNED) continue;
        waits += ` ${Math.max(0, ends[earlier]! + delay - (station + 1 - stations[earlier]!) * cycle)}`;
      }
    });
    this.budget.spend(100 + 3 * line.blocks.length);
    return String.fromCharCode(...left) + waits;
  }
}
