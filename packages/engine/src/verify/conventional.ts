import type { ConventionalBand } from '../scenario/design-schema.js';
import { DEFAULT_AGENT, type Task } from '../scenario/product-schema.js';
import { micros, shown, type BandCase } from './case.js';
import { checkStrikes } from './log.js';

/** The thesis's §3.3. `hasRoomAt` says from when the car that leaves nth could go on. */
export function checkConventional(
  subject: BandCase<ConventionalBand>,
  tasks: ReadonlyMap<string, Task>,
  hasRoomAt: (nth: number) => number,
): void {
  const { band, trace, passages, demand } = subject;
  const { stations } = band;
  const cycle = micros(band.cycleTime);
  const moves = (trace.moves ?? []).map(micros);
  const expected = passages.length + stations;
  if (!demand(moves.length === expected, 'moves', undefined, () => `${moves.length} moves, not ${expected}`))
    return;
  demand(!trace.log.some(({ type }) => type === 'park'), 'parking', undefined, () => 'a belt has no spots');
  checkStrikes(subject, stations * cycle);

  // For each move, the earliest instant that the cycle, the tasks and the neighbouring bands allow.
  const earliest = moves.map((_, move) =>
    Math.max(
      move === 0 ? 0 : moves[move - 1]! + cycle,
      passages[move]?.arrival ?? 0,
      move < stations ? 0 : hasRoomAt(move - stations),
    ),
  );
  passages.forEach(({ car, launch, finish, exit, tasks: records }, turn) => {
    demand(
      launch === moves[turn] && exit === moves[turn + stations],
      'moves',
      car,
      () => 'it does not move with the belt',
    );
    let lastEnd = launch;
    for (const record of records) {
      const { station = NaN, agents = [DEFAULT_AGENT] } = tasks.get(record.task) ?? {};
      const [start, end] = [micros(record.start), micros(record.end)];
      const isThere = start >= moves[turn + station - 1]! && end <= moves[turn + station]!;
      demand(
        isThere,
        'station',
        car,
        () => `task ${record.task} is not done while the car is at station ${station}`,
      );
      const isStaffed = record.agents.join() === agents.map((agent) => `${station}/${agent}`).join();
      demand(isStaffed, 'agents', car, () => `task ${record.task} is done by the wrong agents`);
      if (isThere) earliest[turn + station] = Math.max(earliest[turn + station]!, end);
      lastEnd = Math.max(lastEnd, end);
    }
    demand(finish === lastEnd, 'finish', car, () => `it finishes at ${shown(finish)}, not ${shown(lastEnd)}`);
  });

  moves.forEach((time, move) => {
    const onBelt = passages.slice(Math.max(0, move - stations), move);
    let due = earliest[move]!;
    for (const { strike, resolution } of onBelt
      .flatMap(({ errors }) => errors)
      .sort((a, b) => a.strike - b.strike)) {
      if (strike <= due) due = Math.max(due, resolution);
    }
    demand(
      time >= due,
      'move-too-soon',
      undefined,
      () => `the belt moves at ${shown(time)}, but is held to ${shown(due)}`,
    );
    demand(
      time <= due,
      'move-too-late',
      undefined,
      () => `the belt could move at ${shown(due)}, not ${shown(time)}`,
    );
  });

  for (const { car, errors } of passages) {
    for (const { entry, strike, resolution } of errors) {
      const message = () => `the error at ${shown(strike)} is resolved at ${shown(resolution)}`;
      demand(resolution === strike + micros(entry.duration), 'error-duration', car, message);
    }
  }
}
