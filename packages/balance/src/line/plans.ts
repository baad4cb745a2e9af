import type { Task } from '@overtakt/engine';
import type { Plan } from '../solver.js';
import type { Line } from './line.js';
import { agentAt, canStaff } from './staffing.js';

/** The stations that the tasks have now, with blocks made whole and put in order by moving tasks down the line. */
export function currentPlanOf({ blocks, staffing }: Line): Plan | undefined {
  if (staffing.turns > 1) return undefined;
  const stations = new Int32Array(blocks.length);
  for (const [block, { jobs, previous, fixedAt, agents }] of blocks.entries()) {
    let station = jobs.reduce((last, { task }) => Math.max(last, (task.station ?? Infinity) - 1), 0);
    for (const arc of previous) station = Math.max(station, stations[arc.block]!);
    if (station === Infinity || station !== (fixedAt ?? station) || !canStaff(staffing, agents, 0, station))
      return undefined;
    stations[block] = station;
  }
  const stationCount = stations.reduce((a, b) => Math.max(a, b)) + 1;
  return { stationCount, stations, turns: new Uint8Array(blocks.length) };
}

/** The band's tasks as a plan places them, by their places in the product. */
export function placeTasks({ blocks, staffing }: Line, plan: Plan): Map<number, Task> {
  const { nameOf } = staffing;
  const placed = new Map<number, Task>();
  blocks.forEach(({ jobs, agentsOfJobs }, block) => {
    jobs.forEach(({ task, index }, job) => {
      const agents =
        nameOf && agentsOfJobs[job]!.map((agent) => nameOf(agentAt(staffing, agent, plan.turns[block]!)));
      placed.set(index, { ...task, station: plan.stations[block]! + 1, ...(agents && { agents }) });
    });
  });
  return placed;
}
