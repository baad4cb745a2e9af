import { LIMITS, type Constraint, type Option, type ScenarioFile, type Task } from '@overtakt/engine';
import { refuseSize } from '../grid/size.js';
import { quote } from '../refusal.js';
import type { Place, Source } from '../source.js';
import { wholeNumberOf } from '../values/number.js';

/** Where something was read, for a refusal that comes later. */
export interface Origin {
  source: Source;
  place: Place;
}

const AMBIGUOUS = Symbol();
const looseKey = (text: string) =>
  String(
    wholeNumberOf(text) ??
      text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/(?<=\p{L})0+(?=\d)/gu, ''),
  );

/** A product while it is being read. */
export class ProductDraft {
  readonly tasks: Task[] = [];
  readonly constraints: Constraint[] = [];
  readonly options = new Map<string, Option>();
  readonly origins = { tasks: [] as Origin[], constraints: [] as Origin[] };
  /** Seconds, if the file states it. */
  cycleTime: number | undefined;

  readonly #indexOfId = new Map<string, number>();
  readonly #constraintKeys = new Set<string>();
  #aliases: Map<string, string | typeof AMBIGUOUS> | undefined;

  /** A scenario's product, for `source` to add to. */
  static of(
    { options = [], tasks, constraints = [] }: ScenarioFile['product'],
    source: Source,
  ): ProductDraft {
    const draft = new ProductDraft();
    const origin = { source, place: {} };
    for (const option of options) draft.options.set(option.id, option);
    for (const task of tasks) draft.addTask(task, origin);
    for (const constraint of constraints) draft.addConstraint(constraint, origin);
    return draft;
  }

  addTask(task: Task, origin: Origin): void {
    const earlier = this.origins.tasks[this.#indexOfId.get(task.id) ?? -1];
    if (earlier) {
      const reason = `The id ${quote(task.id)} is a duplicate: row ${earlier.place.row ?? 0} has it too.`;
      origin.source.refuse({ code: 'inconsistent', reason }, origin.place);
    }
    if (this.tasks.length === LIMITS.tasks)
      refuseSize(origin.source, 'There are', LIMITS.tasks, 'tasks', origin.place);
    this.#indexOfId.set(task.id, this.tasks.length);
    this.tasks.push(task);
    this.origins.tasks.push(origin);
    this.#aliases = undefined;
  }

  /** A table may give an arc twice: as a predecessor of one task and as a successor of the other. */
  addConstraint(constraint: Constraint, origin: Origin): void {
    const { type, from, to, delay, when, unless } = constraint;
    if (from === to) {
      origin.source.refuse(
        { code: 'inconsistent', reason: `Task ${quote(from)} cannot come before itself.` },
        origin.place,
      );
    }
    const key = JSON.stringify([type, from, to, delay ?? 0, when, unless]);
    if (this.#constraintKeys.has(key)) return;
    if (this.constraints.length === LIMITS.constraints) {
      refuseSize(origin.source, 'There are', LIMITS.constraints, 'constraints', origin.place);
    }
    this.#constraintKeys.add(key);
    this.constraints.push(constraint);
    this.origins.constraints.push(origin);
  }

  indexOf(id: string): number | undefined {
    return this.#indexOfId.get(id);
  }

  /** The id that a reference means: the same, or the only one like it (`t1`, `01`), or a task's name. */
  resolve(reference: string): string | undefined {
    if (this.#indexOfId.has(reference)) return reference;
    const found = (this.#aliases ??= this.#listAliases()).get(looseKey(reference));
    return found === AMBIGUOUS ? undefined : found;
  }

  #listAliases(): Map<string, string | typeof AMBIGUOUS> {
    const aliases = new Map<string, string | typeof AMBIGUOUS>();
    const addAll = (aliasOf: (task: Task) => string | undefined) => {
      const added = new Set<string>();
      for (const task of this.tasks) {
        const alias = aliasOf(task);
        const key = alias && looseKey(alias);
        if (!key) continue;
        if (!aliases.has(key)) added.add(key);
        if (added.has(key)) aliases.set(key, aliases.has(key) ? AMBIGUOUS : task.id);
      }
    };
    addAll(({ id }) => id);
    addAll(({ name }) => name);
    const prefix = /^\D+/.exec(this.tasks[0]?.id ?? '')?.[0];
    if (
      prefix &&
      this.tasks.every(({ id }) => id.startsWith(prefix) && /^\d+$/.test(id.slice(prefix.length)))
    ) {
      addAll(({ id }) => id.slice(prefix.length));
    }
    return aliases;
  }
}
