import { once } from 'node:events';
import { getIntrospectionQuery } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { API_LIMITS } from '../../src/limits.js';
import { useApi, type Client } from '../support/api.js';
import { smallLine } from '../support/lines.js';

const api = useApi({ worker: false, publicUrl: 'https://overtakt.example.com' });
let planner: Client;

beforeAll(async () => {
  planner = await api.person();
});

/** `scenario` and `id` are two levels; each `latestVersion` or `scenario` between them is one more. */
function nested(depth: number) {
  const fields = Array.from({ length: depth - 2 }, (_, level) => (level % 2 ? 'scenario' : 'latestVersion'));
  return `{ scenario(id: "none") { ${fields.map((field) => `${field} {`).join(' ')} id ${'}'.repeat(fields.length)} } }`;
}

const aliases = (count: number, field: string) =>
  Array.from({ length: count }, (_, index) => `a${index}: ${field}`).join(' ');

const transports = {
  HTTP: async (query: string, variables?: object) =>
    (await planner.send(query, variables)).errors?.[0].message,
  async websocket(query: string, variables?: Record<string, unknown>) {
    try {
      for await (const { errors } of planner.subscribe(query, variables)) return errors?.[0].message;
    } catch ([error]) {
      return error.message;
    }
  },
};

describe.each(Object.entries(transports))('over %s', (_, refusalOf) => {
  test('depth', async () => {
    expect(await refusalOf(nested(API_LIMITS.queryDepth))).toBeUndefined();
    expect(await refusalOf(nested(API_LIMITS.queryDepth + 1))).toBe(
      'Too many levels of depth in the query: 13. The limit is 12.',
    );
  });

  test('cost grows with the size of a page, however that is given', async () => {
    // 1 + first × (nodes 1 + versions (1 + 200 × (nodes 1 + 4 fields))) = 1 + first × 1,002.
    const rows = '{ nodes { versions(first: 200) { nodes { id number message createdAt } } } }';
    const refusal = 'Too many points of cost in the query: 100,201. The limit is 100,000.';
    expect(await refusalOf(`{ scenarios(first: 99) ${rows} }`)).toBeUndefined();
    expect(await refusalOf(`{ scenarios(first: 100) ${rows} }`)).toBe(refusal);
    expect(await refusalOf(`query ($n: Int!) { scenarios(first: $n) ${rows} }`, { n: 100 })).toBe(refusal);
    expect(await refusalOf(`query ($n: Int! = 100) { scenarios(first: $n) ${rows} }`)).toBe(refusal);
  });

  test('aliases and fragments that multiply are refused', async () => {
    expect(
      await refusalOf(`{ run(id: "none") { ${aliases(11, 'trace(design: "line") { seed }')} } }`),
    ).toMatch(/points of cost/);
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `fragment F${n} on Viewer { ...F${n + 1} ...F${n + 1} }`,
    );
    expect(
      await refusalOf(`{ viewer { ...F0 } } ${doubling.join(' ')} fragment F40 on Viewer { id }`),
    ).toMatch(/points of cost/);
  });

  test('tokens', async () => {
    // Three for each alias, and five around them.
    const most = Math.floor((API_LIMITS.queryTokens - 5) / 3);
    expect(await refusalOf(`{ viewer { ${aliases(most, 'id')} } }`)).toBeUndefined();
    expect(await refusalOf(`{ viewer { ${aliases(most + 1, 'id')} } }`)).toMatch(/5000 tokens/);
  });

  test('introspection is within the limits', async () => {
    expect(await refusalOf(getIntrospectionQuery())).toBeUndefined();
  });

  test('an id with a NUL is bad input, not a failure of the server', async () => {
    expect(await refusalOf('mutation { removeShare(id: "\\u0000") }')).toBe(
      'An id cannot hold the NUL character.',
    );
  });
});

test("a stranger's body is held to a smaller limit than a user's", async () => {
  const body = (bytes: number) => '{"query":"{ server { needsSetUp } }"}'.padEnd(bytes);
  const status = async (client: Client, bytes: number) => (await client.post('/graphql', body(bytes))).status;
  expect(await status(api.stranger(), API_LIMITS.anonymousBodyBytes)).toBe(200);
  expect(await status(api.stranger(), API_LIMITS.anonymousBodyBytes + 1)).toBe(413);
  expect(await status(planner, API_LIMITS.bodyBytes)).toBe(200);
  const tooLarge = await planner.post('/graphql', body(API_LIMITS.bodyBytes + 1));
  expect(await tooLarge.json()).toMatchObject({
    errors: [{ message: expect.stringContaining('67,108,864 bytes') }],
  });
});

