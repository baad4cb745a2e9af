// Who may do what: a row for every operation of the schema and every download, a column for every kind of person.
import type { Client } from '../support/api.js';
import { smallLine } from '../support/lines.js';

/** The columns. The first three are in the team that owns everything; a stranger is tried as well. */
export const PEOPLE = [
  'owner',
  'editor',
  'viewer',
  'editor of a team that may edit',
  'viewer of a team that may edit',
  'owner of a team that may view',
  'administrator, in another team',
] as const;

export const OUTCOMES = { '+': 'allowed', '!': 'forbidden', '-': 'hidden' } as const;

/** The ids that operations name. */
export interface Ids {
  team: string;
  otherTeam: string;
  scenario: string;
  run: string;
  /** What the row's `prepare` made. */
  item: string;
}

export interface Row {
  /** A character of `OUTCOMES` for each of `PEOPLE`. */
  outcomes: string;
  /** By default a stranger is told to sign in. */
  stranger?: 'allowed' | 'hidden';
  /** Makes what the operation uses up, as the team's owner, before each try. */
  prepare?(owner: Client, ids: Ids, newMember: () => Promise<Client>): Promise<string>;
  /** The field with its arguments and selection, or a download's path. */
  request(ids: Ids): string;
  /** For a list: what is in it for those who are allowed. */
  lists?: keyof Ids;
}

const EVERYONE = '+++++++';
const CAN_VIEW = '++++++-';
const CAN_EDIT = '++!+!!-';
const CAN_MANAGE = '++!!!!-';
const MEMBERS = '+++----';
const EDITORS = '++!----';
const OWNERS = '+!!----';
const ONLY_OWNER = '+------';

const CONTENT = JSON.stringify(JSON.stringify(smallLine()));
const TABLE = `[{ name: "tasks.csv", base64: "${btoa('id,duration (s),station\na,40,1\nb,25,2\n')}" }]`;
const SWEEP =
  '{ kind: "sweep", design: "flex", axes: [{ parameter: "length", values: [10, 12] }], replications: 2 }';
const entries = ({ run }: Ids) => `[{ runId: "${run}", design: "line" }]`;
const unique = () => crypto.randomUUID();

const make =
  (field: (ids: Ids) => string, pick = (made) => made.id) =>
  async (owner: Client, ids: Ids) =>
    pick(await owner.ask(`mutation { ${field(ids)} }`));
const invitation = (pick) =>
  make(({ team }) => `createInvitation(teamId: "${team}") { token invitation { id } }`, pick);
const token = make(
  () => 'createToken(name: "Script") { token { id } }',
  (made) => made.token.id,
);
const comparison = make((ids) => `saveComparison(name: "Saved", entries: ${entries(ids)}) { id }`);
const study = make(({ scenario }) => `startStudy(scenarioId: "${scenario}", spec: ${SWEEP}) { id }`);
const member = async (_owner, _ids, newMember) => (await newMember()).id;
const latestVersion = async (owner: Client, { scenario }: Ids) =>
  String(
    (await owner.ask(`{ scenario(id: "${scenario}") { latestVersion { number } } }`)).latestVersion.number,
  );

const row = (outcomes: string, request: Row['request'], more: Partial<Row> = {}): Row => ({
  outcomes,
  request,
  ...more,
});

