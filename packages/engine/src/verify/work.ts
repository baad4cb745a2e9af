import type { TaskRecord } from '../plant/trace.js';
import type { Constraint, Product, Task } from '../scenario/product-schema.js';
import type { Design } from '../scenario/design-schema.js';
import { micros, shown, type Demand, type Passage } from './case.js';

/** No agent is in two places at once. A task of no length may sit at the edge of another. */
function checkAgents(records: readonly TaskRecord[], car: number, demand: Demand): void {
  const latest = new Map<string, TaskRecord>();
  for (const record of records.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    for (const agent of record.agents) {
      const before = latest.get(agent);
      const message = () => `agent ${agent} does ${before!.task} and ${record.task} at once`;
      demand(!before || before.end <= record.start, 'agent-overlap', car, message);
      if (!before || before.end <= record.end) latest.set(agent, record);
    }
  }
}

/** Checks that each car gets its own tasks and keeps its own constraints, across all bands. */
export class WorkRules {
  readonly tasks: Map<string, Task>;
  private readonly outgoing = new Map<string, Constraint[]>();

  constructor(
    private readonly product: Product,
    private readonly design: Design,
    private readonly demand: Demand,
  ) {
    this.tasks = new Map(product.tasks.map((task) => [task.id, task]));
    for (const { id } of product.tasks) this.outgoing.set(id, []);
    for (const constraint of product.constraints) this.outgoing.get(constraint.from)!.push(constraint);
  }

  /** `passages` are the car's, band by band. */
  check(car: number, options: readonly string[], passages: readonly Passage[]): void {
    const { demand } = this;
    const applies = ({ when = [], unless = [] }: Task | Constraint) =>
      when.every((option) => options.includes(option)) && !unless.some((option) => options.includes(option));

    const done = new Map<string, TaskRecord>();
    passages.forEach(({ tasks }, index) => {
      checkAgents(tasks, car, demand);
      for (const record of tasks) {
        const task = this.tasks.get(record.task);
        const belongs =
          task !== undefined && applies(task) && (task.band ?? 1) === index + 1 && !done.has(task.id);
        if (
          !demand(
            belongs,
            'task-set',
            car,
            () => `task ${record.task} is repeated, or is not this car's here`,
          )
        )
          continue;
        done.set(record.task, record);
        const took = micros(record.end) - micros(record.start);
        demand(
          took === micros(task!.duration),
          'duration',
          car,
          () => `task ${record.task} takes ${shown(took)}`,
        );
      }
    });

    for (const task of this.product.tasks) {
      if (!applies(task)) continue;
      const first = done.get(task.id);
      if (!demand(first !== undefined, 'task-set', car, () => `task ${task.id} is never done`)) continue;
      const absent = new Set<string>();
      for (const constraint of this.outgoing.get(task.id)!.filter(applies)) {
        const second = done.get(constraint.to);
        if (second) this.checkConstraint(constraint, first!, second);
        else if (constraint.type !== 'simultaneous') absent.add(constraint.to);
      }
      for (const skipped of absent) {
        for (const { type, to } of this.outgoing.get(skipped)!.filter(applies)) {
          if (type === 'simultaneous') continue;
          const second = done.get(to);
          if (second) this.checkConstraint({ type: 'delay', from: task.id, to }, first!, second);
          else absent.add(to);
        }
      }
    }
  }

  private checkConstraint(
    { type, from, to, delay = 0 }: Constraint,
    first: TaskRecord,
    second: TaskRecord,
  ): void {
    const gap = micros(second.start) - micros(first.end);
    const [a, b] = [this.tasks.get(from)!, this.tasks.get(to)!];
    const crossesStations =
      this.design.bands[(a.band ?? 1) - 1]?.layout === 'conventional' && a.station !== b.station;
    const holds =
      type === 'simultaneous'
        ? first.start === second.start
        : type === 'immediate' && !crossesStations
          ? gap === 0
          : gap >= micros(delay);
    this.demand(
      holds,
      'constraint',
      first.car,
      () => `the ${type} constraint from ${from} to ${to} is broken`,
    );
  }
}
