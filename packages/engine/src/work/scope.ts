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

  /** Delay and immediate constraints inside: those of task t are at `firstEdge[t]` up to `firstEdge[t + 1]`. */
  readonly edges: CompiledConstraint[] = [];
  readonly firstEdge: Int32Array;
  readonly edgeTarget: Int32Array;
  readonly edgeCondition: Int32Array;
  readonly edgeDelay: Float64Array;

  /** Simultaneous and immediate constraints inside. */
  readonly ties: CompiledConstraint[] = [];
  /** Delays that run on after the car has left the scope. */
  readonly delaysOut: CompiledConstraint[] = [];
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
    this.firstEdge = new Int32Array(tasks.length + 1);
    tasks.forEach((task, place) => {
      for (const constraint of task.outgoing) this.addOutgoing(constraint);
      this.firstEdge[place + 1] = this.edges.length;
      const fromOutside = task.incoming.filter(({ from }) => !this.has(from));
      if (fromOutside.some(({ delay }) => delay > 0)) this.delayedTasks.push(task);
      for (const constraint of fromOutside) if (constraint.type === 'immediate') this.addHandover(constraint);
    });
    this.edgeTarget = new Int32Array(this.edges.map(({ to }) => this.placeOf(to)));
    this.edgeCondition = new Int32Array(this.edges.map(({ condition }) => this.placeOfCondition(condition)));
    this.edgeDelay = new Float64Array(this.edges.map(({ delay }) => delay));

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
      if (constraint.type !== 'simultaneous') this.edges.push(constraint);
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