export const QUERIES: Record<string, Row> = {
  server: row(EVERYONE, () => 'server { needsSetUp }', { stranger: 'allowed' }),
  viewer: row(EVERYONE, () => 'viewer { id }', { stranger: 'hidden' }),
  invitation: row(EVERYONE, ({ item }) => `invitation(token: "${item}") { teamName }`, {
    stranger: 'allowed',
    prepare: invitation((made) => made.token),
  }),
  examples: row(EVERYONE, () => 'examples { name }'),
  checkScenario: row(EVERYONE, () => `checkScenario(content: ${CONTENT}) { path }`),
  teams: row(EVERYONE, () => 'teams { nodes { id } }', { lists: 'team' }),
  tokens: row(ONLY_OWNER, () => 'tokens { nodes { id } }', { prepare: token, lists: 'item' }),
  team: row(MEMBERS, ({ team }) => `team(id: "${team}") { name }`),
  members: row(MEMBERS, ({ team }) => `members(teamId: "${team}") { nodes { email } }`),
  invitations: row(OWNERS, ({ team }) => `invitations(teamId: "${team}") { totalCount }`),
  activity: row(MEMBERS, ({ team }) => `activity(teamId: "${team}") { totalCount }`),
  scenario: row(CAN_VIEW, ({ scenario }) => `scenario(id: "${scenario}") { latestVersion { content } }`),
  scenarios: row(CAN_VIEW, () => 'scenarios { nodes { id } }', { lists: 'scenario' }),
  run: row(CAN_VIEW, ({ run }) => `run(id: "${run}") { result { seed } trace(design: "line") { seed } }`),
  runs: row(CAN_VIEW, ({ scenario }) => `runs(scenarioId: "${scenario}") { nodes { id } }`, { lists: 'run' }),
  compareRuns: row(CAN_VIEW, (ids) => `compareRuns(entries: ${entries(ids)}) { warnings }`),
  savedComparison: row(MEMBERS, ({ item }) => `savedComparison(id: "${item}") { name }`, {
    prepare: comparison,
  }),
  savedComparisons: row(MEMBERS, ({ team }) => `savedComparisons(teamId: "${team}") { totalCount }`),
  study: row(CAN_VIEW, ({ item }) => `study(id: "${item}") { id }`, { prepare: study }),
  studies: row(CAN_VIEW, ({ scenario }) => `studies(scenarioId: "${scenario}") { nodes { id } }`, {
    prepare: study,
    lists: 'item',
  }),
};

