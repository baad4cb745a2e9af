import type { Prisma, Role, Run } from '../generated/prisma/client.js';
import { notFound, Refusal } from '../refusal.js';
import type { Loaders, ScenarioRow, StudyRow } from '../store/loaders.js';

/** Who is asking. */
export interface Viewer {
  id: string;
  name: string;
  email: string;
  isAdministrator: boolean;
  /** By team id. The first is the team of a request that names none. */
  roles: ReadonlyMap<string, Role>;
}

type TeamAction = 'view' | 'edit' | 'manage';
/** To edit is also to start and cancel runs. To manage is to share, archive and restore. */
type ScenarioAction = 'view' | 'edit' | 'manage';

const ROLES_THAT_MAY: Record<TeamAction, readonly (Role | undefined)[]> = {
  view: ['OWNER', 'EDITOR', 'VIEWER'],
  edit: ['OWNER', 'EDITOR'],
  manage: ['OWNER'],
};

const forbidden = (message: string) => new Refusal('FORBIDDEN', message);

/**
 * Every decision on who may do what, for queries, mutations, subscriptions and downloads.
 * What the viewer may not see is "not found"; only what they see and may not change is "forbidden".
 */
export class Access {
  constructor(
    private readonly load: Loaders,
    readonly viewer: Viewer | null,
  ) {}

  signedIn(): Viewer {
    if (!this.viewer) throw new Refusal('UNAUTHENTICATED', 'Sign in, or send an API token.');
    return this.viewer;
  }

  administrator(): void {
    if (!this.signedIn().isAdministrator) throw forbidden("Only the server's administrator can do this.");
  }

  get teamIds(): string[] {
    return [...this.signedIn().roles.keys()];
  }

  mayInTeam(action: TeamAction, teamId: string): boolean {
    return ROLES_THAT_MAY[action].includes(this.viewer?.roles.get(teamId));
  }

  /** The id of the named team, or of the viewer's default one, if they may do this there. */
  team(action: TeamAction, named: string | null | undefined): string {
    const teamId = named ?? this.teamIds[0];
    if (teamId === undefined || !this.signedIn().roles.has(teamId)) throw notFound('team');
    if (this.mayInTeam(action, teamId)) return teamId;
    throw forbidden(`Only the team's ${action === 'edit' ? 'owners and editors' : 'owners'} can do this.`);
  }

  // Someone who is in no team has left or was removed. Until they are invited again, "the whole server" is without them.

  /** Teams' names are open to the whole server, so that it can share with them. */
  listedTeams(): Prisma.TeamWhereInput {
    return this.teamIds.length > 0 ? {} : { id: { in: [] } };
  }

  /** The viewer's id, if they may found a team. */
  teamFounder(): string {
    const { id, isAdministrator, roles } = this.signedIn();
    if (roles.size > 0 || isAdministrator) return id;
    throw forbidden('You are in no team. Ask an owner of one for an invitation.');
  }

  /** The scenarios that these teams were given by others. */
  sharedWith(teamIds: string[]): Prisma.ScenarioWhereInput {
    return {
      teamId: { notIn: teamIds },
      shares: { some: { OR: [{ teamId: null }, { teamId: { in: teamIds } }] } },
    };
  }

  /** For lists, what `mayOnScenario('view')` is for one scenario. With a team, only what is seen through it. */
  visibleScenarios(teamId?: string | null): Prisma.ScenarioWhereInput {
    const teamIds = teamId ? [this.team('view', teamId)] : this.teamIds;
    if (teamIds.length === 0) return { id: { in: [] } };
    return { OR: [{ teamId: { in: teamIds } }, this.sharedWith(teamIds)] };
  }

  /** The team's own people see all of a scenario's shares; others, those that let them in. */
  visibleShares(scenario: ScenarioRow): ScenarioRow['shares'] {
    if (this.mayInTeam('view', scenario.teamId)) return scenario.shares;
    const { teamIds } = this;
    return scenario.shares.filter(({ teamId }) => teamIds.some((own) => own === (teamId ?? own)));
  }

  /** The team in whose name the viewer edits a scenario, if they may. A share gives no more than their role does. */
  editingTeam(scenario: ScenarioRow): string | undefined {
    const editing = this.teamIds.filter((teamId) => this.mayInTeam('edit', teamId));
    if (editing.includes(scenario.teamId)) return scenario.teamId;
    const shares = scenario.shares.filter(({ access }) => access === 'EDIT');
    return editing.find((own) => shares.some(({ teamId }) => own === (teamId ?? own)));
  }

  mayOnScenario(action: ScenarioAction, scenario: ScenarioRow): boolean {
    switch (action) {
      case 'view':
        return this.mayInTeam('view', scenario.teamId) || this.visibleShares(scenario).length > 0;
      case 'edit':
        return this.editingTeam(scenario) !== undefined;
      case 'manage':
        return this.mayInTeam('edit', scenario.teamId);
    }
  }

  /** Its author may take back a comment or a saved comparison, and so may an owner of the team that holds it. */
  mayDelete({ authorId, teamId }: { authorId: string; teamId: string }): boolean {
    return authorId === this.signedIn().id || this.mayInTeam('manage', teamId);
  }

  deletion(item: { authorId: string; teamId: string }): void {
    if (!this.mayDelete(item)) throw forbidden("Only its author and the team's owners can delete this.");
  }

  async findScenario(id: string | null): Promise<ScenarioRow | null> {
    const scenario = await this.load.scenario.find(id);
    return scenario && this.mayOnScenario('view', scenario) ? scenario : null;
  }

  /** `what` is the thing that was asked for, if the scenario only holds it. */
  async scenario(action: ScenarioAction, id: string | null, what = 'scenario'): Promise<ScenarioRow> {
    this.signedIn();
    const scenario = await this.findScenario(id);
    if (!scenario) throw notFound(what);
    if (this.mayOnScenario(action, scenario)) return scenario;
    throw forbidden(
      action === 'edit'
        ? 'You can view this scenario, but not edit or run it. Fork it to get a copy of your own.'
        : "Only owners and editors of the scenario's own team can do this.",
    );
  }

  async findRun(id: string): Promise<Run | null> {
    const run = await this.load.run.find(id);
    return run && (await this.findScenario(run.scenarioId)) ? run : null;
  }

  /** A run is as open as its scenario. */
  async run(action: ScenarioAction, id: string): Promise<Run> {
    const { scenarioId = null } = (await this.load.run.find(id)) ?? {};
    await this.scenario(action, scenarioId, 'run');
    return this.load.run.get(id);
  }

  async findStudy(id: string): Promise<StudyRow | null> {
    const study = await this.load.study.find(id);
    return study && (await this.findScenario(study.scenarioId)) ? study : null;
  }

  /** So is a study. */
  async study(action: ScenarioAction, id: string): Promise<StudyRow> {
    const { scenarioId = null } = (await this.load.study.find(id)) ?? {};
    await this.scenario(action, scenarioId, 'study');
    return this.load.study.get(id);
  }
}
