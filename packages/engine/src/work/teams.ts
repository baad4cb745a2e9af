import { namedAgents, peakAgents, type RigidBlock } from './rigid-block.js';

/** Whether blocks take any agents of a crew, or the agents that they name at a station. */
export type Staffing = 'crew' | 'station';

/** Numbers each distinct demand for agents, so that the scheduler can keep one ready list for each. */
export class Teams {
  /** How many agents each team is. */
  readonly sizes: number[] = [];
  /** At a station: the teams that share an agent with each team, itself among them. */
  readonly overlapping: number[][] = [];
  private readonly agents: number[][] = [];
  private readonly teamsWithAgent: number[][] = [];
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
    const known = this.teamByKey.get(key);
    if (known !== undefined) return known;
    const team = this.sizes.push(size) - 1;
    this.teamByKey.set(key, team);
    this.agents.push(agents);
    const others = new Set(agents.flatMap((agent) => this.teamsWithAgent[agent] ?? []));
    for (const other of others) this.overlapping[other]!.push(team);
    this.overlapping.push([...others, team]);
    for (const agent of agents) (this.teamsWithAgent[agent] ??= []).push(team);
    return team;
  }
}
