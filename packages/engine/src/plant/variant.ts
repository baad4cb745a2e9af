import type { StationWork } from '../conventional/station.js';
import type { CrewWork } from '../flexible/car-scheduler.js';
import type { Copy } from '../schedule/arena.js';
import type { Budgets } from '../schedule/reuse.js';
import type { OptionSet } from '../work/option-set.js';

/** A set of options, with the schedules known for it. Cars with the same options share one. */
export class Variant {
  /** By each station's and car scheduler's `slot`. */
  readonly stationWork: (StationWork | undefined)[] = [];
  readonly crewWork: (CrewWork | undefined)[] = [];
  readonly crewGraphs: (Copy | undefined)[] = [];

  /** `budgets` pay for what is kept here, and live as long as the variant does. */
  constructor(
    readonly options: OptionSet,
    readonly budgets: Budgets,
  ) {}
}
