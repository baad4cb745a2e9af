import { InvalidScenario, LIMITS, type Fault } from '@overtakt/engine';
import { BALANCE_LIMITS } from './limits.js';
import { isSimple } from './goals/solve-line.js';
import type { Job } from './line/band-work.js';
import type { Line } from './line/line.js';
import { toSeconds } from './time.js';
import type { BalanceOptions } from './types.js';
import { countOf, nameTasks } from './wording.js';

const MOST_FAULTS = 20;

export function refuse(message: string, path = ''): never {
  throw new InvalidScenario([{ path, message }]);
}

export function checkOptions({
  cycleTime,
  stations,
  band,
  agentsPerStation,
  timeLimit,
  work,
}: BalanceOptions): void {
  const within = (what: string, value: number | undefined, least: number, most: number, whole = false) => {
    if (value === undefined || (value >= least && value <= most && (!whole || Number.isInteger(value))))
      return;
    refuse(`The ${what} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}, not ${value}.`);
  };
  within('cycle time', cycleTime, 0.000001, LIMITS.seconds);
  within('number of stations', stations, 1, LIMITS.stations, true);
  within('band', band, 1, LIMITS.bands, true);
  within('number of agents at a station', agentsPerStation, 1, BALANCE_LIMITS.agentsPerStation, true);
  within('time limit', timeLimit, 0, BALANCE_LIMITS.seconds);
  within('work budget', work, 0, BALANCE_LIMITS.work);
}

/** Names the tasks that no balance can place. */
export function checkLine(line: Line, cycle: number | undefined, stations: number | undefined): void {
  const { blocks, staffing } = line;
  if (!isSimple(line) && blocks.length > BALANCE_LIMITS.scheduledBlocks) {
    refuse(
      `A band with several agents at a station, delays, alternatives or fixed tasks can be balanced up to ${BALANCE_LIMITS.scheduledBlocks} blocks. This one has ${blocks.length}.`,
      'product.tasks',
    );
  }

  const faults: Fault[] = [];
  const report = ({ index }: Job, field: string, message: string) => {
    if (faults.length < MOST_FAULTS) faults.push({ path: `product.tasks[${index}].${field}`, message });
  };
  // For each block, the fixed task at the latest station among it and those that it must follow.
  const anchors: (Job | undefined)[] = [];
  for (const { jobs, length, agents, previous } of blocks) {
    const subject = jobs.length === 1 ? `Task ${nameTasks(jobs)}` : `The block of tasks ${nameTasks(jobs)}`;
    if (cycle !== undefined && length > cycle) {
      report(
        jobs[0]!,
        'duration',
        `${subject} takes ${toSeconds(length)} s, which is longer than the cycle time of ${toSeconds(cycle)} s.`,
      );
    }
    if (agents.length > staffing.size) {
      report(
        jobs[0]!,
        'agents',
        `${subject} needs ${agents.length} agents, but a station has ${staffing.size}.`,
      );
    }

    let anchor: Job | undefined;
    for (const job of [...previous.map(({ block }) => anchors[block]), ...jobs]) {
      if ((job?.fixedAt ?? -1) > (anchor?.fixedAt ?? -1)) anchor = job;
    }
    anchors.push(anchor);
    for (const job of jobs.filter(({ task }) => task.fixed)) {
      const own = `Task ${nameTasks([job])} is fixed`;
      if (job.fixedAt === undefined) report(job, 'station', `${own}, but has no station.`);
      else if (stations !== undefined && job.fixedAt >= stations) {
        report(
          job,
          'station',
          `${own} to station ${job.fixedAt + 1}, but the band is to have ${countOf(stations, 'station')}.`,
        );
      } else if (anchor?.fixedAt !== undefined && anchor.fixedAt > job.fixedAt) {
        report(
          job,
          'station',
          `${own} to station ${job.fixedAt + 1}, but cannot come before ${nameTasks([anchor])}, which is fixed to station ${anchor.fixedAt + 1}.`,
        );
      }
    }
  }
  if (faults.length > 0) throw new InvalidScenario(faults);
}

export function refuseWithoutPlan(
  line: Line,
  band: number,
  { cycleTime, stations }: BalanceOptions,
  impossible: boolean,
): never {
  const size = stations === undefined ? `up to ${LIMITS.stations} stations` : countOf(stations, 'station');
  const pace = cycleTime === undefined ? '' : ` at a cycle time of ${cycleTime} s`;
  const fixed = line.blocks.flatMap(({ jobs }) => jobs).filter(({ fixedAt }) => fixedAt !== undefined);
  const cause = fixed.length > 0 ? `, with ${nameTasks(fixed)} fixed` : '';
  refuse(
    impossible
      ? `The work of band ${band} cannot fit ${size}${pace}${cause}.`
      : `No balance of band ${band} on ${size}${pace}${cause} was found in the time given.`,
    'product.tasks',
  );
}
