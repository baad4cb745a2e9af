import { RandomStream } from '@overtakt/engine';
import type { Budget } from '../budget.js';
import { BALANCE_LIMITS } from '../limits.js';
import { workOf, type Line } from '../line/line.js';
import { Graph } from '../simple/graph.js';
import type { Outcome, Solver, Target } from '../solver.js';
import { BeamSearch, type BeamRules } from './beam.js';
import { chainsOf, deadlinesOf, lowerBoundOf } from './bounds.js';

const FIRST_STEPS_PER_STATE = 3_000;
const GROWTH_PER_ROUND = 1.3;
/** Only lines this small stand a chance of being searched to the end. */
const MOST_BLOCKS_TO_EXHAUST = 24;
/** With more agents, turns do not reach every team of two or more, so a search that finds nothing proves nothing. */
const MOST_AGENTS_TO_EXHAUST = 3;
const BYTES_PER_STATE = 400;

/** For lines whose stations need a schedule, or that have fixed tasks: ever wider beam searches. */
export class ScheduledSolver implements Solver {
  private readonly graph: Graph;
  private readonly chains: Float64Array;
  private readonly deadlines: Float64Array;
  /** The work that waits for each block, or its chain if that is longer; 1 at the most. */
  private readonly urgencies: Float64Array;

  constructor(private readonly line: Line) {
    const { blocks, staffing } = line;
    [this.graph] = Graph.bothWays(blocks.map(({ next }) => next.map(({ block }) => block)));
    this.chains = chainsOf(line);
    this.deadlines = deadlinesOf(line);
    const shares = Float64Array.from(blocks, (block) => (block.length * block.agents.length) / staffing.size);
    const weights = this.chains.map((chain, block) => {
      let work = shares[block]!;
      for (let later = block + 1; later < blocks.length; later++) {
        if (this.graph.leadsTo(block, later)) work += shares[later]!;
      }
      return Math.max(chain, work);
    });
    const heaviest = weights.reduce((a, b) => Math.max(a, b), 1);
    this.urgencies = weights.map((weight) => weight / heaviest);
  }

  solve(cycle: number, target: Target, budget: Budget): Outcome {
    const { blocks, staffing } = this.line;
    const outcome: Outcome = { plan: undefined, lowerBound: lowerBoundOf(this.line, this.chains, cycle) };
    budget.spend(100 * blocks.length);
    const triesAllTeams =
      staffing.turns === 1 ||
      blocks.every(({ agents }) => agents.length === 1) ||
      (staffing.turns <= MOST_AGENTS_TO_EXHAUST && blocks.every(({ jobs }) => jobs.length === 1));
    let { most } = target;
    for (let round = 0; most >= outcome.lowerBound && (round === 0 || !budget.isSpent()); round++) {
      const search = new BeamSearch(this.rulesFor(cycle, round), most, budget);
      const plan = search.run(round === 0);
      if (plan) {
        outcome.plan = plan;
        most = plan.stationCount - 1;
        if (plan.stationCount <= target.enough) break;
      } else if (search.leftNothingOut) {
        if (triesAllTeams) outcome.lowerBound = most + 1;
        break;
      }
    }
    return outcome;
  }

  private rulesFor(cycle: number, round: number): BeamRules {
    const { line, graph, chains, deadlines, urgencies } = this;
    const { blocks } = line;
    const random = new RandomStream(round);
    const growth = GROWTH_PER_ROUND ** round;
    const noise = round === 0 ? 0 : 0.3;
    const lengthWeight = (round % 3) / 2;
    const deadlineWeight = round % 2 === 0 ? 4 : 0.5;
    const lastDeadline = deadlines.reduce(
      (last, deadline) => (deadline < Infinity ? Math.max(last, deadline) : last),
      0,
    );
    const pressures = urgencies.map(
      (urgency, block) => urgency + deadlineWeight * Math.max(0, lastDeadline + 1 - deadlines[block]!),
    );
    const highest = pressures.reduce((a, b) => Math.max(a, b), 1);
    const lengths = Float64Array.from(blocks, ({ length }) => length / cycle);
    return {
      line,
      cycle,
      chains,
      deadlines,
      order: graph.sortBy(
        (block) =>
          pressures[block]! + lengthWeight * lengths[block]! + noise * random.next() * urgencies[block]!,
      ),
      // Even a block without work has some merit, or a station could stay empty for ever.
      merits: Float64Array.from(blocks, (block, index) => {
        const work = (Math.max(workOf(block), block.length / 2) * block.agents.length) / cycle + 1e-6;
        return work * (1 + 0.1 * lengthWeight * lengths[index]! + (0.1 * pressures[index]!) / highest);
      }),
      width: Math.floor(
        Math.min(growth, BALANCE_LIMITS.memoryBytes / (BYTES_PER_STATE + 40 * blocks.length)),
      ),
      mostSteps: FIRST_STEPS_PER_STATE * growth,
      extendsOverruns: blocks.length <= MOST_BLOCKS_TO_EXHAUST && round % 2 === 1,
    };
  }
}
