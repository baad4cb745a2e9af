import type { FlexibleBand } from '../scenario/design-schema.js';
import type { Task } from '../scenario/product-schema.js';
import { micros, shown, type BandCase, type Demand, type Passage } from './case.js';
import { checkStrikes } from './log.js';
import { checkTravel } from './travel.js';

/** Each car launches with its own crew of free agents, at the first instant that it can. */
function checkLaunches({ scenario, band, passages, demand }: BandCase<FlexibleBand>): void {
  const freeAt = new Map<string, number>();
  let headwayEnd = 0;
  for (const { car, arrival, launch, exit, agents } of passages) {
    const crew = scenario.cars.sequence?.[car - 1]?.crew ?? band.crew;
    demand(
      new Set(agents).size === crew && agents.length === crew,
      'crew',
      car,
      () => `its crew is not ${crew} agents`,
    );
    const unused = band.agents - freeAt.size;
    const crewFree = crew <= unused ? 0 : [...freeAt.values()].sort((a, b) => a - b)[crew - unused - 1]!;
    const due = Math.max(arrival, headwayEnd, crewFree);
    demand(launch === due, 'launch', car, () => `it launches at ${shown(launch)}, not ${shown(due)}`);
    for (const agent of agents) {
      demand(
        (freeAt.get(agent) ?? 0) <= launch,
        'crew',
        car,
        () => `agent ${agent} is not back at ${shown(launch)}`,
      );
      freeAt.set(agent, exit + micros(band.returnTime));
    }
    headwayEnd = launch + micros(band.headway);
  }
  demand(
    freeAt.size <= band.agents,
    'crew',
    undefined,
    () => `${freeAt.size} agents work, but there are ${band.agents}`,
  );
}

function checkCrewWork(passage: Passage, tasks: ReadonlyMap<string, Task>, demand: Demand): void {
  const { car, launch, finish, agents: crew, errors, tasks: records } = passage;
  let due = launch;
  for (const { task, start, end, agents } of records) {
    const needed = tasks.get(task)?.agents?.length ?? 1;
    const isStaffed = new Set(agents).size === needed && agents.every((agent) => crew.includes(agent));
    demand(isStaffed, 'agents', car, () => `task ${task} is not done by ${needed} of its crew`);
    demand(micros(start) >= launch, 'station', car, () => `task ${task} starts before the launch`);
    due = Math.max(due, micros(end));
  }
  for (const { entry, strike, resolution } of errors) {
    if (entry.effects.includes('adds-rework')) due = Math.max(due, strike) + micros(entry.duration);
    if (!entry.effects.includes('takes-agent') || resolution === strike) continue;
    const during = records.filter(
      ({ start, end }) => end > start && micros(end) > strike && micros(start) < resolution,
    );
    const atWork = new Set(during.flatMap(({ agents }) => agents));
    demand(
      atWork.size < crew.length,
      'takes-agent',
      car,
      () => `nobody is free to fix the error at ${shown(strike)}`,
    );
  }
  demand(finish === due, 'finish', car, () => `it finishes at ${shown(finish)}, not ${shown(due)}`);
}

/** A block that an error interrupted starts anew only once the error is resolved. */
function checkBlocking({ trace, passages, demand }: BandCase<FlexibleBand>): void {
  for (const { car, errors, tasks } of passages) {
    for (const { entry, strike, resolution } of errors) {
      if (!entry.effects.includes('blocks-task')) continue;
      const lost = trace.setbacks?.find(
        (s) => s.car === car && s.type === 'lost-work' && micros(s.end) === strike,
      );
      const again = tasks.filter(({ task }) => lost?.tasks.includes(task));
      const message = () => `a task that was blocked at ${shown(strike)} starts before the error is resolved`;
      demand(
        again.every(({ start }) => micros(start) >= resolution),
        'blocks-task',
        car,
        message,
      );
    }
  }
}

/** The thesis's §4.3. */
export function checkFlexible(
  subject: BandCase<FlexibleBand>,
  tasks: ReadonlyMap<string, Task>,
  isLastBand: boolean,
): void {
  const { band, passages, demand } = subject;
  checkStrikes(subject, micros(band.length / band.speed));
  checkLaunches(subject);
  for (const passage of passages) checkCrewWork(passage, tasks, demand);
  checkBlocking(subject);
  checkTravel(subject, isLastBand);
}
