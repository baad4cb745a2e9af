import { NONE } from './kernel.js';
import type { OptionSet } from './option-set.js';
import { holds, type CompiledConstraint, type CompiledTask } from './product.js';
import { mergeIntoBlocks } from './rigid-block.js';
import type { Scope } from './scope.js';
import { Teams, type Staffing } from './teams.js';

/** A block ready to be written into the arrays below. */
interface PlacedBlock {
  places: number[];
  offsets: number[];
  duration: number;
  team: number;
}

/** Tasks that some car has in one block. */
interface TiedGroup {
  tasks: CompiledTask[];
  ties: CompiledConstraint[];
  /** The conditions, but for "always", that decide how the group falls into blocks. */
  conditions: number[];
  /** By which of those hold, as bits. */
  known: Map<number, PlacedBlock[]>;
}

/** A group with more conditions has too many forms to remember. */
const MOST_REMEMBERED_CONDITIONS = 8;

/**
 * Which tasks of a scope one car has, and the blocks that they form. A block goes by its leader, the member
 * that is first in the file. `select` overwrites the arrays for the next car, and allocates nothing.
 */
export class CarBlocks {
  readonly teams: Teams;
  /** By the scope's conditions: 1 if it holds for this car. */
  readonly applies: Uint8Array;
  /** By task. One that the car lacks is a block of its own. */
  readonly leader: Int32Array;
  readonly nextMember: Int32Array;
  readonly offset: Float64Array;
  readonly ownTeam: Int32Array;
  /** By leader: of the block that it leads. */
  readonly ledDuration: Float64Array;
  readonly ledTeam: Int32Array;

  private readonly conditionalGroups: TiedGroup[];

  /** Without `merge`, every task is a block of its own. */
  constructor(
    readonly scope: Scope,
    staffing: Staffing,
    merge = true,
  ) {
    const { tasks } = scope;
    this.teams = new Teams(staffing);
    this.applies = new Uint8Array(scope.conditions.length).fill(1);
    this.leader = new Int32Array(tasks.map((_, place) => place));
    this.nextMember = new Int32Array(tasks.length).fill(NONE);
    this.offset = new Float64Array(tasks.length);
    this.ledDuration = scope.taskDuration.slice();
    this.ownTeam = new Int32Array(tasks.map((task) => this.teams.ofAgents(task.agents)));
    this.ledTeam = this.ownTeam.slice();

    const groups = merge ? this.findTiedGroups() : [];
    this.conditionalGroups = groups.filter((group) => group.conditions.length > 0);
    for (const group of groups) if (group.conditions.length === 0) this.write(this.split(group));
  }

  select(options: OptionSet): void {
    const { applies } = this;
    const { conditions } = this.scope;
    for (let index = 1; index < applies.length; index++) applies[index] = +holds(conditions[index]!, options);
    for (const group of this.conditionalGroups) this.write(this.blocksOf(group));
  }

  /** Whether the car has the constraint and both of its tasks, which may be outside the scope. */
  hasConstraint({ condition, from, to }: CompiledConstraint): boolean {
    return this.has({ condition }) && this.has(from) && this.has(to);
  }

  has({ condition }: Pick<CompiledTask, 'condition'>): boolean {
    return this.applies[this.scope.placeOfCondition(condition)] === 1;
  }

  membersOf(leader: number): CompiledTask[] {
    const members = [];
    for (let task = leader; task !== NONE; task = this.nextMember[task]!)
      members.push(this.scope.tasks[task]!);
    return members;
  }

  private blocksOf(group: TiedGroup): PlacedBlock[] {
    if (group.conditions.length > MOST_REMEMBERED_CONDITIONS) return this.split(group);
    let form = 0;
    for (const condition of group.conditions) form = (form << 1) | this.applies[condition]!;
    let blocks = group.known.get(form);
    if (!blocks) group.known.set(form, (blocks = this.split(group)));
    return blocks;
  }

  private split(group: TiedGroup): PlacedBlock[] {
    const ties = group.ties.filter((tie) => this.hasConstraint(tie));
    return mergeIntoBlocks(group.tasks, ties).map((block) => ({
      places: block.members.map(({ task }) => this.scope.placeOf(task)),
      offsets: block.members.map(({ offset }) => offset),
      duration: block.duration,
      team: this.teams.ofBlock(block),
    }));
  }

  private write(blocks: PlacedBlock[]): void {
    for (const { places, offsets, duration, team } of blocks) {
      const leader = places[0]!;
      this.ledDuration[leader] = duration;
      this.ledTeam[leader] = team;
      for (let member = 0; member < places.length; member++) {
        const task = places[member]!;
        this.leader[task] = leader;
        this.offset[task] = offsets[member]!;
        this.nextMember[task] = member + 1 < places.length ? places[member + 1]! : NONE;
      }
    }
  }

  private findTiedGroups(): TiedGroup[] {
    const { scope } = this;
    const isTie = (tie: CompiledConstraint) =>
      tie.type !== 'delay' && scope.has(tie.from) && scope.has(tie.to);
    const grouped = new Set<CompiledTask>();
    const groups: TiedGroup[] = [];
    for (const { from } of scope.ties) {
      if (grouped.has(from)) continue;
      const members = new Set([from]);
      for (const task of members) {
        grouped.add(task);
        for (const tie of task.outgoing) if (isTie(tie)) members.add(tie.to);
        for (const tie of task.incoming) if (isTie(tie)) members.add(tie.from);
      }
      const tasks = [...members].sort((a, b) => a.index - b.index);
      const ties = tasks.flatMap((task) => task.outgoing.filter(isTie));
      const conditions = new Set(
        [...tasks, ...ties].map(({ condition }) => scope.placeOfCondition(condition)),
      );
      conditions.delete(0);
      groups.push({ tasks, ties, conditions: [...conditions], known: new Map() });
    }
    return groups;
  }
}
