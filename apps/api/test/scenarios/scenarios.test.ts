import { checkScenario } from '@overtakt/engine';
import pg from 'pg';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { useApi, type Client } from '../support/api.js';
import { smallLine } from '../support/lines.js';

const api = useApi();
let planner: Client;

beforeEach(async () => {
  planner = await api.person();
});

const save = (id: string, baseVersion: number, content: unknown, person = planner) =>
  person.ask(
    `mutation ($id: ID!, $baseVersion: Int!, $content: JSON!) {
      saveScenario(id: $id, baseVersion: $baseVersion, content: $content, message: "Faster") {
        __typename
        ... on Scenario { name }
        ... on InvalidScenario { faults { path message line column } }
        ... on VersionConflict { latestVersion { number } changes { text } }
      }
    }`,
    { id, baseVersion, content },
  );

const names = async (args: string) =>
  (await planner.ask(`{ scenarios(${args}) { nodes { name } } }`)).nodes.map(({ name }) => name);

describe('versions', () => {
  test('each save is a version with its author, message and changes, and a restore is another', async () => {
    const id = await planner.createScenario();
    const editor = await api.teammate(planner, 'EDITOR');
    await save(id, 1, smallLine({ cycleTime: 95 }), editor);
    await planner.ask(
      `mutation { restoreVersion(scenarioId: "${id}", version: 1, baseVersion: 2) { __typename } }`,
    );

    const { versions } = await planner.ask(
      `{ scenario(id: "${id}") { versions(first: 2) { totalCount nextCursor nodes { number message author { id } content changes { text } } } } }`,
    );
    expect(versions).toMatchObject({
      totalCount: 3,
      nodes: [
        { number: 3, message: 'Restored version 1', author: { id: planner.id }, content: smallLine() },
        {
          number: 2,
          message: 'Faster',
          author: { id: editor.id },
          changes: [{ text: 'design "line": cycle time 100 → 95 s' }],
        },
      ],
    });
    const rest = await planner.ask(
      `{ scenario(id: "${id}") { versions(after: "${versions.nextCursor}") { nextCursor nodes { number } } } }`,
    );
    expect(rest.versions).toEqual({ nextCursor: null, nodes: [{ number: 1 }] });
  });

  test('of several saves on one base, one is kept and the others get the conflict', async () => {
    const id = await planner.createScenario();
    const cycleTimes = [91, 92, 93, 94];
    const answers = await Promise.all(cycleTimes.map((cycleTime) => save(id, 1, smallLine({ cycleTime }))));
    const winner = cycleTimes[answers.findIndex(({ __typename }) => __typename === 'Scenario')];
    expect(answers.filter(({ __typename }) => __typename !== 'Scenario')).toEqual(
      Array(3).fill({
        __typename: 'VersionConflict',
        latestVersion: { number: 2 },
        changes: [{ text: `design "line": cycle time 100 → ${winner} s` }],
      }),
    );
  });

  test("faults are the engine's, with the line of broken JSON, and nothing is saved", async () => {
    const id = await planner.createScenario();
    const spoilt = { ...smallLine({ cycleTime: -1 }), crs: 1 };
    const text = JSON.stringify(spoilt, null, 2);
    const { faults } = checkScenario(text);
    expect(faults.length).toBeGreaterThan(1);
    expect((await save(id, 1, text)).faults).toMatchObject(faults);
    expect((await save(id, 1, '{\n  "format": ,\n}')).faults).toMatchObject([{ line: 2 }]);
    expect((await save(id, 1, spoilt)).faults).toEqual(
      faults.map((fault) => ({ ...fault, line: null, column: null })),
    );
    for (const content of ['{', '', 3, []])
      expect((await save(id, 1, content)).__typename).toBe('InvalidScenario');
    expect(await save(id, 1, `\uFEFF${JSON.stringify(smallLine())}`)).toMatchObject({ name: 'Small line' });
  });

  test('an archived scenario leaves the list and cannot be saved or run until it is restored', async () => {
    const id = await planner.createScenario();
    await planner.ask(`mutation { archiveScenario(id: "${id}") { id } }`);
    expect([await names('archived: false'), await names('archived: true')]).toEqual([[], ['Small line']]);
    expect(await planner.refusal(`mutation { startRun(scenarioId: "${id}") { id } }`)).toMatch(/archived/);
    await planner.ask(`mutation { restoreScenario(id: "${id}") { id } }`);
    expect(await names('archived: false')).toEqual(['Small line']);
  });

  test("comments on a run are kept apart from the scenario's", async () => {
    const id = await planner.createScenario();
    const runId = await planner.startRun(id);
    await planner.ask(
      `mutation { a: addComment(scenarioId: "${id}", text: " <b>One ") { id } b: addComment(runId: "${runId}", text: "Two") { id } }`,
    );
    const comments = 'comments { totalCount nodes { text } }';
    expect(await planner.ask(`{ run(id: "${runId}") { ${comments} scenario { ${comments} } } }`)).toEqual({
      comments: { totalCount: 1, nodes: [{ text: 'Two' }] },
      scenario: { comments: { totalCount: 1, nodes: [{ text: '<b>One' }] } },
    });
  });
});

