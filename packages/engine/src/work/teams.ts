import { namedAgents, peakAgents, type RigidBlock } from './rigid-block.js';

/** Whether blocks take any agents of a crew, or the agents that they name at a station. */
export type Staffing = 'crew' | 'station';

/** Numbers each distinct demand for agents, so that the scheduler can keep one ready list for each. */
export class Teams {
  /** How many agents each team is. */
  readonly sizes: number[] = [];
  /** At a station: which agents each team is. */
  readonly agents: number[][] = [];
  private readonly teamByKey = new Map<string | number, number>();
  private readonly agentByName = new Map<string, number>();

  constructor(private readonly staffing: Staffing) {}

  ofBlock(block: RigidBlock): number {
    return this.staffing === 'crew' ? this.ofSize(peakAgents(block)) : this.ofAgents(namedAgents(block));
  }

  ofAgents(names: readonly string[]): number {
    if (this.staffing === 'crew') return this.ofSize(names.length);
    const agents = names.map((name) => this.agentNamed(name)).sort((a, b) => a - b);
    return this.intern(agents.join(), agents.length, agents);
  }

  get agentCount(): number {
    return this.agentByName.size;
  }

  /** Whether `other` has an agent who is not in `team`. */
  reachesBeyond(other: number, team: number): boolean {
    return other !== team && this.agents[other]!.some((agent) => !this.agents[team]!.includes(agent));
  }

  private ofSize(size: number): number {
    return this.intern(size, size, []);
  }

  private agentNamed(name: string): number {
    if (!this.agentByName.has(name)) this.agentByName.set(name, this.agentByName.size);
    return this.agentByName.get(name)!;
  }

  private intern(key: string | number, size: number, agents: number[]): number {
    if (!this.teamByKey.has(key)) {
      this.teamByKey.set(key, this.sizes.length);
      this.sizes.push(size);
      this.agents.push(agents);
    }
    return this.teamByKey.get(key)!;
  }
}
