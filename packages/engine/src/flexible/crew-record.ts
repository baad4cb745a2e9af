import type { BandRecorder } from '../plant/recorder.js';
import type { Setback } from '../plant/trace.js';
import { agentName } from './agent-pool.js';
import type { Interval } from './car-schedule.js';
import type { Rider } from './rider.js';

/** Time for which some agents are held. */
interface Claim extends Interval {
  count: number;
  /** A claim whose agents this one takes first. */
  follows?: Claim;
  agents?: string[];
}

type SetbackClaim = Claim & Pick<Setback, 'type' | 'tasks'>;

/**
 * Gives each claim the first agents who are free. The scheduler has made sure that there are enough; it only
 * counts agents, because names matter to nothing but a trace.
 */
function nameAgents(claims: readonly Claim[], agents: readonly string[]): void {
  const freeAt = new Map(agents.map((agent) => [agent, 0]));
  const isInstant = ({ start, end }: Claim) => +(start === end);
  const inOrder = claims.toSorted(
    (a, b) => a.start - b.start || isInstant(b) - isInstant(a) || +!a.follows - +!b.follows,
  );
  for (const claim of inOrder) {
    const candidates = claim.follows?.agents ?? agents;
    const free = candidates.filter((agent) => freeAt.get(agent)! <= claim.start);
    // Only a lone agent who fixes and reworks at once finds nobody free.
    claim.agents = (free.length > 0 ? free : candidates).slice(0, claim.count);
    for (const agent of claim.agents) freeAt.set(agent, Math.max(freeAt.get(agent)!, claim.end));
  }
}

/** Writes into the trace who did what on a car that has exited. */
export function recordCrew({ car, crew, launch, schedule }: Rider, recorder: BandRecorder): void {
  const timedBlocks = schedule.scheduler.timeBlocks(schedule, schedule.work);
  const blocks = timedBlocks.map(({ start, end, agents }): Claim => ({ start, end, count: agents }));
  const setbacks: SetbackClaim[] = [];
  for (const { error, strike, resolution, interrupted } of schedule.incidents) {
    let follows: SetbackClaim | undefined;
    if (interrupted && interrupted.start < strike) {
      const tasks = timedBlocks[interrupted.block]!.tasks.map(({ task }) => task.id);
      follows = {
        type: 'lost-work',
        tasks,
        start: interrupted.start,
        end: strike,
        count: interrupted.agents,
      };
      setbacks.push(follows);
    }
    if (error.cause.takesAgent) {
      setbacks.push({ type: 'fixing', tasks: [], start: strike, end: resolution, count: 1, follows });
    }
  }
  for (const interval of schedule.rework())
    setbacks.push({ type: 'rework', tasks: [], ...interval, count: 1 });
  nameAgents([...blocks, ...setbacks], crew.map(agentName));

  timedBlocks.forEach(({ tasks: timedTasks }, block) => {
    const claims = timedTasks.map(({ task, start, end }): Claim => ({
      start,
      end,
      count: task.agents.length,
    }));
    if (claims.length === 1) claims[0]!.agents = blocks[block]!.agents;
    else nameAgents(claims, blocks[block]!.agents!);
    timedTasks.forEach(({ task, start, end }, index) => {
      recorder.task(car, task.id, launch + start, launch + end, claims[index]!.agents!);
    });
  });
  for (const { type, tasks, start, end, agents } of setbacks) {
    if (end > start)
      recorder.setback(car, { type, tasks, start: launch + start, end: launch + end, agents: agents! });
  }
}
