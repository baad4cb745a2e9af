import type { StationWork } from '../conventional/station.js';
import type { CrewWork } from '../flexible/car-scheduler.js';
import type { Copy } from '../schedule/arena.js';
import type { Budgets } from '../schedule/reuse.js';
import type { OptionSet } from '../work/option-set.js';

export const VARIANT_BYTES = 300;

/** A set of options, with the schedules known for it. Cars with the same options share one. */
export class Variant {
  /** `budgets` pay for what is kept here, and live as long as the variant does. */
  constructor(
    readonly options: OptionSet,
    readonly budgets: Budgets,
    /** By each station's and car scheduler's `slot`. */
    readonly stationWork: (StationWork | undefined)[] = [],
    readonly crewWork: (CrewWork | undefined)[] = [],
    readonly crewGraphs: (Copy | undefined)[] = [],
  ) {}
}

/**
 * Pays for `bytes` more on a car's variant, if it can. When the lasting memory is full, the car gets a copy of its
 * variant for the replication, so that at least its other levels find the schedule.
 */
export function makeRoom(car: { variant: Variant }, bytes: number, passing: Budgets): boolean {
  const { options, budgets, stationWork, crewWork, crewGraphs } = car.variant;
  if (budgets.summaries.admit(bytes)) return true;
  if (!passing.summaries.admit(bytes + VARIANT_BYTES + 8 * stationWork.length)) return false;
  car.variant = new Variant(options, passing, [...stationWork], [...crewWork], [...crewGraphs]);
  return true;
}