export const MUTATIONS: Record<string, Row> = {
  setOpenSignUp: row('!!!!!!+', () => 'setOpenSignUp(open: false) { openSignUp }'),
  createToken: row(MEMBERS, ({ team }) => `createToken(name: "Script", teamId: "${team}") { secret }`),
  revokeToken: row(ONLY_OWNER, ({ item }) => `revokeToken(id: "${item}")`, { prepare: token }),
  createTeam: row(EVERYONE, () => `createTeam(name: "${unique()}") { id }`),
  renameTeam: row(OWNERS, ({ team }) => `renameTeam(id: "${team}", name: "Body shop") { id }`),
  setMemberRole: row(
    OWNERS,
    ({ team, item }) => `setMemberRole(teamId: "${team}", userId: "${item}", role: VIEWER) { id }`,
    { prepare: member },
  ),
  removeMember: row(OWNERS, ({ team, item }) => `removeMember(teamId: "${team}", userId: "${item}")`, {
    prepare: member,
  }),
  leaveTeam: row(MEMBERS, ({ team }) => `leaveTeam(teamId: "${team}")`),
  createInvitation: row(OWNERS, ({ team }) => `createInvitation(teamId: "${team}") { token }`),
  revokeInvitation: row(ONLY_OWNER, ({ item }) => `revokeInvitation(id: "${item}")`, {
    prepare: invitation((made) => made.invitation.id),
  }),
  acceptInvitation: row(EVERYONE, ({ item }) => `acceptInvitation(token: "${item}") { id }`, {
    async prepare(_owner, _ids, newMember) {
      const host = await newMember();
      const { id } = await host.ask(`mutation { createTeam(name: "${unique()}") { id } }`);
      return (await host.ask(`mutation { createInvitation(teamId: "${id}") { token } }`)).token;
    },
  }),
  createScenario: row(
    EDITORS,
    ({ team }) => `createScenario(teamId: "${team}", content: ${CONTENT}) { __typename }`,
  ),
  createScenarioFromExample: row(
    EDITORS,
    ({ team }) => `createScenarioFromExample(teamId: "${team}", name: "door-line") { id }`,
  ),
  saveScenario: row(
    CAN_EDIT,
    ({ scenario, item }) =>
      `saveScenario(id: "${scenario}", baseVersion: ${Number(item) || 1}, content: ${CONTENT}) { __typename }`,
    { prepare: latestVersion },
  ),
  restoreVersion: row(
    CAN_EDIT,
    ({ scenario, item }) =>
      `restoreVersion(scenarioId: "${scenario}", version: 1, baseVersion: ${Number(item) || 1}) { __typename }`,
    { prepare: latestVersion },
  ),
  // Into the person's own team, which a viewer cannot add to.
  forkScenario: row('++!+!+-', ({ scenario }) => `forkScenario(id: "${scenario}") { id }`),
  archiveScenario: row(CAN_MANAGE, ({ scenario }) => `archiveScenario(id: "${scenario}") { id }`),
  restoreScenario: row(CAN_MANAGE, ({ scenario }) => `restoreScenario(id: "${scenario}") { id }`),
  shareScenario: row(
    CAN_MANAGE,
    ({ scenario, otherTeam }) => `shareScenario(scenarioId: "${scenario}", teamId: "${otherTeam}") { id }`,
  ),
  removeShare: row(CAN_MANAGE, ({ item }) => `removeShare(id: "${item}")`, {
    prepare: (owner, ids) => owner.share(ids.scenario, ids.otherTeam),
  }),
  addComment: row(CAN_VIEW, ({ run }) => `addComment(runId: "${run}", text: "Noted") { id }`),
  deleteComment: row('+!!!!!-', ({ item }) => `deleteComment(id: "${item}")`, {
    prepare: make(({ scenario }) => `addComment(scenarioId: "${scenario}", text: "Mine") { id }`),
  }),
  startRun: row(CAN_EDIT, ({ scenario }) => `startRun(scenarioId: "${scenario}") { id }`),
  repeatRun: row(CAN_EDIT, ({ run }) => `repeatRun(id: "${run}") { id }`),
  cancelRun: row(CAN_EDIT, ({ run }) => `cancelRun(id: "${run}") { id }`),
  saveComparison: row(
    EDITORS,
    (ids) => `saveComparison(teamId: "${ids.team}", name: "Saved", entries: ${entries(ids)}) { id }`,
  ),
  deleteComparison: row(OWNERS, ({ item }) => `deleteComparison(id: "${item}")`, { prepare: comparison }),
  previewImport: row(EVERYONE, () => `previewImport(files: ${TABLE}) { rowCount }`),
  applyImport: row(
    CAN_EDIT,
    ({ scenario }) =>
      `applyImport(input: { scenarioId: "${scenario}", files: ${TABLE}, dryRun: true }) { notes { message } }`,
  ),
  balanceScenario: row(EVERYONE, () => `balanceScenario(input: { scenario: ${CONTENT} }) { __typename }`),
  rebalanceBaseline: row(
    CAN_VIEW,
    ({ run }) => `rebalanceBaseline(runId: "${run}", timeLimit: 0.1) { __typename }`,
  ),
  startStudy: row(CAN_EDIT, ({ scenario }) => `startStudy(scenarioId: "${scenario}", spec: ${SWEEP}) { id }`),
  cancelStudy: row(CAN_EDIT, ({ item }) => `cancelStudy(id: "${item}") { id }`, { prepare: study }),
};

export const SUBSCRIPTIONS: Record<string, Row> = {
  runProgress: row(CAN_VIEW, ({ run }) => `runProgress(runId: "${run}") { done }`),
  studyProgress: row(CAN_VIEW, ({ item }) => `studyProgress(studyId: "${item}") { state }`, {
    prepare: study,
  }),
  teamActivity: row(MEMBERS, ({ team }) => `teamActivity(teamId: "${team}") { summary }`),
};

const downloads = (formats: string[], path: (ids: Ids, format: string) => string) =>
  formats.map((format) => row(CAN_VIEW, (ids) => `/download/${path(ids, format)}`));

export const DOWNLOADS: Row[] = [
  ...downloads(['json', 'csv', 'xlsx'], ({ scenario }, format) => `scenarios/${scenario}.${format}`),
  ...downloads(['json', 'csv', 'xlsx', 'html'], ({ run }, format) => `runs/${run}.${format}`),
  ...downloads(['csv', 'xlsx', 'html'], ({ run }, format) => `comparison.${format}?entry=${run}:line`),
];
