import { DEFAULT_AGENT, type Cars, type Product, type Task } from '@overtakt/engine';
import type { Budget } from './budget.js';
import { fitCycle, fitStations } from './goals/solve-line.js';
import { workOfBand, type Job } from './line/band-work.js';
import { buildLine, workOf } from './line/line.js';
import { currentPlanOf, placeTasks } from './line/plans.js';
import { isOptional, sharesOf } from './line/shares.js';
import { interchangeableStaffing, namedStaffing, peoplePerStation } from './line/staffing.js';
import { timesOf } from './line/timetable.js';
import { checkLine, refuse, refuseWithoutPlan } from './refusals.js';
import { toSeconds, toTicks } from './time.js';
import type { BandBalance, LineRules } from './types.js';
import { countOf, nameTasks } from './wording.js';

export interface BandRequest extends LineRules {
  band: number;
  cycleTime?: number | undefined;
  stations?: number | undefined;
  /** Each station keeps the agents that it has, and gets no others. */
  keepRosters?: boolean;
}

export interface BalancedBand {
  product: Product;
  balance: BandBalance;
  notes: string[];
}

/** `secondsSince` tells how long before this band a task of an earlier one has ended, at the least. */
export function balanceBand(
  product: Product,
  cars: Cars | undefined,
  request: BandRequest,
  secondsSince: (task: Task) => number,
  budget: Budget,
): BalancedBand {
  const { band, cycleTime, stations, agentsPerStation, keepRosters = false } = request;
  const atWorst = request.optionalTasks === 'worst';
  const work = workOfBand(product, band, atWorst ? () => 1 : sharesOf(product, cars), secondsSince);
  const { jobs } = work;
  const people = agentsPerStation === undefined ? peoplePerStation(jobs) : undefined;
  const headcount = agentsPerStation ?? people;
  const staffing =
    headcount === undefined
      ? namedStaffing(jobs, keepRosters)
      : interchangeableStaffing(jobs, headcount, keepRosters);
  const line = buildLine(work, staffing, atWorst);

  const askedCycle = cycleTime === undefined ? undefined : toTicks(cycleTime);
  checkLine(line, askedCycle, stations);
  const current = currentPlanOf(line);
  const solution =
    askedCycle === undefined
      ? fitStations(line, stations ?? refuse('Give a cycle time or a number of stations.'), current, budget)
      : fitCycle(line, askedCycle, stations, current, budget);
  if (!solution.plan) refuseWithoutPlan(line, band, request, solution.impossible);

  const { plan, cycle, lowerBound } = solution;
  const placed = placeTasks(line, plan);
  const agents = countAgents([...placed.values()]);
  const totalWork = line.blocks.reduce((sum, block) => sum + workOf(block) * block.agents.length, 0);
  const balance: BandBalance = {
    band,
    stations: plan.stationCount,
    cycleTime: cycleTime ?? toSeconds(cycle),
    ...(askedCycle === undefined
      ? { goal: 'cycle-time', lowerBound: toSeconds(lowerBound), proven: lowerBound >= cycle }
      : { goal: 'stations', lowerBound, proven: lowerBound >= plan.stationCount }),
    agents,
    loads: timesOf(line, plan, cycle, budget).map(toSeconds),
    efficiency: totalWork / (agents * cycle),
    tasksMoved: jobs.filter(
      ({ task, index }) => task.station !== undefined && task.station !== placed.get(index)!.station,
    ).length,
  };

  const notes = atWorst ? [] : takeRateNotes(jobs, balance.cycleTime);
  if (people !== undefined) {
    notes.push(
      `No agent of band ${band} is named at two stations, so the names were read as people. The tasks were shared anew among up to ${countOf(people, 'agent')} a station.`,
    );
  }
  return {
    product: { ...product, tasks: product.tasks.map((task, index) => placed.get(index) ?? task) },
    balance,
    notes,
  };
}

function countAgents(tasks: Task[]): number {
  return new Set(
    tasks.flatMap(({ station, agents = [DEFAULT_AGENT] }) =>
      agents.map((agent) => `${station ?? 0}/${agent}`),
    ),
  ).size;
}

function takeRateNotes(jobs: Job[], cycleTime: number): string[] {
  const optional = jobs.filter(({ task }) => isOptional(task));
  if (optional.length === 0) return [];
  const notes = ['Optional tasks count by their take rates, so a car that has them can overrun the cycle.'];
  const tooLong = optional.filter(({ task }) => task.duration > cycleTime);
  if (tooLong.length > 0)
    notes.push(`Longer than the cycle time whenever a car needs them: ${nameTasks(tooLong)}.`);
  return notes;
}