describe('one websocket', () => {
  async function connect() {
    const socket = new WebSocket(`${api.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init', payload: planner.headers }));
    expect(JSON.parse((await once(socket, 'message'))[0]).type).toBe('connection_ack');
    return socket;
  }

  test('is closed by a message past the limit', async () => {
    const socket = await connect();
    socket.send('{"type":"ping"}'.padEnd(API_LIMITS.websocketMessageBytes));
    expect(JSON.parse((await once(socket, 'message'))[0]).type).toBe('pong');
    socket.send('{"type":"ping"}'.padEnd(API_LIMITS.websocketMessageBytes + 1));
    expect((await once(socket, 'close'))[0]).toBe(1009);
  });

  test('carries up to the limit of operations', async () => {
    const query = `subscription { runProgress(runId: "${await planner.startRun(await planner.createScenario())}") { done } }`;
    const socket = await connect();
    const types = [];
    socket.on('message', (message) => types.push(JSON.parse(String(message)).type));
    for (let id = 0; id <= API_LIMITS.operationsPerWebsocket; id++) {
      socket.send(JSON.stringify({ type: 'subscribe', id: String(id), payload: { query } }));
    }
    await expect.poll(() => types.length).toBe(API_LIMITS.operationsPerWebsocket + 1);
    expect(types.filter((type) => type !== 'next')).toEqual(['error']);
    socket.close();
  });
});

test('a trace of too many cars or tasks is refused, and a window of it is not', async () => {
  const file = smallLine({ cars: API_LIMITS.carsPerTrace + 1 });
  for (let id = 0; id < 8; id++) file.product.tasks.push({ id: `clip ${id}`, duration: 1, station: 1 });
  const runId = await planner.startRun(await planner.createScenario(file));
  // Car n enters the belt at (n − 1) × 100 s, and has 10 tasks.
  const trace = (cars: number, fields: string) =>
    transports.HTTP(
      `{ run(id: "${runId}") { trace(design: "line", to: ${(cars - 1) * 100}) { bands { ${fields} } } } }`,
    );
  expect(await trace(API_LIMITS.carsPerTrace, 'layout')).toBeUndefined();
  expect(await trace(API_LIMITS.carsPerTrace + 1, 'layout')).toMatch(/^Too many cars/);
  expect(await trace(API_LIMITS.tasksPerTrace / 10, 'setbacks { car }')).toBeUndefined();
  expect(await trace(API_LIMITS.tasksPerTrace / 10 + 1, 'tasks { car }')).toMatch(/^Too many tasks/);
});

test.each([
  ['nameLength', (size) => `createToken(name: "${'n'.repeat(size)}") { secret }`],
  ['commentLength', (size, { runId }) => `addComment(runId: "${runId}", text: "${'c'.repeat(size)}") { id }`],
  [
    'messageLength',
    (size) =>
      `createScenario(content: ${JSON.stringify(JSON.stringify(smallLine()))}, message: "${'m'.repeat(size)}") { __typename }`,
  ],
  ['invitationDays', (size) => `createInvitation(days: ${size}) { token }`],
  [
    'comparedDesigns',
    (size, { runId }) =>
      `saveComparison(name: "Many", entries: [${`{ runId: "${runId}", design: "line" }`.repeat(size)}]) { id }`,
  ],
  [
    'filesPerImport',
    (size) => `previewImport(files: [${'{ name: "empty.csv", base64: "" }'.repeat(size)}]) { name }`,
  ],
])('%s can be reached, and not passed', async (limit, field) => {
  const runId = await planner.startRun(await planner.createScenario());
  const most = API_LIMITS[limit];
  expect(await transports.HTTP(`mutation { ${field(most, { runId })} }`)).toBeUndefined();
  const refusal = await transports.HTTP(`mutation { ${field(most + 1, { runId })} }`);
  expect(refusal).toContain(String(most));
});

test('one replication can have up to the limit of tasks', async () => {
  // A million cars, with 1,998 tasks and 2 stations.
  const file = smallLine({ cars: 1_000_000, replications: 1 });
  const addTask = () =>
    file.product.tasks.push({ id: `clip ${file.product.tasks.length}`, duration: 0.01, station: 1 });
  while (file.product.tasks.length < 1_998) addTask();
  await planner.startRun(await planner.createScenario(file));
  addTask();
  const start = `mutation { startRun(scenarioId: "${await planner.createScenario(file)}") { id } }`;
  expect(await transports.HTTP(start)).toMatch(/^Too many tasks in one replication/);
});

test('behind a proxy, the public origin is trusted and the cookie is secure', async () => {
  const { token } = await planner.ask('mutation { createInvitation { token } }');
  const form = {
    name: 'Planner',
    email: 'proxied@example.com',
    password: 'a long password',
    invitation: token,
  };
  const response = await api
    .stranger()
    .post('/api/auth/sign-up/email', form, { origin: 'https://overtakt.example.com' });
  expect(response.headers.getSetCookie()[0]).toMatch(/^__Secure-.*; Secure/);
});
