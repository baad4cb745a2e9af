import type { Variant } from '../plant/variant.js';
import { holdsLeftBy, imposeHolds, NO_HOLDS, type Hold } from '../schedule/holds.js';
import { ListScheduler, STUCK } from '../schedule/list-scheduler.js';
import type { Budgets, Reuse } from '../schedule/reuse.js';
import { bytesOf, copyGraph, NONE, type BlockGraph } from '../work/block-graph.js';
import { intersect, type OptionSet } from '../work/option-set.js';
import { Preprocessor, type TimedTask } from '../work/preprocessor.js';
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
  graph: BlockGraph | undefined;
}

interface HeldSchedule extends StationSchedule {
  work: StationWork;
  holds: readonly Hold[];
}

const sameHolds = (a: readonly Hold[], b: readonly Hold[]) =>
  a.length === b.length &&
  a.every(({ task, until }, index) => task === b[index]!.task && until === b[index]!.until);

/** Schedules cars at one station of a conventional band, and remembers what it can. */
export class Station {
  private readonly preprocessor: Preprocessor;
  private readonly scheduler: ListScheduler;
  private readonly start: Float64Array;
  private readonly delayedPlaces: Map<CompiledTask, number>;
  private readonly known = new Map<OptionSet, StationWork>();
  private readonly bytesPerWork: number;
  /** By car: its last schedule under holds. The next level often meets the same holds. */
  private lastHeld: (HeldSchedule | undefined)[] = [];
  private lastHeldPaidBy: Budgets | undefined;

  constructor(
    readonly scope: Scope,
    private readonly slot: number,
    private readonly reuse: Reuse,
    private readonly lasting: Budgets,
  ) {
    this.preprocessor = new Preprocessor(scope, 'other-agents');
    const { teams } = this.preprocessor.blocks;
    this.scheduler = new ListScheduler(scope.tasks.length, teams);
    this.start = new Float64Array(scope.tasks.length);
    this.delayedPlaces = new Map(scope.delayedTasks.map((task, place) => [task, place]));
    this.bytesPerWork = 200 + 60 * scope.delaysOut.length + 8 * scope.delayedTasks.length;
  }

  schedule(variant: Variant, holds: readonly Hold[], car: number, passing: Budgets): StationSchedule {
    const work = variant.stationWork[this.slot] ?? this.workOf(variant);
    if (holds.length === 0) return work;
    const binding = holds.some(({ task, until }) => until > work.starts[this.delayedPlaces.get(task)!]!);
    return binding ? this.scheduleHeld(work, variant.options, holds, car, passing) : work;
  }

  timeTasks(options: OptionSet, holds: readonly Hold[]): TimedTask[] {
    const graph = this.preprocessor.borrowGraph(options);
    this.run(options, graph, holds);
    return this.preprocessor.timeTasks(options, graph, this.start);
  }

  private workOf(variant: Variant): StationWork {
    if (!this.reuse.stationSchedules) return this.scheduleFree(variant.options);
    const key = intersect(variant.options, this.scope.relevantOptions);
    let work = this.known.get(key);
    let bytes = 8;
    if (!work) {
      work = this.scheduleFree(key);
      if (this.lasting.summaries.admit(this.bytesPerWork)) this.known.set(key, work);
      else bytes += this.bytesPerWork;
    }
    if (variant.budgets.summaries.admit(bytes)) variant.stationWork[this.slot] = work;
    return work;
  }

  private scheduleFree(options: OptionSet): StationWork {
    const graph = this.preprocessor.borrowGraph(options);
    const lastEnd = this.run(options, graph, NO_HOLDS);
    const starts = this.scope.delayedTasks.map((task) => {
      const block = graph.blockOf[this.scope.placeOf(task)]!;
      return block === NONE ? Infinity : this.start[block]!;
    });
    const holdsLeft = holdsLeftBy(this.scope, options, graph, this.start);
    return { isEmpty: graph.size === 0, lastEnd, holdsLeft, starts, graph: undefined };
  }

  private scheduleHeld(
    work: StationWork,
    options: OptionSet,
    holds: readonly Hold[],
    car: number,
    passing: Budgets,
  ): StationSchedule {
    if (this.lastHeldPaidBy !== passing) [this.lastHeld, this.lastHeldPaidBy] = [[], passing];
    const last = this.lastHeld[car];
    if (last?.work === work && sameHolds(last.holds, holds)) return last;

    const graph = work.graph ?? this.preprocessor.borrowGraph(options);
    const lastEnd = this.run(options, graph, holds);
    const holdsLeft = holdsLeftBy(this.scope, options, graph, this.start);
    const held = { isEmpty: false, lastEnd, holdsLeft, work, holds };
    if (!work.graph && this.reuse.stationSchedules && this.lasting.details.admit(bytesOf(graph))) {
      work.graph = copyGraph(graph);
    }
    if (this.reuse.reschedules && (last || passing.summaries.admit(this.bytesPerWork)))
      this.lastHeld[car] = held;
    return held;
  }

  private run(options: OptionSet, graph: BlockGraph, holds: readonly Hold[]): number {
    imposeHolds(this.scheduler, this.scope, graph, holds);
    const lastEnd = this.scheduler.run(graph, this.start);
    return lastEnd === STUCK ? this.preprocessor.refuseCycle(options) : lastEnd;
  }
}
