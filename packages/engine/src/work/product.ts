import { DEFAULT_AGENT, type Constraint, type Product } from '../scenario/product-schema.js';
import { toMicros } from '../time.js';
import { hasOption, optionSet, type OptionSet } from './option-set.js';

export interface Condition {
  when: number[];
  unless: number[];
}

export interface CompiledTask {
  /** Its place in the file, from 0. */
  index: number;
  id: string;
  duration: number;
  band: number;
  /** 0 if it has none. */
  station: number;
  agents: readonly string[];
  condition: Condition;
  outgoing: CompiledConstraint[];
  incoming: CompiledConstraint[];
}

export interface CompiledConstraint {
  index: number;
  type: Constraint['type'];
  from: CompiledTask;
  to: CompiledTask;
  delay: number;
  condition: Condition;
}

export const ALWAYS: Condition = { when: [], unless: [] };
const ONE_AGENT = [DEFAULT_AGENT];

export function holds({ when, unless }: Condition, options: OptionSet): boolean {
  for (const option of when) if (!hasOption(options, option)) return false;
  for (const option of unless) if (hasOption(options, option)) return false;
  return true;
}

/** The product with its names resolved. A name that does not exist is left out: the checks report it. */
export class CompiledProduct {
  readonly tasks: CompiledTask[];
  readonly constraints: CompiledConstraint[] = [];
  readonly optionIds: string[];
  private readonly optionIndex: Map<string, number>;
  private readonly conditions = new Map<string, Condition>();

  constructor(product: Product) {
    this.optionIds = product.options.map((option) => option.id);
    this.optionIndex = new Map(this.optionIds.map((id, index) => [id, index]));
    this.tasks = product.tasks.map((task, index) => ({
      index,
      id: task.id,
      duration: toMicros(task.duration),
      band: task.band ?? 1,
      station: task.station ?? 0,
      agents: task.agents ?? ONE_AGENT,
      condition: this.conditionOf(task),
      outgoing: [],
      incoming: [],
    }));
    const taskById = new Map(this.tasks.map((task) => [task.id, task]));
    product.constraints.forEach((source, index) => {
      const from = taskById.get(source.from);
      const to = taskById.get(source.to);
      if (!from || !to || from === to) return;
      const delay = source.type === 'delay' ? toMicros(source.delay ?? 0) : 0;
      const constraint = { index, type: source.type, from, to, delay, condition: this.conditionOf(source) };
      this.constraints.push(constraint);
      from.outgoing.push(constraint);
      to.incoming.push(constraint);
    });
  }

  optionsNamed(ids: readonly string[] = []): OptionSet {
    const chosen = new Set(this.indicesOf(ids));
    return optionSet(this.optionIds.length, (option) => chosen.has(option));
  }

  namesOf(options: OptionSet): string[] {
    return this.optionIds.filter((_, option) => hasOption(options, option));
  }

  private indicesOf(ids: readonly string[] = []): number[] {
    return ids.flatMap((id) => this.optionIndex.get(id) ?? []);
  }

  /** Equal conditions share one object, so that each is evaluated once for a car. */
  private conditionOf(source: { when?: string[]; unless?: string[] }): Condition {
    if (!source.when?.length && !source.unless?.length) return ALWAYS;
    const condition = { when: this.indicesOf(source.when), unless: this.indicesOf(source.unless) };
    const key = `${condition.when.join()}/${condition.unless.join()}`;
    if (!this.conditions.has(key)) this.conditions.set(key, condition);
    return this.conditions.get(key)!;
  }
}
