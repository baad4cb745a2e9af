import type { BandTrace } from '../plant/trace.js';
import { micros, shown, type BandCase, type Demand, type Passage } from './case.js';

/** Each car's entries, one letter each, must spell a whole passage. */
const LETTERS = { launch: 'L', finish: 'F', error: 'E', resolve: 'R', park: 'P', unpark: 'U', exit: 'X' };

function isWhole(word: string): boolean {
  const only = (letters: RegExp) => word.replace(letters, '');
  return (
    /^L[^LFX]*F[^LFX]*X$/.test(word) &&
    only(/[^ER]/g).replaceAll('ER', '') === '' &&
    only(/[^PU]/g).replaceAll('PU', '') === ''
  );
}

/** Reads a band's log car by car, in the order of launch. Undefined if it is too broken for other checks. */
export function readPassages(
  trace: BandTrace,
  arrivals: Map<number, number>,
  demand: Demand,
): Passage[] | undefined {
  const passages = new Map<number, Passage>();
  const words = new Map<number, string>();
  let sound = true;
  let last = 0;
  for (const entry of trace.log) {
    const { car, type } = entry;
    const time = micros(entry.time);
    sound =
      demand(time >= last, 'log-order', car, () => `${type} at ${shown(time)} is out of time order`) && sound;
    sound = demand(arrivals.has(car), 'passage', car, () => 'the log has a car that does not exist') && sound;
    last = time;
    words.set(car, (words.get(car) ?? '') + LETTERS[type]);
    if (type === 'launch') {
      const arrival = arrivals.get(car) ?? NaN;
      const agents = entry.agents ?? [];
      passages.set(car, {
        car,
        arrival,
        launch: time,
        finish: NaN,
        exit: NaN,
        agents,
        errors: [],
        tasks: [],
      });
    }
    const passage = passages.get(car);
    if (!passage) continue;
    if (type === 'finish' || type === 'exit') passage[type] = time;
    if (type === 'error') passage.errors.push({ entry, strike: time, resolution: NaN });
    if (type === 'resolve' && passage.errors.length > 0) passage.errors.at(-1)!.resolution = time;
  }
  for (const car of arrivals.keys()) {
    const message = () =>
      'it must launch, finish and exit once each, with one error at a time, each resolved, and each spot left again';
    sound = demand(isWhole(words.get(car) ?? ''), 'passage', car, message) && sound;
  }
  for (const task of trace.tasks) {
    demand(
      passages.has(task.car),
      'task-set',
      task.car,
      () => `task ${task.task} is for a car that does not exist`,
    );
    passages.get(task.car)?.tasks.push(task);
  }
  return sound ? [...passages.values()] : undefined;
}

/** Listed errors strike at their offsets. A drawn one strikes within the nominal stay, or behind another. */
export function checkStrikes(
  { scenario, errorLevel, number, passages, demand }: BandCase,
  stay: number,
): void {
  const list = errorLevel === 0 || !scenario.errors ? [] : scenario.errors.list;
  for (const { car, launch, exit, errors } of passages) {
    const listed = list?.filter((error) => error.car === car && (error.band ?? 1) === number);
    let freeSince = launch;
    errors.forEach(({ entry, strike, resolution }, index) => {
      const given = listed?.[index];
      const isAsGiven = listed
        ? given !== undefined &&
          strike === freeSince + micros(given.offset) &&
          micros(entry.duration) === micros(given.duration) &&
          entry.group === (given.group ?? null)
        : strike < launch + stay || strike === freeSince;
      demand(isAsGiven, 'error-offset', car, () => `the scenario has no such error at ${shown(strike)}`);
      freeSince = resolution;
    });
    const next = listed?.[errors.length];
    if (next) {
      const due = freeSince + micros(next.offset);
      demand(due > exit, 'error-offset', car, () => `the error that is due at ${shown(due)} never strikes`);
    }
  }
}
