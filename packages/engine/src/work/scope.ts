import { optionSet, type OptionSet } from './option-set.js';
import { ALWAYS, type CompiledConstraint, type CompiledProduct } from './product.js';
import type { CompiledTask, Condition } from './product.js';

/**
 * Tasks that are scheduled together: those of a station, or of a flexible band. Within a scope a task goes by
 * its place in `tasks`. Constraints never point to an earlier scope, so order that passes through an absent
 * task stays inside, and only delays and immediate constraints matter across the border.
 */
export class Scope {
  /** Each condition that the scope's schedule depends on. */
  readonly conditions: Condition[] = [ALWAYS];
  readonly taskCondition: Int32Array;
  readonly taskDuration: Float64Array;
  readonly taskAgents: Int32Array;

  /** Delay and immediate constraints inside. Those of task t are at `firstOutgoing[t]` up to the next task's. */
  readonly orderings: CompiledConstraint[] = [];
  readonly firstOutgoing: Int32Array;
  readonly constraintSource: Int32Array;
  readonly constraintTarget: Int32Array;
  readonly constraintCondition: Int32Array;
  readonly constraintDelay: Float64Array;
  /** The places of those with a delay above zero. */
  readonly delayed: Int32Array;

  /** Simultaneous and immediate constraints inside. */
  readonly ties: CompiledConstraint[] = [];
  /** Delays that run on after the car has left the scope. */
  readonly delaysOut: CompiledConstraint[] = [];
  readonly delayOutSource: Int32Array;
  /** Tasks that such a delay from an earlier scope can hold back. */
  readonly delayedTasks: CompiledTask[] = [];
  /** Immediate constraints to or from another station. */
  readonly handovers: CompiledConstraint[] = [];

  /** The options that can change the scope's schedule. Cars that agree on these can share it. */
  readonly relevantOptions: OptionSet;

  private readonly places: Map<CompiledTask, number>;
  private readonly conditionPlaces = new Map<Condition, number>([[ALWAYS, 0]]);

  /** `tasks` are in file order. */
  constructor(
    readonly product: CompiledProduct,
    readonly tasks: readonly CompiledTask[],
  ) {
    this.places = new Map(tasks.map((task, place) => [task, place]));
    this.taskCondition = new Int32Array(tasks.map((task) => this.placeOfCondition(task.condition)));
    this.taskDuration = new Float64Array(tasks.map((task) => task.duration));
    this.taskAgents = new Int32Array(tasks.map((task) => task.agents.length));
    this.firstOutgoing = new Int32Array(tasks.length + 1);
    tasks.forEach((task, place) => {
      for (const constraint of task.outgoing) this.addOutgoing(constraint);
      this.firstOutgoing[place + 1] = this.orderings.length;
      const fromOutside = task.incoming.filter(({ from }) => !this.has(from));
      if (fromOutside.some(({ delay }) => delay > 0)) this.delayedTasks.push(task);
      for (const constraint of fromOutside) if (constraint.type === 'immediate') this.addHandover(constraint);
    });
    this.constraintSource = new Int32Array(this.orderings.map(({ from }) => this.placeOf(from)));
    this.constraintTarget = new Int32Array(this.orderings.map(({ to }) => this.placeOf(to)));
    this.constraintCondition = new Int32Array(
      this.orderings.map(({ condition }) => this.placeOfCondition(condition)),
    );
    this.constraintDelay = new Float64Array(this.orderings.map(({ delay }) => delay));
    this.delayOutSource = new Int32Array(this.delaysOut.map(({ from }) => this.placeOf(from)));
    this.delayed = new Int32Array(this.orderings.flatMap(({ delay }, place) => (delay > 0 ? place : [])));

    const relevant = new Set(this.conditions.flatMap(({ when, unless }) => [...when, ...unless]));
    this.relevantOptions = optionSet(product.optionIds.length, (option) => relevant.has(option));
  }

  has(task: CompiledTask): boolean {
    return this.places.has(task);
  }

  placeOf(task: CompiledTask): number {
    return this.places.get(task)!;
  }

  placeOfCondition(condition: Condition): number {
    if (!this.conditionPlaces.has(condition)) {
      this.conditionPlaces.set(condition, this.conditions.push(condition) - 1);
    }
    return this.conditionPlaces.get(condition)!;
  }

  private addOutgoing(constraint: CompiledConstraint): void {
    if (this.has(constraint.to)) {
      if (constraint.type !== 'simultaneous') this.orderings.push(constraint);
      if (constraint.type !== 'delay') this.ties.push(constraint);
      this.placeOfCondition(constraint.condition);
    } else if (constraint.type === 'immediate') {
      this.addHandover(constraint);
    } else if (constraint.delay > 0) {
      this.delaysOut.push(constraint);
      this.placeOfCondition(constraint.condition);
    }
  }

  private addHandover(constraint: CompiledConstraint): void {
    this.handovers.push(constraint);
    for (const { condition } of [constraint, constraint.from, constraint.to])
      this.placeOfCondition(condition);
  }
}