describe('lists', () => {
  test('a search takes its text as it is, in any case', async () => {
    for (const name of ['100% Türen', '100 doors', 'a_b', 'axb', 'back\\slash'])
      await planner.createScenario(smallLine({ name }));
    expect(await names('search: "0% tü"')).toEqual(['100% Türen']);
    expect(await names('search: "A_B"')).toEqual(['a_b']);
    expect(await names('search: "\\\\"')).toEqual(['back\\slash']);
    expect(await names('search: "\\u0000"')).toEqual([]);
  });

  test('own and shared scenarios can be listed apart', async () => {
    const other = await api.person();
    await other.share(await other.createScenario(smallLine({ name: 'Theirs' })), planner.teamId);
    await planner.createScenario(smallLine({ name: 'Ours' }));
    expect(await names(`teamId: "${planner.teamId}"`)).toEqual(['Ours', 'Theirs']);
    expect([await names('ownership: OWN'), await names('ownership: SHARED')]).toEqual([['Ours'], ['Theirs']]);
  });

  test('paging gives each row once, with equal times and with rows added on the way', async () => {
    const ids = [];
    for (let count = 0; count < 7; count++) ids.push(await planner.createScenario());
    await api.database.query(`UPDATE scenario SET "updatedAt" = '2020-01-01'`);
    const found = [];
    for (let after = ''; after !== null;) {
      const page = await planner.ask(
        `{ scenarios(first: 3, after: "${after}") { nodes { id } nextCursor } }`,
      );
      found.push(...page.nodes.map(({ id }) => id));
      after = page.nextCursor;
      await planner.createScenario();
    }
    expect(found.sort()).toEqual(ids.sort());
  });

  test.each(['first: 0', 'first: 201', 'after: "x"'])('%s is refused', async (args) => {
    expect(await planner.refusal(`{ scenarios(${args}) { totalCount } }`)).toMatch(/^BAD_INPUT/);
  });

  test('the number of queries does not grow with the rows', async () => {
    const query = (first: number) => `{ scenarios(first: ${first}) { nodes {
      team { name } shares { id } forkedFrom { id } viewerCanEdit
      latestVersion { content author { name } }
      versions(first: 2) { totalCount nodes { number } }
      comments(first: 2) { totalCount nodes { text viewerCanDelete } }
      latestRun { state } latestDoneRun { answer { headline } startedBy { name } version { number } viewerCanRepeat comments(first: 2) { totalCount } }
    } } }`;
    const count = async (first: number) => {
      const spy = vi.spyOn(pg.Client.prototype, 'query');
      await planner.ask(query(first));
      const texts = spy.mock.calls.map(([call]) => call.text ?? call);
      spy.mockRestore();
      return texts.filter((text) => !/pgboss|pg_|^SELECT 1$|^\s*SET /.test(text)).length;
    };
    for (let row = 0; row < 12; row++) {
      const id = await planner.createScenario();
      await planner.finishedRun(id);
      await planner.ask(`mutation { addComment(scenarioId: "${id}", text: "Noted") { id } }`);
    }
    const [few, many] = [await count(2), await count(12)];
    expect(few).toBeGreaterThan(5);
    // Ten more rows would cost at least ten more queries; a waiting worker may add a few of its own.
    expect(many).toBeLessThan(few + 8);
  });
});
