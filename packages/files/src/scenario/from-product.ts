import type { BandBalance } from '@overtakt/balance';
import {
  carCount,
  checkScenario,
  FORMAT,
  InvalidScenario,
  LIMITS,
  type Fault,
  type Product,
  type ScenarioFile,
} from '@overtakt/engine';
import { counted, figure, quoteAll } from '../refusal.js';
import type { Objection, Source } from '../source.js';
import type { ProductDraft } from '../tasks/draft.js';
import type { ImportSettings } from '../types.js';
import { conventionalDesign, flexibleDesign, type BandSize } from './designs.js';
import { bandOf, highest, placeTasks, type Placed } from './stations.js';

const DEFAULT_TAKE_RATE = 0.5;
const DEFAULT_CARS = 500;
const DEFAULT_REPLICATIONS = 10;

/** Puts the cars of an order list in, which the balance then goes by. */
type AddCars = (scenario: ScenarioFile) => ScenarioFile;

export const asSentence = (text: string) =>
  `${text.charAt(0).toUpperCase()}${text.slice(1).replace(/\.?$/, '.')}`;

/** Refuses at the row from which the faulty task or constraint was read. */
function refuseFault(
  source: Source,
  draft: ProductDraft,
  fault: Fault | undefined,
  remedy?: Pick<Objection, 'setting' | 'flag'>,
): never {
  const [, list, index] = /^product\.(tasks|constraints)\[(\d+)\]/.exec(fault?.path ?? '') ?? [];
  const origin = list === 'tasks' || list === 'constraints' ? draft.origins[list][Number(index)] : undefined;
  const field = /^(?:has|must) /.test(fault?.message ?? '')
    ? `the ${/\w+(?=[\d[\]]*$)/.exec(fault?.path ?? '')?.[0] ?? 'value'} `
    : '';
  const reason = asSentence(field + (fault?.message ?? ''));
  const place = origin && (list === 'tasks' ? { ...origin.place, column: undefined } : origin.place);
  return (origin?.source ?? source).refuse({ code: 'inconsistent', reason, ...remedy }, place);
}

function productOf({ options, tasks, constraints }: ProductDraft): Product {
  const rated = Array.from(options.values(), (option) => ({
    ...option,
    takeRate: option.takeRate ?? DEFAULT_TAKE_RATE,
  }));
  return { options: rated, tasks, constraints };
}

/** Options that the scenario already has keep their names and take rates, and its listed cars keep theirs. */
function inheritOptions(draft: ProductDraft, into: ScenarioFile, keepsCars: boolean): void {
  const ordered = new Set(keepsCars ? into.cars.sequence?.flatMap(({ options = [] }) => options) : []);
  for (const { id, name, takeRate } of into.product.options ?? []) {
    const own = draft.options.get(id);
    if (own || ordered.has(id))
      draft.options.set(id, { id, name: own?.name ?? name, takeRate: own?.takeRate ?? takeRate });
  }
}

/** The product and its cars, still without stations and designs. */
function outline(
  source: Source,
  draft: ProductDraft,
  into: ScenarioFile | undefined,
  addCars: AddCars | undefined,
): ScenarioFile {
  if (into) inheritOptions(draft, into, !addCars);
  const product = productOf(draft);
  const name = source.name?.replace(/^.*[/\\]|\.\w+$/g, '').slice(0, LIMITS.nameLength);
  const experiment = { replications: DEFAULT_REPLICATIONS };
  const scenario: ScenarioFile = into
    ? { ...into, product }
    : {
        format: FORMAT,
        name,
        product,
        cars: { count: DEFAULT_CARS },
        errors: undefined,
        designs: [],
        experiment,
      };
  const options = [...draft.options.values()];
  if (addCars) return addCars({ ...scenario, product: { ...product, options } });

  const unrated = options.filter(({ takeRate }) => takeRate === undefined).map(({ id }) => id);
  if (unrated.length > 0 && !scenario.cars.sequence) {
    source.warn(
      `No take rate is given, so half of the cars are taken to have each of these options: ${quoteAll(unrated)}.`,
    );
  }
  return scenario;
}

