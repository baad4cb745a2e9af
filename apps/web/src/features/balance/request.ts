import { LIMITS, type ScenarioFile } from '@overtakt/engine';
import type { BalanceInput, OptionalTasks } from '@/graphql/generated/graphql';

export const AS_NAMED = 0;

/** What the planner has entered. A number is undefined while its field is empty, and NaN for other text. */
export interface Request {
  goal: 'stations' | 'cycle-time';
  band: number;
  cycleTime: number | undefined;
  stations: number | undefined;
  optionalTasks: OptionalTasks;
  agentsPerStation: number;
  timeLimit: number;
}

/** For each place in the series, from 1, the first conventional band that a design has there. */
export function beltsOf({ designs }: ScenarioFile) {
  const belts = designs.flatMap(({ bands }) =>
    bands.flatMap((band, index) => (band.layout === 'conventional' ? { ...band, number: index + 1 } : [])),
  );
  return belts.filter((belt) => belt === belts.find(({ number }) => number === belt.number));
}

export function settingsOfBand(draft: ScenarioFile, band: number | undefined) {
  const belts = beltsOf(draft);
  const belt = belts.find(({ number }) => number === band) ?? belts[0];
  return { band: belt?.number ?? 1, cycleTime: belt?.cycleTime, stations: belt?.stations };
}

export function faultOf({ goal, cycleTime = NaN, stations = NaN }: Request): string | undefined {
  if (goal === 'stations') return cycleTime > 0 ? undefined : 'Enter a number of seconds above 0.';
  const isSound = Number.isInteger(stations) && stations >= 1 && stations <= LIMITS.stations;
  return isSound ? undefined : `Enter a whole number from 1 to ${LIMITS.stations}.`;
}

export function inputOf(draft: ScenarioFile, request: Request): BalanceInput {
  const { goal, cycleTime, stations, agentsPerStation, ...rest } = request;
  return {
    ...rest,
    ...(goal === 'stations' ? { cycleTime } : { stations }),
    ...(agentsPerStation !== AS_NAMED && { agentsPerStation }),
    scenario: JSON.stringify(draft),
  };
}
