import { balanceProduct, describeBalance, QUICK_WORK, type BandBalance } from '@overtakt/balance';
import { DEFAULT_AGENT, InvalidScenario, type Cars, type Product, type Task } from '@overtakt/engine';
import { counted, figure } from '../refusal.js';
import type { Source } from '../source.js';
import type { ImportSettings } from '../types.js';

export interface Placed {
  product: Product;
  /** Of the slowest band. */
  cycleTime: number;
  balances: BandBalance[];
}

/** The thesis's line has this many. */
const MOST_DEFAULT_STATIONS = 14;

export const bandOf = (task: Task) => task.band ?? 1;
export const highest = (values: Iterable<number>) => [...values].reduce((a, b) => Math.max(a, b), 0);

/** Up to a whole second, or to three digits if it is short. */
function roundUp(seconds: number): number {
  const scale = 10 ** Math.min(6, Math.max(0, 2 - Math.floor(Math.log10(seconds || 1))));
  return Math.max(1, Math.ceil(Number((seconds * scale).toFixed(6)))) / (seconds ? scale : 1);
}

/** Seconds of the busiest agent, where an optional task counts by its take rate. */
function heaviestLoad({ tasks, options }: Product): number {
  const rates = new Map(options.map(({ id, takeRate }) => [id, takeRate ?? 1]));
  const loads = new Map<string, number>();
  for (const task of tasks) {
    const chances = [
      ...(task.when ?? []).map((id) => rates.get(id) ?? 1),
      ...(task.unless ?? []).map((id) => 1 - (rates.get(id) ?? 0)),
    ];
    for (const agent of task.agents ?? [DEFAULT_AGENT]) {
      const key = `${bandOf(task)}/${task.station ?? 0}/${agent}`;
      loads.set(
        key,
        (loads.get(key) ?? 0) + chances.reduce((seconds, chance) => seconds * chance, task.duration),
      );
    }
  }
  return highest(loads.values());
}

const pinned = (product: Product): Product => ({
  ...product,
  tasks: product.tasks.map((task) => (task.station === undefined ? task : { ...task, fixed: true })),
});

/** The shortest cycle of the slowest band, with as many stations in each as `stationsOf` gives its tasks. */
function shortestCycle(product: Product, cars: Cars, stationsOf: (tasks: Task[]) => number): number {
  const cycles = [...new Set(product.tasks.map(bandOf))].map((band) => {
    const stations = stationsOf(product.tasks.filter((task) => bandOf(task) === band));
    return balanceProduct(product, { band, stations, work: QUICK_WORK / 4 }, cars).bands[0]?.cycleTime ?? 0;
  });
  return highest(cycles);
}

const lastStation = (tasks: Task[]) => highest(tasks.map((task) => (task.fixed ? (task.station ?? 0) : 0)));

/** With waits for other agents and for delays, which the balancer knows how to count. */
function slowestStation(product: Product, cars: Cars): number {
  const load = heaviestLoad(product);
  const canWait =
    product.tasks.some(({ agents }) => agents) || product.constraints.some(({ delay }) => delay);
  try {
    return canWait ? Math.max(load, shortestCycle(pinned(product), cars, lastStation)) : load;
  } catch (error) {
    // The engine allows stations that the balancer would not choose, and words the faults of the others better.
    if (error instanceof InvalidScenario) return load;
    throw error;
  }
}

function keepStations(source: Source, product: Product, cars: Cars, stated: number | undefined): Placed {
  const slowest = slowestStation(product, cars);
  const cycleTime = stated ?? roundUp(slowest);
  source.inform("The conventional line has the file's own stations.");
  if (stated === undefined)
    source.warn(`No cycle time is given, so it is ${figure(cycleTime)} s: what the slowest station needs.`);
  else if (slowest > stated + 1e-6) {
    source.warn(
      `The slowest station needs ${figure(slowest)} s, more than the cycle time of ${figure(stated)} s. The belt will wait for it.`,
    );
  }
  return { product, cycleTime, balances: [] };
}

function defaultCycleTime(source: Source, product: Product, cars: Cars): number {
  const aim = (tasks: Task[]) =>
    Math.max(lastStation(tasks), Math.min(MOST_DEFAULT_STATIONS, Math.ceil(Math.sqrt(tasks.length))));
  const cycleTime = roundUp(
    product.tasks.some(({ duration }) => duration > 0) ? shortestCycle(product, cars, aim) : 0,
  );
  source.warn(
    `No cycle time is given, so it is ${figure(cycleTime)} s: the shortest found for ${counted(aim(product.tasks), 'station')}. Set your line's own.`,
  );
  return cycleTime;
}

/** Gives each task a station: the file's own, else by balancing. `stated` is the cycle time, if any is given. */
export function placeTasks(
  source: Source,
  product: Product,
  cars: Cars,
  stated: number | undefined,
  settings: ImportSettings,
): Placed {
  const { balance = { work: QUICK_WORK } } = settings;
  const startsAnew = settings.rebalance === true || settings.balance !== undefined;
  const placed = product.tasks.filter(({ station }) => station !== undefined).length;
  if (!startsAnew && placed === product.tasks.length) return keepStations(source, product, cars, stated);
  if (!startsAnew && placed > 0) {
    source.warn(
      `The file gives a station to ${placed} of ${counted(product.tasks.length, 'task')}. Those stay, and the others are balanced around them.`,
    );
  }

  const start = startsAnew ? product : pinned(product);
  const cycleTime =
    balance.cycleTime ??
    (balance.stations === undefined ? (stated ?? defaultCycleTime(source, start, cars)) : undefined);
  const { product: balanced, bands, notes } = balanceProduct(start, { ...balance, cycleTime }, cars);
  for (const band of bands)
    source.inform(`Balanced${bands.length > 1 ? ` band ${band.band}` : ''}: ${describeBalance(band)}`);
  for (const note of notes) source.inform(note);
  const tasks = balanced.tasks.map((task, index) => ({ ...task, fixed: product.tasks[index]?.fixed }));
  return {
    product: { ...balanced, tasks },
    cycleTime: highest(bands.map((band) => band.cycleTime)),
    balances: bands,
  };
}
