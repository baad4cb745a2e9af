import { refuse } from '../scenario/fault.js';
import { LIMITS } from '../scenario/limits.js';
import { namedAgents, peakAgents, type RigidBlock } from './rigid-block.js';

/** Whether blocks take any agents of a crew, or the agents that they name at a station. */
export type Staffing = 'crew' | 'station';

/** Numbers each distinct demand for agents, so that the scheduler can keep one ready list for each. */
export class Teams {
  /** How many agents each team is. */
  readonly sizes: number[] = [];
  /** At a station, the agents of team t are at `firstMember[t]` up to `firstMember[t + 1]`. */
  readonly firstMember = [0];
  readonly members: number[] = [];
  private readonly teamByKey = new Map<string | number, number>();
  private readonly agentByName = new Map<string, number>();

  constructor(private readonly staffing: Staffing) {}

  /** How many agents the tasks of a station name. */
  get agentCount(): number {
    return this.agentByName.size;
  }

  ofBlock(block: RigidBlock): number {
    return this.staffing === 'crew' ? this.ofSize(peakAgents(block)) : this.ofAgents(namedAgents(block));
  }

  ofAgents(names: readonly string[]): number {
    if (this.staffing === 'crew') return this.ofSize(names.length);
    const agents = names.map((name) => this.agentNamed(name)).sort((a, b) => a - b);
    return this.intern(agents.join(), agents.length, agents);
  }

  private ofSize(size: number): number {
    return this.intern(size, size, []);
  }

  private agentNamed(name: string): number {
    if (!this.agentByName.has(name)) this.agentByName.set(name, this.agentByName.size);
    return this.agentByName.get(name)!;
  }

  private intern(key: string | number, size: number, agents: number[]): number {
    const known = this.teamByKey.get(key);
    if (known !== undefined) return known;
    if (Math.max(this.members.length + agents.length, this.sizes.length + 1) > LIMITS.teamMembers) {
      refuse(
        ['product', 'tasks'],
        `the different sets of agents that one station's tasks need have more than ${LIMITS.teamMembers} ` +
          'members in all, which is the limit',
      );
    }
    this.teamByKey.set(key, this.sizes.length);
    for (const agent of agents) this.members.push(agent);
    this.firstMember.push(this.members.length);
    return this.sizes.push(size) - 1;
  }
}
