import { makeRoom } from '../plant/variant.js';
import type { Order } from '../random/cars.js';
import type { Copy } from '../schedule/arena.js';
import { HOLD_BYTES, NO_HOLDS, type Hold } from '../schedule/holds.js';
import type { Budgets, Reuse } from '../schedule/reuse.js';
import { ScopeScheduler, type TimedTask } from '../schedule/scope-scheduler.js';
import { intersect, type OptionSet } from '../work/option-set.js';
import type { CompiledTask } from '../work/product.js';
import type { Scope } from '../work/scope.js';

/** All that the belt needs of a car's schedule at a station, counted from the move that brought the car. */
export interface StationSchedule {
  /** The car has no task here. */
  isEmpty: boolean;
  lastEnd: number;
  holdsLeft: readonly Hold[];
}

/** The schedule when no delay from an earlier station is running. */
export interface StationWork extends StationSchedule {
  /** Of the scope's `delayedTasks`. A hold that is over by then changes nothing. */
  starts: number[];
  /** Kept once a hold has needed it. */
  graph: Copy | undefined;
}

/** A car's last schedule under holds. The next level often meets the same holds. */
export interface HeldSchedule extends StationSchedule {
  work: StationWork;
  holds: readonly Hold[];
}

const sameHolds = (a: readonly Hold[], b: readonly Hold[]) =>
  a.length === b.length &&
  a.every(({ task, until }, index) => task === b[index]!.task && until === b[index]!.until);

/** Schedules cars at one station of a conventional band, and remembers what it can. */
export class Station {
  private readonly scheduler: ScopeScheduler;
  private readonly delayedPlaces: Map<CompiledTask, number>;
  private readonly known = new Map<OptionSet, StationWork>();
  /** Worked out during this call of `schedule`, so that its graph is still in the kernel. */
  private justBuilt: StationWork | undefined;

  constructor(
    readonly scope: Scope,
    private readonly slot: number,
    private readonly reuse: Reuse,
    private readonly lasting: Budgets,
  ) {
    this.scheduler = new ScopeScheduler(scope, 'other-agents');
    this.delayedPlaces = new Map(scope.delayedTasks.map((task, place) => [task, place]));
  }

  schedule(order: Order, holds: readonly Hold[], passing: Budgets): StationSchedule {
    this.justBuilt = undefined;
    const work = order.variant.stationWork[this.slot] ?? this.workOf(order, passing);
    if (holds.length === 0) return work;
    const binding = holds.some(({ task, until }) => until > work.starts[this.delayedPlaces.get(task)!]!);
    return binding ? this.scheduleHeld(work, order, holds, passing) : work;
  }

  timeTasks(options: OptionSet, holds: readonly Hold[]): TimedTask[] {
    this.scheduler.build(options);
    this.scheduler.run(options, holds);
    return this.scheduler.timeTasks(options);
  }

  private workOf(order: Order, passing: Budgets): StationWork {
    const { options } = order.variant;
    if (!this.reuse.stationSchedules) return this.scheduleFree(options);
    const key = intersect(options, this.scope.relevantOptions);
    let work = this.known.get(key);
    let bytes = 8;
    if (!work) {
      work = this.scheduleFree(key);
      const own = 200 + HOLD_BYTES * work.holdsLeft.length + 8 * work.starts.length;
      if (this.lasting.summaries.admit(own)) this.known.set(key, work);
      else bytes += own;
    }
    if (makeRoom(order, bytes, passing)) order.variant.stationWork[this.slot] = work;
    return work;
  }

  private scheduleFree(options: OptionSet): StationWork {
    const { scheduler } = this;
    scheduler.build(options);
    const lastEnd = scheduler.run(options, NO_HOLDS);
    this.justBuilt = {
      isEmpty: scheduler.graph.size === 0,
      lastEnd,
      holdsLeft: scheduler.holdsLeft(options, lastEnd),
      starts: this.scope.delayedTasks.map((task) => scheduler.blockStartOf(task)),
      graph: undefined,
    };
    return this.justBuilt;
  }

  private scheduleHeld(
    work: StationWork,
    order: Order,
    holds: readonly Hold[],
    passing: Budgets,
  ): StationSchedule {
    const last = order.heldWork?.[this.slot];
    if (last?.work === work && sameHolds(last.holds, holds)) return last;

    const { options } = order.variant;
    this.loadGraph(work, options);
    const lastEnd = this.scheduler.run(options, holds);
    const held = {
      isEmpty: false,
      lastEnd,
      holdsLeft: this.scheduler.holdsLeft(options, lastEnd),
      work,
      holds,
    };
    if (
      this.reuse.reschedules &&
      (last || passing.summaries.admit(120 + HOLD_BYTES * (holds.length + held.holdsLeft.length)))
    )
      (order.heldWork ??= [])[this.slot] = held;
    return held;
  }

  private loadGraph(work: StationWork, options: OptionSet): void {
    const { graph } = this.scheduler;
    const saved = work.graph?.values;
    if (saved) {
      graph.restore(options, saved);
      return;
    }
    if (work !== this.justBuilt) this.scheduler.build(options);
    if (this.reuse.stationSchedules) work.graph = graph.saveTo(this.lasting.graphs);
  }
}
