import { beforeEach, expect, test } from 'vitest';
import { Client, useApi } from '../support/api.js';

// Without a worker a run stays queued, so only a loss of access can end a subscription to it.
const api = useApi({ worker: false });
let owner: Client;
let scenarioId: string;
let runId: string;

beforeEach(async () => {
  owner = await api.person();
  scenarioId = await owner.createScenario();
  runId = await owner.startRun(scenarioId);
});

async function following(person: Client) {
  const events = person.subscribe(`subscription { runProgress(runId: "${runId}") { state } }`);
  expect((await events.next()).value).toEqual({ data: { runProgress: { state: 'QUEUED' } } });
  return events;
}

const ending = (events: AsyncGenerator) => events.next().catch(([error]) => error.extensions.code);

test("removing a member ends their subscriptions, and nobody else's", async () => {
  const member = await api.teammate(owner, 'VIEWER');
  const [theirs, mine] = [await following(member), await following(owner)];
  await owner.ask(`mutation { removeMember(teamId: "${owner.teamId}", userId: "${member.id}") }`);
  expect(await ending(theirs)).toBe('NOT_FOUND');

  await owner.ask(`mutation { cancelRun(id: "${runId}") { id } }`);
  expect((await mine.next()).value.data.runProgress.state).toBe('CANCELLED');
  expect((await mine.next()).done).toBe(true);
});

test('removing a share ends the subscriptions that rested on it', async () => {
  const other = await api.person();
  const shareId = await owner.share(scenarioId, other.teamId);
  const events = await following(other);
  await owner.ask(`mutation { removeShare(id: "${shareId}") }`);
  expect(await ending(events)).toBe('NOT_FOUND');
});

test('revoking a token ends its subscriptions and its requests', async () => {
  const { secret, token } = await owner.ask(
    'mutation { createToken(name: "Script") { secret token { id } } }',
  );
  const script = new Client(api.url, { authorization: `Bearer ${secret}` });
  const events = await following(script);
  await owner.ask(`mutation { revokeToken(id: "${token.id}") }`);
  expect(await ending(events)).toBe('UNAUTHENTICATED');
  expect((await script.post('/graphql', { query: '{ viewer { id } }' })).status).toBe(401);
});

test('a subscription that its client leaves is let go', async () => {
  const events = await following(owner);
  expect((await api.statistics()).subscriptions).toBe(1);
  await events.return();
  await expect.poll(async () => (await api.statistics()).subscriptions).toBe(0);
});

test('a share with the whole server reaches every team, but not someone who was removed from theirs', async () => {
  const [other, removed] = [await api.person(), await api.teammate(owner, 'EDITOR')];
  await owner.ask(`mutation { removeMember(teamId: "${owner.teamId}", userId: "${removed.id}") }`);
  const share = (args: string) => `mutation { shareScenario(scenarioId: "${scenarioId}" ${args}) { id } }`;
  expect(await owner.refusal(share(''))).toMatch(/^BAD_INPUT/);
  const { id } = await owner.ask(share('wholeServer: true'));

  const look = `{ scenario(id: "${scenarioId}") { viewerCanEdit viewerCanShare } }`;
  expect(await other.ask(look)).toEqual({ viewerCanEdit: false, viewerCanShare: false });
  expect(await owner.ask(share('wholeServer: true, access: EDIT'))).toEqual({ id });
  expect(await other.ask(look)).toEqual({ viewerCanEdit: true, viewerCanShare: false });

  expect(await removed.ask(look)).toBeNull();
  expect(await removed.ask('{ scenarios { totalCount } }')).toEqual({ totalCount: 0 });
  expect(await removed.refusal('mutation { createTeam(name: "Way back") { id } }')).toMatch(/^FORBIDDEN/);
  await owner.ask(`mutation { removeShare(id: "${id}") }`);
});

test('nested fields reveal neither an origin, nor other shares, nor a scenario behind old activity', async () => {
  const [other, third] = [await api.person(), await api.person()];
  const shareId = await owner.share(scenarioId, other.teamId);
  await owner.share(scenarioId, third.teamId);
  expect((await other.ask(`{ scenario(id: "${scenarioId}") { shares { id } } }`)).shares).toEqual([
    { id: shareId },
  ]);
  const fork = await other.ask(
    `mutation { forkScenario(id: "${scenarioId}") { id forkedFrom { number scenario { id } } } }`,
  );
  expect(fork.forkedFrom).toEqual({ number: 1, scenario: { id: scenarioId } });

  await owner.ask(`mutation { removeShare(id: "${shareId}") }`);
  expect(await other.ask(`{ scenario(id: "${fork.id}") { forkedFrom { id } } }`)).toEqual({
    forkedFrom: null,
  });
  expect((await other.ask('{ activity(search: "shared") { nodes { scenario { id } } } }')).nodes).toEqual([
    { scenario: null },
  ]);
});

test("a team's activity comes once each, in order, until the member is removed", async () => {
  const member = await api.teammate(owner, 'VIEWER');
  const events = member.subscribe('subscription { teamActivity { kind } }');
  const first = events.next();
  let started = false;
  void first.then(() => (started = true));
  await expect
    .poll(
      async () =>
        started || !(await owner.ask(`mutation { addComment(runId: "${runId}", text: "Hello") { id } }`)),
    )
    .toBe(true);

  await owner.ask(
    `mutation { cancelRun(id: "${runId}") { id } archiveScenario(id: "${scenarioId}") { id } }`,
  );
  const kinds = [];
  while (kinds.at(-1) !== 'SCENARIO_ARCHIVED') kinds.push((await events.next()).value.data.teamActivity.kind);
  expect((await first).value.data.teamActivity.kind).toBe('COMMENTED');
  expect(kinds.filter((kind) => kind !== 'COMMENTED')).toEqual(['RUN_CANCELLED', 'SCENARIO_ARCHIVED']);

  await owner.ask(`mutation { removeMember(teamId: "${owner.teamId}", userId: "${member.id}") }`);
  expect(await ending(events)).toBe('NOT_FOUND');
});
