import type { Task } from '@overtakt/engine';
import type { Plan } from '../solver.js';
import type { Line } from './line.js';
import { agentAt } from './staffing.js';

/** The stations that the tasks have now, if they make a plan: blocks whole, in order and with their own agents. */
export function currentPlanOf({ blocks, staffing }: Line): Plan | undefined {
  if (staffing.turns > 1) return undefined;
  const stations = Int32Array.from(blocks, ({ jobs }) => (jobs[0]!.task.station ?? 0) - 1);
  const isSound = blocks.every(
    ({ jobs, next }, block) =>
      jobs.every(({ task }) => task.station === stations[block]! + 1) &&
      next.every((arc) => stations[arc.block]! >= stations[block]!),
  );
  if (!isSound) return undefined;
  const stationCount = stations.reduce((a, b) => Math.max(a, b)) + 1;
  return { stationCount, stations, turns: new Uint8Array(blocks.length) };
}

/** The band's tasks as a plan places them, by their places in the product. */
export function placeTasks({ blocks, staffing }: Line, plan: Plan): Map<number, Task> {
  const { nameOf } = staffing;
  const placed = new Map<number, Task>();
  blocks.forEach(({ jobs, agentsOfJobs }, block) => {
    jobs.forEach(({ task, index }, job) => {
      const agents = nameOf && agentsOfJobs[job]!.map((agent) => nameOf(agentAt(staffing, agent, plan.turns[block]!)));
      placed.set(index, { ...task, station: plan.stations[block]! + 1, ...(agents && { agents }) });
    });
  });
  return placed;
}
