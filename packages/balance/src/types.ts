import type { Product, RunResult, ScenarioFile, Summary } from '@overtakt/engine';

/** When to stop looking. With neither limit, `BALANCE_LIMITS.defaultSeconds` applies. */
export interface Effort {
  /** Seconds. */
  timeLimit?: number;
  /** Units of work, each about a millisecond on a laptop. Alone, it gives the same balance on every machine. */
  work?: number;
  /** The clock, in milliseconds. */
  now?: () => number;
  /** The clock's reading from which the time limit runs, if that is not now. A quarter of it is left in any case. */
  startedAt?: number;
}

export interface LineRules {
  /** How much of a task counts if only some cars need it. `take-rate` by default. */
  optionalTasks?: 'take-rate' | 'worst';
  /** Share the tasks among this many agents at each station. By default a task keeps the agents it names. */
  agentsPerStation?: number;
}

/**
 * `cycleTime` asks for the fewest stations, `stations` for the shortest cycle time, and both for the
 * smoothest loads within the two.
 */
export interface BalanceOptions extends Effort, LineRules {
  cycleTime?: number;
  stations?: number;
  /** Balance only this band, from 1. */
  band?: number;
}

export interface BandBalance {
  band: number;
  /** What was made as small as possible. `lowerBound` and `proven` speak of it. */
  goal: 'stations' | 'cycle-time';
  stations: number;
  cycleTime: number;
  /** No balance has fewer stations, or a cycle of fewer seconds. */
  lowerBound: number;
  proven: boolean;
  agents: number;
  /** Seconds from a car's arrival at each station to the end of its last task there. */
  loads: number[];
  /** The share of the agents' time that is work. */
  efficiency: number;
  /** Tasks that had a station and now have another. */
  tasksMoved: number;
}

interface BalanceFacts {
  bands: BandBalance[];
  /** What was assumed and what deserves a look, in sentences. */
  notes: string[];
}

export interface ProductBalance extends BalanceFacts {
  product: Product;
}

export interface ScenarioBalance extends BalanceFacts {
  scenario: ScenarioFile;
}

export interface RebalanceOptions extends Effort, LineRules {
  /** The scenario's finished run, which saves simulating its designs again. */
  run?: Pick<RunResult, 'results'>;
}

/** What the better balance does at one error level, against one other design. */
export interface RebalanceEffect {
  design: string;
  errorLevel: number;
  /** The design's saving against the baseline as it is. */
  saving: Summary;
  /** The rebalanced baseline's saving against the baseline as it is. */
  savingByBalance: Summary;
  /** The design's saving against the rebalanced baseline. */
  savingLeft: Summary;
  /** `savingByBalance` ÷ `saving`, of the means; null if the design saves nothing. */
  share: number | null;
}

export interface Rebalance extends ScenarioBalance {
  baseline: string;
  /** False if no balance beat the one in use. The scenario is then unchanged and `bands` is empty. */
  improved: boolean;
  /** Those simulated: the scenario's, or fewer if the time ran out. */
  replications: number;
  effects: RebalanceEffect[];
}
