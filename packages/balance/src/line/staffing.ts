import type { Job } from './band-work.js';

/**
 * Who works at a station. Agents are numbers below `size`. A block can take any of `turns` turns, each of which
 * shifts its agents one further round the station's.
 */
export interface Staffing {
  size: number;
  turns: number;
  /** The agents of each of a block's jobs, at turn 0. */
  numberAgents(jobs: readonly Job[]): number[][];
  /** Undefined if tasks keep the names they have. */
  nameOf: ((agent: number) => string) | undefined;
  /** The agents present at each station. Undefined if every station can have them all. */
  rosters: ReadonlySet<number>[] | undefined;
}

export function agentAt({ size }: Staffing, agent: number, turn: number): number {
  return agent + turn < size ? agent + turn : agent + turn - size;
}

export function canStaff(
  staffing: Staffing,
  agents: readonly number[],
  turn: number,
  station: number,
): boolean {
  const { rosters } = staffing;
  return !rosters || agents.every((agent) => rosters[station]?.has(agentAt(staffing, agent, turn)));
}

const namesIn = (jobs: readonly Job[]) => [...new Set(jobs.flatMap(({ agents }) => agents))];

/** The names at each station of the line as it is. */
function namesByStation(jobs: readonly Job[]): string[][] {
  const stations: Job[][] = [];
  for (const job of jobs) (stations[(job.task.station ?? 1) - 1] ??= []).push(job);
  return Array.from(stations, (atStation: Job[] | undefined) => namesIn(atStation ?? []));
}

/**
 * If no name is at two of three or more stations, the names are people and cannot follow their tasks. Returns
 * the most of them at one station.
 */
export function peoplePerStation(jobs: readonly Job[]): number | undefined {
  if (jobs.some(({ task }) => task.station === undefined)) return undefined;
  const headcounts = namesByStation(jobs)
    .map((names) => names.length)
    .filter((count) => count > 0);
  const everyoneOnce = headcounts.reduce((sum, count) => sum + count, 0) === namesIn(jobs).length;
  return headcounts.length >= 3 && everyoneOnce ? Math.max(...headcounts) : undefined;
}

/** A name is a place at a station, such as the car's left, and its tasks keep it wherever they go. */
export function namedStaffing(jobs: readonly Job[], keepRosters: boolean): Staffing {
  const numbers = new Map(namesIn(jobs).map((name, number) => [name, number]));
  const number = (name: string) => numbers.get(name)!;
  const rosters =
    keepRosters && numbers.size > 1
      ? namesByStation(jobs).map((names) => new Set(names.map(number)))
      : undefined;
  return {
    size: numbers.size,
    turns: 1,
    numberAgents: (members) => members.map(({ agents }) => agents.map(number)),
    nameOf: undefined,
    rosters,
  };
}

/** Any of a station's agents can do any task. */
export function interchangeableStaffing(jobs: readonly Job[], size: number, keepRosters: boolean): Staffing {
  const firstAgents = ({ length }: string[]) => new Set(Array.from({ length }, (_, agent) => agent));
  return {
    size,
    turns: size,
    numberAgents(members) {
      const names = namesIn(members);
      return members.map(({ agents }) => agents.map((name) => names.indexOf(name)));
    },
    nameOf: (agent) => `agent-${agent + 1}`,
    rosters: keepRosters && size > 1 ? namesByStation(jobs).map(firstAgents) : undefined,
  };
}
