// Judges of a balance that share no code with the balancer.
import type { Product } from '@overtakt/engine';
import type { Instance } from './instances.js';

/** What is wrong with a balance of a simple problem, if anything. */
export function faultsOf(given: Product, balanced: Product, stations: number, cycle: number): string[] {
  const faults: string[] = [];
  const stationOf = new Map(balanced.tasks.map(({ id, station }) => [id, station ?? 0]));
  const loads = new Array(stations + 1).fill(0);
  if (balanced.tasks.length !== given.tasks.length) faults.push('the number of tasks has changed');
  for (const { id, duration } of given.tasks) {
    const station = stationOf.get(id) ?? 0;
    if (Number.isInteger(station) && station >= 1 && station <= stations) loads[station] += duration;
    else faults.push(`${id} has no station`);
  }
  loads.forEach((load, station) => {
    if (load > cycle + 1e-9) faults.push(`station ${station} is overloaded`);
  });
  for (const { from, to } of given.constraints) {
    if (stationOf.get(from)! > stationOf.get(to)!) faults.push(`${to} comes before ${from}`);
  }
  return faults;
}

/** The fewest stations, by trying every set of tasks for every station. Takes 3 to the power of the tasks steps. */
export function fewestStations({ times, arcs, cycle }: Omit<Instance, 'name'>): number {
  const has = (set: number, task: number) => ((set >> task) & 1) === 1;
  const timeOf = Array.from({ length: 2 ** times.length }, (_, set) =>
    times.reduce((sum, time, task) => sum + (has(set, task) ? time : 0), 0),
  );
  const fewest = [0];
  for (let done = 1; done < timeOf.length; done++) {
    fewest[done] = Infinity;
    if (arcs.some(([from, to]) => has(done, to) && !has(done, from))) continue;
    for (let load = done; load > 0; load = (load - 1) & done) {
      if (timeOf[load] <= cycle) fewest[done] = Math.min(fewest[done], fewest[done ^ load] + 1);
    }
  }
  return fewest.at(-1)!;
}
