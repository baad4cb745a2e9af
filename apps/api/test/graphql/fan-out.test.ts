import { buildSchema, getNamedType, parse, type ExecutionResult } from 'graphql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SAME_FOR_ALL, subscribeShared } from '../../src/graphql/fan-out.js';
import { useApi, type Client } from '../support/api.js';
import { committedSchema, everythingIn } from '../support/selection.js';

describe('one event', () => {
  const schema = buildSchema(`
    type Query { unused: Int }
    type Subscription { runProgress: Event, teamActivity: Event }
    type Event { executions: Int, echo(text: String): String, viewer: String }`);
  for (const field of Object.values(schema.getSubscriptionType().getFields())) {
    field.resolve = (event) => event;
    field.subscribe = async function* (event) {
      yield event;
    };
  }

  /** What each subscriber gets of it. A subscriber is a name and the variables that they send. */
  function answers(query: string, subscribers: Record<string, Record<string, unknown>>) {
    let executions = 0;
    const rootValue = {
      executions: () => ++executions,
      echo: ({ text }) => text,
      viewer: (_, { access }) => access.viewer,
    };
    const document = parse(query);
    return Promise.all(
      Object.entries(subscribers).map(async ([viewer, variableValues]) => {
        const contextValue = { access: { viewer } };
        const stream = await subscribeShared({ schema, document, rootValue, contextValue, variableValues });
        for await (const { data, errors } of stream as AsyncIterable<ExecutionResult>) {
          return errors?.[0].message ?? data.event;
        }
      }),
    );
  }

  test('is executed once for those who ask the same, and again for other variables', async () => {
    const query = 'subscription ($text: String) { event: runProgress { executions echo(text: $text) } }';
    expect(await answers(query, { a: { text: 'door' }, b: { text: 'door' }, c: { text: 'seat' } })).toEqual([
      { executions: 1, echo: 'door' },
      { executions: 1, echo: 'door' },
      { executions: 2, echo: 'seat' },
    ]);
  });

  test('cannot ask who is looking if it is shared', async () => {
    expect(await answers('subscription { event: runProgress { viewer } }', { a: {}, b: {} })).toEqual(
      Array(2).fill('A field of a shared subscription cannot depend on the viewer.'),
    );
  });

  test('is executed for each viewer if it is not', async () => {
    expect(await answers('subscription { event: teamActivity { viewer } }', { a: {}, b: {} })).toEqual([
      { viewer: 'a' },
      { viewer: 'b' },
    ]);
  });
});

describe('on the server', () => {
  const api = useApi({ worker: false });

  const STARTS = {
    runProgress: async (owner: Client, scenarioId: string) => `runId: "${await owner.startRun(scenarioId)}"`,
    async studyProgress(owner: Client, scenarioId: string) {
      const spec = '{ kind: "sweep", axes: [{ parameter: "length", values: [10, 12] }] }';
      const { id } = await owner.ask(
        `mutation { startStudy(scenarioId: "${scenarioId}", spec: ${spec}) { id } }`,
      );
      return `studyId: "${id}"`;
    },
  };

  test.each([...SAME_FOR_ALL])(
    'every field of %s reaches all who follow it, but not the first of them once they are removed',
    async (name) => {
      const owner = await api.person();
      const [removed, staying] = [await api.teammate(owner, 'VIEWER'), await api.teammate(owner, 'VIEWER')];
      const type = getNamedType(committedSchema.getSubscriptionType().getFields()[name].type).name;
      const query = `subscription { progress: ${name}(${await STARTS[name](owner, await owner.createScenario())}) ${everythingIn(type)} }`;
      const [lost, ...kept] = [removed, owner, staying].map((person) => person.subscribe(query));
      for (const events of [lost, ...kept]) {
        expect((await events.next()).value.data.progress.state).toBe('QUEUED');
      }

      await owner.ask(`mutation { removeMember(teamId: "${owner.teamId}", userId: "${removed.id}") }`);
      onTestFinished((await api.startWorker()).close);
      for (const events of kept) {
        let last;
        for await (const event of events) {
          expect(event.errors).toBeUndefined();
          last = event.data.progress;
        }
        expect(last).toMatchObject({ state: 'DONE', result: { partial: false } });
      }
      await expect(lost.next()).rejects.toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]);
    },
  );

  test('a subscription over HTTP is told where to go', async () => {
    expect(await api.stranger().refusal('subscription { runProgress(runId: "none") { done } }')).toBe(
      'BAD_INPUT: A subscription needs the websocket at /graphql.',
    );
  });
});
