import { LIMITS, parseScenario, type Scenario } from '@overtakt/engine';
import { Option } from 'commander';
import { wholeNumber } from './options.js';

export interface ExperimentOverrides {
  seed?: number;
  replications?: number;
  levels?: number[];
}

export function seedOption(): Option {
  return new Option('--seed <n>', "in place of the scenario's seed").argParser(
    wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  );
}

export function replicationsOption(): Option {
  return new Option('--replications <n>', "in place of the scenario's").argParser(
    wholeNumber(1, LIMITS.replications),
  );
}

/** The scenario with the flags' values. A larger experiment can pass a limit, so that is checked again. */
export function withOverrides(
  scenario: Scenario,
  { seed, replications, levels }: ExperimentOverrides,
): Scenario {
  const experiment = {
    ...scenario.experiment,
    ...(seed !== undefined && { seed }),
    ...(replications !== undefined && { replications }),
    ...(levels && { errorLevels: levels }),
  };
  return replications === undefined && !levels
    ? { ...scenario, experiment }
    : parseScenario({ ...scenario, experiment });
}
