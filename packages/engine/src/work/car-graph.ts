import { refuse } from '../scenario/fault.js';
import { LIMITS } from '../scenario/limits.js';
import type { Copy, Store } from '../schedule/arena.js';
import type { CarBlocks } from './car-blocks.js';
import { NONE, sharedKernel } from './kernel.js';
import type { OptionSet } from './option-set.js';
import type { CompiledTask } from './product.js';
import { refuseContradiction } from './rigid-block.js';
import type { Scope } from './scope.js';
import type { Teams } from './teams.js';

// Whose tables the kernel holds.
let loadedScope: Scope | undefined;
let loadedTeams: Teams | undefined;
let loadedTeamCount = 0;

/**
 * The graph of one car's blocks in a scope (the thesis's §3.5 and §4.5). It lives in the kernel, so it lasts only
 * until any graph is next built or restored.
 */
export class CarGraph {
  readonly kernel = sharedKernel();
  readonly scope: Scope;

  /** `dependents` says whether the members of one block are one dependent, or each is. */
  constructor(
    readonly blocks: CarBlocks,
    private readonly dependents: 'blocks' | 'tasks',
  ) {
    this.scope = blocks.scope;
  }

  /** Returns the agent time that the tasks take. `score` is called while the edges still name tasks. */
  build(options: OptionSet, score?: () => void): number {
    const { kernel } = this;
    const workload = this.numberBlocks(options);
    if (!kernel.findDependents()) this.refuse();
    kernel.findLags(this.scope.delayed.length);
    score?.();
    if (this.dependents === 'tasks') kernel.pointEdgesAtBlocks();
    return workload;
  }

  /** Keeps the edges and ranks, in the first store that has room. The rest is quickly made again. */
  saveTo(store: Store, fallback?: Store): Copy | undefined {
    const packed = this.kernel.edge.subarray(0, this.kernel.packGraph());
    const width = this.scope.tasks.length < 2 ** 16 ? Uint16Array : Int32Array;
    return store.keep(packed, width) ?? fallback?.keep(packed, width);
  }

  restore(options: OptionSet, saved: ArrayLike<number>): void {
    const { kernel } = this;
    this.numberBlocks(options);
    kernel.findLags(this.scope.delayed.length);
    kernel.edge.set(saved);
    kernel.unpackGraph(saved.length);
  }

  get size(): number {
    return this.kernel.blockCount();
  }

  /** `NONE` for a task that the car lacks. */
  blockOf(task: CompiledTask): number {
    return this.kernel.blockOf[this.scope.placeOf(task)]!;
  }

  agentsOf(block: number): number {
    return this.kernel.teamSize[this.kernel.team[block]!]!;
  }

  membersOf(block: number): CompiledTask[] {
    return this.blocks.membersOf(this.kernel.leaderOf[block]!);
  }

  private numberBlocks(options: OptionSet): number {
    const { kernel, blocks, scope } = this;
    blocks.select(options);
    this.loadScope();
    this.loadBlocks();
    this.loadTeams();
    return kernel.numberBlocks(scope.tasks.length, blocks.teams.sizes.length, this.dependents === 'blocks');
  }

  private refuse(): never {
    const { scope, blocks } = this;
    const [place = NONE, member = NONE] = this.kernel.contradiction;
    if (place === NONE) {
      refuse(
        ['product', 'constraints'],
        `order passes through absent tasks along more than ${LIMITS.constraintsPerCar} constraints of one car, ` +
          'which is the limit; make a task that joins many others unconditional',
      );
    }
    const constraint = scope.orderings[place]!;
    const from = scope.tasks[member]!;
    const needed = from.duration + (constraint.from === from ? constraint.delay : 0);
    const actual = blocks.offset[scope.placeOf(constraint.to)]! - blocks.offset[member]!;
    refuseContradiction(constraint, from, constraint.to, needed, actual);
  }

  private loadScope(): void {
    const { kernel, scope } = this;
    if (loadedScope === scope) return;
    loadedScope = scope;
    kernel.taskCondition.set(scope.taskCondition);
    kernel.taskDuration.set(scope.taskDuration);
    kernel.taskAgents.set(scope.taskAgents);
    kernel.firstOutgoing.set(scope.firstOutgoing);
    kernel.delayed.set(scope.delayed);
    kernel.constraintSource.set(scope.constraintSource);
    kernel.constraintTarget.set(scope.constraintTarget);
    kernel.constraintCondition.set(scope.constraintCondition);
    kernel.constraintDelay.set(scope.constraintDelay);
  }

  private loadBlocks(): void {
    const { kernel, blocks } = this;
    kernel.applies.set(blocks.applies);
    kernel.leader.set(blocks.leader);
    kernel.nextMember.set(blocks.nextMember);
    kernel.offset.set(blocks.offset);
    kernel.ownTeam.set(blocks.ownTeam);
    kernel.ledDuration.set(blocks.ledDuration);
    kernel.ledTeam.set(blocks.ledTeam);
  }

  /** A car with a new form of block can bring a new team. */
  private loadTeams(): void {
    const { kernel } = this;
    const { teams } = this.blocks;
    if (loadedTeams === teams && loadedTeamCount === teams.sizes.length) return;
    loadedTeams = teams;
    loadedTeamCount = teams.sizes.length;
    kernel.teamSize.set(teams.sizes);
    kernel.firstMember.set(teams.firstMember);
    kernel.members.set(teams.members);
  }
}
