import type { BandWork, Job } from './band-work.js';
import { componentsInOrder } from './components.js';

/** Jobs that must share a station, by their places in the band. */
export interface Group {
  members: number[];
  /** From the first start to the last end. */
  length: number;
}

interface Tie {
  other: number;
  /** The other's start, less this job's. */
  lag: number;
}

/**
 * Merges jobs tied by immediate and simultaneous constraints, and orders the groups so that every constraint
 * points forward. All constraints count, whichever cars they apply to, since all cars share the stations.
 */
export function groupsInOrder(work: BandWork): Group[] {
  const rigid = rigidGroups(work);
  const groupOf = new Int32Array(work.jobs.length);
  rigid.forEach(({ members }, group) => members.forEach((job) => (groupOf[job] = group)));

  // Constraints for different cars can run in a circle. One station takes the circle, part after part.
  const arcs = work.links.map(({ from, to }) => [groupOf[from]!, groupOf[to]!] as const);
  const components = componentsInOrder(rigid.length, arcs);
  const groups = components.map((parts) => ({
    members: parts.flatMap((part) => rigid[part]!.members).sort((a, b) => a - b),
    length: parts.reduce((sum, part) => sum + rigid[part]!.length, 0),
  }));
  const componentOf = new Int32Array(rigid.length);
  components.forEach((parts, component) => parts.forEach((part) => (componentOf[part] = component)));
  arcs.forEach(([from, to], link) => {
    if (from !== to && componentOf[from] === componentOf[to])
      groups[componentOf[from]!]!.length += work.links[link]!.delay;
  });
  return groups;
}

function rigidGroups({ jobs, links }: BandWork): Group[] {
  const ties = jobs.map((): Tie[] => []);
  for (const { type, from, to } of links) {
    if (type === 'delay') continue;
    const lag = type === 'immediate' ? jobs[from]!.time : 0;
    ties[from]!.push({ other: to, lag });
    ties[to]!.push({ other: from, lag: -lag });
  }

  const starts = new Float64Array(jobs.length).fill(NaN);
  const groups: Group[] = [];
  for (let first = 0; first < jobs.length; first++) {
    if (!Number.isNaN(starts[first])) continue;
    starts[first] = 0;
    const members = [first];
    let { fixedAt } = jobs[first]!;
    let start = 0;
    let end = 0;
    for (const member of members) {
      start = Math.min(start, starts[member]!);
      end = Math.max(end, starts[member]! + jobs[member]!.time);
      for (const { other, lag } of ties[member]!) {
        // Tasks fixed to two stations stay apart: the engine allows an immediate constraint between neighbours.
        const wanted = jobs[other]!.fixedAt ?? fixedAt;
        if (!Number.isNaN(starts[other]) || wanted !== (fixedAt ?? wanted)) continue;
        fixedAt = wanted;
        starts[other] = starts[member]! + lag;
        members.push(other);
      }
    }
    const busiest = members.length > 1 ? longestWorkOfOneAgent(members.map((member) => jobs[member]!)) : 0;
    groups.push({ members, length: Math.max(end - start, busiest) });
  }
  return groups;
}

/** More than a group's span only if it has alternatives that start together, whose shares must add up. */
function longestWorkOfOneAgent(jobs: Job[]): number {
  const work = new Map<string, number>();
  for (const { agents, time } of jobs) {
    for (const agent of agents) work.set(agent, (work.get(agent) ?? 0) + time);
  }
  return [...work.values()].reduce((a, b) => Math.max(a, b));
}