/** What would be wrong in any design. The balancer expects a product without it. */
export function checkProduct(source: Source, draft: ProductDraft): void {
  const product = productOf(draft);
  const band = { layout: 'flexible', length: 10, speed: 1, agents: LIMITS.agents, crew: LIMITS.agents };
  const bands = Array.from(
    { length: Math.min(LIMITS.bands, highest(product.tasks.map(bandOf))) },
    () => band,
  );
  const check = checkScenario({
    format: FORMAT,
    product,
    cars: { count: 1 },
    designs: [{ id: 'any', bands }],
  });
  if (!check.ok) refuseFault(source, draft, check.faults[0]);
}

function sizeBands(product: Product, cycleTime: number, balances: readonly BandBalance[]): BandSize[] {
  return Array.from({ length: highest(product.tasks.map(bandOf)) }, (_, index) => {
    const tasks = product.tasks.filter((task) => bandOf(task) === index + 1);
    const balanced = balances.find(({ band }) => band === index + 1)?.stations ?? 1;
    return {
      stations: Math.max(balanced, highest(tasks.map(({ station = 1 }) => station))),
      leastCrew: Math.max(1, highest(tasks.map(({ agents }) => agents?.length ?? 1))),
      cycleTime,
    };
  });
}

function place(
  source: Source,
  draft: ProductDraft,
  scenario: ScenarioFile,
  settings: ImportSettings,
): Placed {
  const given = settings.cycleTime ?? settings.balance?.cycleTime;
  if (given === undefined && draft.cycleTime !== undefined && settings.balance?.stations === undefined) {
    source.inform(`The cycle time is the file's own, ${figure(draft.cycleTime)} s.`);
  }
  const product = { options: [], constraints: [], ...scenario.product };
  try {
    return placeTasks(source, product, { interval: 0, ...scenario.cars }, given ?? draft.cycleTime, settings);
  } catch (error) {
    if (!(error instanceof InvalidScenario)) throw error;
    const remedy = { setting: 'cycleTime', flag: 'a longer --cycle-time' } as const;
    return refuseFault(source, draft, error.faults[0], /cycle/.test(error.message) ? remedy : undefined);
  }
}

/** Only the engine knows how many agents a block of simultaneous tasks needs at once, and it says so in a fault. */
function growCrew(sizes: readonly BandSize[], { path, message }: Fault): boolean {
  const size = sizes[Number(/^designs\[1\]\.bands\[(\d+)\]\.crew$/.exec(path)?.[1])];
  const needed = Number(/ needs (\d+) agents at once/.exec(message)?.[1]);
  if (!size || !(needed > size.leastCrew)) return false;
  size.leastCrew = needed;
  return true;
}

/** A scenario that compares the product's conventional line with a flexible band of the same agents. */
export function scenarioOf(
  source: Source,
  draft: ProductDraft,
  settings: ImportSettings,
  addCars?: AddCars,
): { scenario: ScenarioFile; balances: BandBalance[] } {
  checkProduct(source, draft);
  const started = outline(source, draft, settings.into, addCars);
  const { product, cycleTime, balances } = place(source, draft, started, settings);
  const sizes = sizeBands(product, cycleTime, balances);
  const cars = { ...started.cars, interval: cycleTime };
  const build = () => ({
    ...started,
    product,
    cars,
    designs: [conventionalDesign(sizes), flexibleDesign(product, sizes)],
  });

  for (let check = checkScenario(build()); !check.ok; check = checkScenario(build())) {
    if (check.faults.filter((fault) => growCrew(sizes, fault)).length > 0) continue;
    const [fault] = check.faults;
    const remedy = { setting: 'rebalance', flag: "--rebalance to set the file's stations aside" } as const;
    refuseFault(
      source,
      draft,
      fault,
      balances.length === 0 && fault?.message.includes('station') ? remedy : undefined,
    );
  }

  for (const { agents, crew, length } of flexibleDesign(product, sizes).bands) {
    source.inform(
      `The flexible band has the line's ${counted(agents, 'agent')}, in crews of ${crew}. It is ${figure(length)} m long, ` +
        "moves at the belt's mean speed, parks in a U, and its crews return at once.",
    );
  }
  source.inform(`A car arrives every ${figure(cycleTime)} s, ${figure(carCount(cars))} in all.`);
  if (settings.into)
    source.warn("The scenario's product and designs are replaced. Its errors and its experiment stay.");
  return { scenario: build(), balances };
}
