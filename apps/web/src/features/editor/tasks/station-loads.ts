import { DEFAULT_AGENT, type ScenarioFile, type Task } from '@overtakt/engine';

/** One agent's seconds of work on a car. */
export interface Load {
  station: number;
  agent: string;
  /** On every car. */
  standard: number;
  /** On the average car, with its options. */
  mean: number;
  /** No car needs more. */
  most: number;
}

/** The share of the cars that a task applies to. */
function shareOfCars({ product, cars }: ScenarioFile): (task: Task) => number {
  const rates = new Map(product.options?.map(({ id, takeRate = 0 }) => [id, takeRate]));
  const rate = (option: string) => rates.get(option) ?? 0;
  const known = new Map<string, number>();
  function compute(when: string[], unless: string[]): number {
    if (when.some((option) => unless.includes(option))) return 0;
    if (!cars.sequence)
      return [...when.map(rate), ...unless.map((option) => 1 - rate(option))].reduce((a, b) => a * b, 1);
    const fitting = cars.sequence.filter(
      ({ options = [] }) =>
        when.every((option) => options.includes(option)) &&
        !unless.some((option) => options.includes(option)),
    );
    return fitting.length / cars.sequence.length;
  }
  return ({ when = [], unless = [] }) => {
    const key = JSON.stringify([when, unless]);
    const share = known.get(key) ?? compute(when, unless);
    known.set(key, share);
    return share;
  };
}

function loadOf(tasks: Task[], shareOf: (task: Task) => number): Pick<Load, 'standard' | 'mean' | 'most'> {
  const load = { standard: 0, mean: 0, most: 0 };
  // A car has an option or lacks it, so only the larger of the two sides counts. A task goes by its first option.
  const sides = new Map<string | undefined, { having: number; lacking: number }>();
  for (const task of tasks) {
    const share = shareOf(task);
    load.mean += share * task.duration;
    if (share === 1) load.standard += task.duration;
    if (share === 1 || share === 0) continue;
    const option = task.when?.[0] ?? task.unless?.[0];
    const side = sides.get(option) ?? { having: 0, lacking: 0 };
    side[task.when?.length ? 'having' : 'lacking'] += task.duration;
    sides.set(option, side);
  }
  load.most = [...sides.values()].reduce(
    (sum, { having, lacking }) => sum + Math.max(having, lacking),
    load.standard,
  );
  return load;
}

/** The load of each agent of a conventional band, by station. A station without tasks has one idle agent. */
export function stationLoads(draft: ScenarioFile, band: number, stations: number): Load[][] {
  const work = Array.from({ length: stations }, () => new Map<string, Task[]>());
  for (const task of draft.product.tasks) {
    const station = (task.band ?? 1) === band ? work[(task.station ?? 0) - 1] : undefined;
    for (const agent of task.agents ?? [DEFAULT_AGENT]) {
      if (station?.get(agent)?.push(task) === undefined) station?.set(agent, [task]);
    }
  }
  const shareOf = shareOfCars(draft);
  return work.map((agents, index) => {
    if (agents.size === 0) agents.set(DEFAULT_AGENT, []);
    return [...agents].map(([agent, tasks]) => ({ station: index + 1, agent, ...loadOf(tasks, shareOf) }));
  });
}
