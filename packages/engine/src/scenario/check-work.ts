import { CarBlocks } from '../work/car-blocks.js';
import { CarGraph } from '../work/car-graph.js';
import { sortOrRefuseCycle } from '../work/cycles.js';
import { intersect, optionSet, type OptionSet } from '../work/option-set.js';
import { ALWAYS, holds } from '../work/product.js';
import type { CompiledConstraint, CompiledProduct, CompiledTask } from '../work/product.js';
import { Scope } from '../work/scope.js';
import { findTangles } from '../work/tangles.js';
import type { Staffing } from '../work/teams.js';
import { InvalidScenario, quoteAll, type Fault } from './fault.js';
import { possibleCars, type CarGroup } from './possible-cars.js';
import type { Product } from './product-schema.js';
import type { Cars } from './schema.js';

/** A block that needs several agents at once, on some car of a group. */
export interface Demand {
  group: CarGroup;
  tasks: string[];
  agents: number;
}

export interface Findings {
  faults: Fault[];
  demands: Demand[];
}

/** Tasks × cars that one check may try, which keeps it to about a second. */
const TRIAL_BUDGET = 1_000_000;

/**
 * Checks that the work of every possible car can be done. Constraints are conditional, so a cycle among all of
 * them together is a fault only if some car has the whole of it.
 */
export class WorkChecker {
  readonly groups: CarGroup[];
  private readonly byBand = new Map<string, Findings>();
  private readonly inCycle = new Set<CompiledTask>();

  constructor(
    source: Product,
    cars: Cars | undefined,
    readonly product: CompiledProduct,
  ) {
    this.groups = possibleCars(source, cars, product);
  }

  /** Cycles before merging, which no design can have. */
  cycles(): Fault[] {
    const tangles = findTangles(
      this.product.tasks,
      ({ type }) => type !== 'simultaneous',
      () => false,
    );
    const most = casesFor(tangles);
    return tangles.flatMap((tangle) => {
      const { faults } = this.tryCars(tangle, 'crew', false, most);
      if (faults.length > 0) for (const task of tangle) this.inCycle.add(task);
      return faults;
    });
  }

  /** What merging a band's tasks into blocks finds. */
  blocks(band: number, staffing: Staffing): Findings {
    const key = `${band}/${staffing}`;
    if (!this.byBand.has(key)) this.byBand.set(key, this.checkBlocks(band, staffing));
    return this.byBand.get(key)!;
  }

  private checkBlocks(band: number, staffing: Staffing): Findings {
    const tasks = this.product.tasks.filter((task) => task.band === band);
    const inside = ({ from, to }: CompiledConstraint) =>
      from.band === to.band && (staffing === 'crew' || from.station === to.station);
    const tangles = findTangles(
      tasks,
      inside,
      (constraint) => constraint.type !== 'delay' && inside(constraint),
    );
    const most = casesFor(tangles);
    const found = tangles
      .filter((tangle) => !tangle.some((task) => this.inCycle.has(task)))
      .map((tangle) => this.tryCars(tangle, staffing, true, most));
    const tangled = new Set(tangles.flat());
    const alone =
      staffing === 'crew' ? tasks.filter((task) => task.agents.length > 1 && !tangled.has(task)) : [];
    return {
      faults: found.flatMap(({ faults }) => faults),
      demands: [...alone.flatMap((task) => this.demandsOf(task)), ...found.flatMap(({ demands }) => demands)],
    };
  }

  private demandsOf({ id, agents, condition }: CompiledTask): Demand[] {
    const isNeededIn = (group: CarGroup) => {
      if (condition === ALWAYS) return true;
      const named = new Set([...condition.when, ...condition.unless]);
      const relevant = optionSet(this.product.optionIds.length, (option) => named.has(option));
      for (const options of group.cases(relevant, 256)) if (holds(condition, options)) return true;
      return false;
    };
    return this.groups.filter(isNeededIn).map((group) => ({ group, tasks: [id], agents: agents.length }));
  }

  /** Stops at the tangle's first fault. */
  private tryCars(tangle: CompiledTask[], staffing: Staffing, merge: boolean, most: number): Findings {
    const scope = new Scope(this.product, tangle);
    const demands: Demand[] = [];
    let tried: OptionSet | undefined;
    try {
      const graph = new CarGraph(new CarBlocks(scope, staffing, merge), 'blocks');
      for (const group of this.groups) {
        let widest: Demand = { group, tasks: [], agents: 1 };
        for (tried of group.cases(scope.relevantOptions, most)) {
          graph.build(tried);
          sortOrRefuseCycle(graph);
          for (let block = 0; block < graph.size; block++) {
            const agents = graph.agentsOf(block);
            if (agents > widest.agents)
              widest = { group, tasks: graph.membersOf(block).map(({ id }) => id), agents };
          }
        }
        if (widest.agents > 1) demands.push(widest);
      }
      return { faults: [], demands };
    } catch (error) {
      if (!(error instanceof InvalidScenario)) throw error;
      const options = tried ? this.product.namesOf(intersect(tried, scope.relevantOptions)) : [];
      const car = options.length > 0 ? ` (on a car with ${quoteAll(options)})` : '';
      return { faults: error.faults.map((fault) => ({ ...fault, message: fault.message + car })), demands };
    }
  }
}

function casesFor(tangles: readonly CompiledTask[][]): number {
  let size = 1;
  for (const tangle of tangles) for (const task of tangle) size += 1 + task.outgoing.length;
  return Math.max(16, Math.min(4096, TRIAL_BUDGET / size));
}
