import { Station } from '../conventional/station.js';
import { CarScheduler } from '../flexible/car-scheduler.js';
import type { Budgets, Reuse } from '../schedule/reuse.js';
import type { PriorityRule } from '../work/priorities.js';
import type { CompiledProduct, CompiledTask } from '../work/product.js';
import { Scope } from '../work/scope.js';

function remember<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

/**
 * The product's schedulers, each made when a design first needs it. They depend on no cycle time, length or
 * speed, so all designs share them, and with them the schedules that they remember.
 */
export class Workshop {
  private readonly stations = new Map<number, (Station | undefined)[]>();
  private readonly bandScopes = new Map<number, Scope>();
  private readonly carSchedulers = new Map<string, CarScheduler>();
  private stationSlots = 0;

  constructor(
    private readonly product: CompiledProduct,
    private readonly reuse: Reuse,
    private readonly lasting: Budgets,
  ) {}

  /** From station 1 on; undefined for one without tasks. */
  stationsOf(band: number): readonly (Station | undefined)[] {
    return remember(this.stations, band, () => {
      const byStation: (CompiledTask[] | undefined)[] = [];
      for (const task of this.tasksOf(band)) (byStation[task.station - 1] ??= []).push(task);
      return Array.from(byStation, (tasks) => {
        return (
          tasks && new Station(new Scope(this.product, tasks), this.stationSlots++, this.reuse, this.lasting)
        );
      });
    });
  }

  carScheduler(band: number, rule: PriorityRule, crew: number): CarScheduler {
    return remember(this.carSchedulers, `${band}/${rule}/${crew}`, () => {
      const scope = remember(this.bandScopes, band, () => new Scope(this.product, this.tasksOf(band)));
      return new CarScheduler(scope, rule, crew, this.carSchedulers.size, this.reuse);
    });
  }

  private tasksOf(band: number): CompiledTask[] {
    return this.product.tasks.filter((task) => task.band === band);
  }
}
