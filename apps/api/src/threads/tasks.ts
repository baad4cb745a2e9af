// What runs on the threads of `threads.ts`. Each task takes and returns plain data, and loads only what it needs.
import type { BalanceOptions, RebalanceOptions } from '@overtakt/balance';
import {
  checkScenario,
  formatScenario,
  InvalidScenario,
  summariseRun,
  type Fault,
  type ReplicationResult,
  type Scenario,
  type ScenarioFile,
} from '@overtakt/engine';
import { describeChanges, describeInputChanges } from '../scenarios/changes.js';

/** A function of a module that is loaded when it is first called. */
function lazy<Args extends unknown[], Result>(load: () => Promise<(...args: Args) => Result>) {
  return async (...args: Args): Promise<Awaited<Result>> => await (await load())(...args);
}

const rendering = () => import('../downloads/render.js');
const reading = () => import('../imports/read.js');

export const tasks = {
  /** `content` is the scenario as it was written, without the defaults that `scenario` has. */
  check(text: string) {
    const checked = checkScenario(text);
    if (!checked.ok) return checked;
    const content = JSON.stringify(JSON.parse(text.replace(/^\uFEFF/, '')));
    return { ...checked, content };
  },

  format: (content: string) => formatScenario(JSON.parse(content) as ScenarioFile),

  async example(name: string) {
    const file = (await import('@overtakt/examples')).exampleScenario(name);
    return file && JSON.stringify(file);
  },

  summarise(scenario: Scenario, batches: string[]): string {
    const results = batches.flatMap((batch) => JSON.parse(batch) as ReplicationResult[]);
    return JSON.stringify(summariseRun(scenario, results));
  },

  async balance(text: string, options: BalanceOptions) {
    const balance = (await import('@overtakt/balance')).balanceScenario(text, options);
    return { ...balance, scenario: formatScenario(balance.scenario) };
  },

  async rebalance(scenario: Scenario, options: RebalanceOptions) {
    const rebalance = (await import('@overtakt/balance')).rebalanceBaseline(scenario, options);
    return { ...rebalance, scenario: formatScenario(rebalance.scenario) };
  },

  describeChanges,
  describeInputChanges,
  renderRun: lazy(async () => (await rendering()).renderRun),
  renderComparison: lazy(async () => (await rendering()).renderComparison),
  renderTaskTable: lazy(async () => (await rendering()).renderTaskTable),
  previewUploads: lazy(async () => (await reading()).previewUploads),
  stepStudy: lazy(async () => (await import('../studies/step.js')).stepStudy),
  importUploads: lazy(async () => (await reading()).importUploads),
};

export type Tasks = typeof tasks;

/** An error's class does not cross between threads, so faults come back as data. */
export type Outcome = { value: unknown } | { faults: readonly Fault[] };

export default async function perform({
  name,
  args,
}: {
  name: keyof Tasks;
  args: unknown[];
}): Promise<Outcome> {
  try {
    return { value: await (tasks[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof InvalidScenario) return { faults: error.faults };
    throw error;
  }
}
