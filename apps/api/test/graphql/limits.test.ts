import { once } from 'node:events';
import { IMPORT_LIMITS } from '@overtakt/files';
import { getIntrospectionQuery } from 'graphql';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { Attempts } from '../../src/accounts/attempts.js';
import { API_LIMITS } from '../../src/limits.js';
import { inBackground } from '../../src/threads/threads.js';
import { Client, useApi } from '../support/api.js';
import { smallLine } from '../support/lines.js';

const api = useApi({ worker: false, publicUrl: 'https://overtakt.example.com' });
const PASSWORD = 'a long password';
const DAY_MS = 24 * 3600 * 1000;
let planner: Client;
let scenarioId: string;
let runId: string;
let people = 0;

beforeAll(async () => {
  planner = await api.person();
  scenarioId = await planner.createScenario();
  runId = await planner.startRun(scenarioId);
});

/** `scenario` and `id` are two levels; each `latestVersion` or `scenario` between them is one more. */
function nested(depth: number) {
  const fields = Array.from({ length: depth - 2 }, (_, level) => (level % 2 ? 'scenario' : 'latestVersion'));
  return `{ scenario(id: "none") { ${fields.map((field) => `${field} {`).join(' ')} id ${'}'.repeat(fields.length)} } }`;
}

const aliases = (count: number, field: string) =>
  Array.from({ length: count }, (_, index) => `a${index}: ${field}`).join(' ');

/** A page of these costs 1 + first × (nodes 1 + versions (1 + 200 × (nodes 1 + 4 fields))) = 1 + first × 1,002. */
const ROWS = '{ nodes { versions(first: 200) { nodes { id number message createdAt } } } }';
const CONTENT = JSON.stringify(JSON.stringify(smallLine()));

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

const overBoth = (check) => async (limit: number) => {
  for (const refusalOf of Object.values(transports)) await check(refusalOf, limit);
};

/** `operation` asks for a given size. */
const reachable = (operation: (size: number) => string | Promise<string>) => async (limit: number) => {
  expect(await transports.HTTP(await operation(limit))).toBeUndefined();
  expect((await transports.HTTP(await operation(limit + 1)))?.replaceAll(',', '')).toMatch(
    RegExp(`(The limit is|longer than|from 1 to) ${limit}\\b`),
  );
};

const bodyOf = (sender: () => Client) => async (limit: number) => {
  const send = (bytes: number) =>
    sender().post('/graphql', '{"query":"{ server { needsSetUp } }"}'.padEnd(bytes));
  expect((await send(limit)).status).toBe(200);
  const tooLarge = await send(limit + 1);
  expect(tooLarge.status).toBe(413);
  expect((await tooLarge.json()).errors[0].message).toContain(`${limit.toLocaleString('en')} bytes`);
};

async function connect() {
  const socket = new WebSocket(`${api.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: planner.headers }));
  expect(JSON.parse((await once(socket, 'message'))[0]).type).toBe('connection_ack');
  return socket;
}

/** The small line, with so many tasks and stations in all. */
function lineOf(tasksAndStations: number, settings: Parameters<typeof smallLine>[0]) {
  const file = smallLine(settings);
  for (let id = 4; id < tasksAndStations; id++)
    file.product.tasks.push({ id: `clip ${id}`, duration: 0.01, station: 1 });
  return planner.createScenario(file);
}

let longRun: Promise<string> | undefined;

/** Car n enters the belt at (n − 1) × 100 s, and has 10 tasks. */
async function traceOf(cars: number, fields: string) {
  longRun ??= lineOf(12, { cars: API_LIMITS.carsPerTrace + 1 }).then((id) => planner.startRun(id));
  return `{ run(id: "${await longRun}") { trace(design: "line", to: ${(cars - 1) * 100}) { bands { ${fields} } } } }`;
}

const start = (id: string, replications: number) =>
  `mutation { startRun(scenarioId: "${id}", replications: ${Math.ceil(replications)}) { id } }`;

async function signUp(form = {}, headers = {}) {
  const { token } = await planner.ask('mutation { createInvitation { token } }');
  const usual = {
    name: 'Planner',
    email: `planner${++people}@example.com`,
    password: PASSWORD,
    invitation: token,
  };
  return api.stranger().post('/api/auth/sign-up/email', { ...usual, ...form }, headers);
}

const withCookie = (response: Response) =>
  new Client(api.url, { cookie: response.headers.getSetCookie()[0].split(';')[0] });

/** When signing up, and when changing the password. `past` is the step that leads past the limit. */
const passwordLength = (past: number) => async (limit: number) => {
  const refusal = { message: 'A password has 8 to 128 characters.' };
  expect(await (await signUp({ password: 'p'.repeat(limit + past) })).json()).toMatchObject(refusal);
  const person = withCookie(await signUp({ password: 'p'.repeat(limit) }));
  const change = (length: number) =>
    person.post('/api/auth/change-password', {
      currentPassword: 'p'.repeat(limit),
      newPassword: 'q'.repeat(length),
    });
  expect(await (await change(limit + past)).json()).toMatchObject(refusal);
  expect((await change(limit)).status).toBe(200);
};

/** Makes so many wrong attempts, and returns what makes one more. `who` gives the address and account of each. */
async function failRepeatedly(count: number, who: (turn: number) => [string, string]) {
  const attempts = new Attempts();
  let turn = 0;
  const fail = () =>
    attempts.limit(...who(turn++), () => Promise.resolve(new Response(null, { status: 401 })));
  while (turn < count) await fail();
  return fail;
}

const LOCKED_OUT = 'Too many failed attempts. Try again in 15 minutes.';
const onePerson = (): [string, string] => ['192.0.2.1', 'planner@example.com'];

/** The server shares this process, and so its date. */
async function lastsFor(days: number, make: () => Promise<() => Promise<unknown>>) {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const look = await make();
  vi.setSystemTime(Date.now() + days * DAY_MS - 1000);
  expect(await look()).not.toBeNull();
  vi.setSystemTime(Date.now() + 2000);
  expect(await look()).toBeNull();
}

const CASES: Record<keyof typeof API_LIMITS, (limit: number) => Promise<void>> = {
  bodyBytes: bodyOf(() => planner),
  anonymousBodyBytes: bodyOf(api.stranger),
  async websocketMessageBytes(limit) {
    const socket = await connect();
    socket.send('{"type":"ping"}'.padEnd(limit));
    expect(JSON.parse((await once(socket, 'message'))[0]).type).toBe('pong');
    socket.send('{"type":"ping"}'.padEnd(limit + 1));
    // The protocol's code for a message that is too big.
    expect((await once(socket, 'close'))[0]).toBe(1009);
  },
  async operationsPerWebsocket(limit) {
    const query = `subscription { runProgress(runId: "${runId}") { done } }`;
    const socket = await connect();
    const answers = [];
    socket.on('message', (message) => answers.push(JSON.parse(String(message))));
    for (let id = 0; id <= limit; id++) {
      socket.send(JSON.stringify({ type: 'subscribe', id: String(id), payload: { query } }));
    }
    await expect.poll(() => answers.length).toBe(limit + 1);
    expect(answers.filter(({ type }) => type !== 'next')).toMatchObject([
      { type: 'error', payload: [{ message: expect.stringContaining(`The limit is ${limit}.`) }] },
    ]);
    socket.close();
  },
  queryTokens: overBoth(async (refusalOf, limit) => {
    // Three for each alias, one for each plain field, and five around them.
    const ofSize = (size: number) =>
      `{ viewer { ${aliases(Math.floor((size - 5) / 3), 'id')} ${'id '.repeat((size - 5) % 3)} } }`;
    expect(await refusalOf(ofSize(limit))).toBeUndefined();
    expect(await refusalOf(ofSize(limit + 1))).toContain(`${limit} tokens`);
  }),
  queryDepth: overBoth(async (refusalOf, limit) => {
    expect(await refusalOf(nested(limit))).toBeUndefined();
    expect(await refusalOf(nested(limit + 1))).toBe(
      'Too many levels of depth in the query: 13. The limit is 12.',
    );
  }),
  queryCost: overBoth(async (refusalOf, limit) => {
    const ofCost = (cost: number) =>
      `{ scenarios(first: 99) ${ROWS} ${aliases(cost - 1 - 99 * 1002, '__typename')} }`;
    expect(await refusalOf(ofCost(limit))).toBeUndefined();
    expect(await refusalOf(ofCost(limit + 1))).toBe(
      'Too many points of cost in the query: 100,001. The limit is 100,000.',
    );
  }),
  pageSize: reachable((size) => `{ scenarios(first: ${size}) { totalCount } }`),
  async queuedRunsPerTeam(limit) {
    const busy = await api.person();
    const id = await busy.createScenario();
    // All at once, so that none can slip through while another is being counted.
    const answers = await Promise.all(Array.from({ length: limit + 3 }, () => busy.send(start(id, 1))));
    expect(answers.flatMap(({ errors = [] }) => errors.map(({ message }) => message))).toEqual(
      Array(3).fill(expect.stringContaining(`has ${limit} runs queued or running, which is the limit`)),
    );
    const study = `mutation { startStudy(scenarioId: "${id}", spec: { kind: "until-sure", halfWidth: 0.1 }) { id } }`;
    expect(await busy.refusal(study)).toMatch(/^LIMIT_EXCEEDED/);
    await planner.startRun(scenarioId);
  },
  async replicationsPerRun(limit) {
    // Two designs at two levels.
    await reachable((size) => start(scenarioId, size / 4))(limit);
    const axes = `[{ parameter: "length", values: [${Array.from({ length: 100 }, (_, index) => 10 + index)}] }]`;
    await reachable(
      (size) =>
        `mutation { startStudy(scenarioId: "${scenarioId}", spec: { kind: "sweep", axes: ${axes}, replications: ${Math.ceil(size / 100)} }) { id } }`,
    )(limit);
  },
  tasksPerReplication: reachable(async (size) => start(await lineOf(size / 1e6, { cars: 1e6 }), 1)),
  tasksPerRun: reachable(async (size) => start(await lineOf(1000, { cars: 1e6 }), size / 4e9)),
  carsPerTrace: reachable((size) => traceOf(size, 'layout')),
  tasksPerTrace: reachable((size) => traceOf(Math.ceil(size / 10), 'setbacks { car }')),
  comparedDesigns: reachable(
    (size) =>
      `mutation { saveComparison(name: "Many", entries: [${`{ runId: "${runId}", design: "line" }`.repeat(size)}]) { id } }`,
  ),
  async waitingTasks(limit) {
    // No thread can answer while this loop runs. Two of the tasks have one, and do not wait.
    const submit = () => inBackground(new AbortController().signal, 'format', '{}');
    await Promise.all([submit(), submit()]);
    const tasks = Array.from({ length: 2 + limit }, submit);
    expect(submit).toThrow(`has ${limit} imports, balances and reports waiting, which is the limit`);
    await Promise.all([...tasks, Promise.all(tasks).then(submit)]);
  },
  balanceSeconds: reachable(
    (size) =>
      `mutation { balanceScenario(input: { scenario: ${CONTENT}, timeLimit: ${size} }) { __typename } }`,
  ),
  async signInAttempts(limit) {
    await expect((await failRepeatedly(limit, onePerson))()).rejects.toThrow(LOCKED_OUT);
  },
  async signInAttemptsInAll(limit) {
    const oneAddress = await failRepeatedly(limit, (turn) => ['192.0.2.1', `planner${turn}@example.com`]);
    await expect(oneAddress()).rejects.toThrow(LOCKED_OUT);
    const oneAccount = await failRepeatedly(limit, (turn) => [`192.0.2.${turn}`, 'planner@example.com']);
    await expect(oneAccount()).rejects.toThrow(LOCKED_OUT);
  },
  async signInMinutes(limit) {
    let now = 1;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const fail = await failRepeatedly(API_LIMITS.signInAttempts, onePerson);
    // The counter reads the clock anew only after a timer of its own.
    const advance = (milliseconds: number) =>
      new Promise((resolve) => setTimeout(resolve, 1, (now += milliseconds)));
    await advance(limit * 60_000);
    await expect(fail()).rejects.toThrow(LOCKED_OUT);
    await advance(1);
    expect((await fail()).status).toBe(401);
  },
  minPasswordLength: passwordLength(-1),
  maxPasswordLength: passwordLength(+1),
  sessionDays: (limit) =>
    lastsFor(limit, async () => {
      const person = withCookie(await signUp());
      return () => person.ask('{ viewer { id } }');
    }),
  async invitationDays(limit) {
    const invite = (days: number) => `mutation { createInvitation(days: ${days}) { token } }`;
    await reachable(invite)(limit);
    await lastsFor(limit, async () => {
      const { token } = await planner.ask(invite(limit));
      return () => api.stranger().ask(`{ invitation(token: "${token}") { teamName } }`);
    });
  },
  emailLength: reachable(
    (size) => `mutation { createInvitation(email: "${'@example.com'.padStart(size, 'e')}") { token } }`,
  ),
  nameLength: reachable((size) => `mutation { createToken(name: "${'n'.repeat(size)}") { secret } }`),
  messageLength: reachable(
    (size) =>
      `mutation { createScenario(content: ${CONTENT}, message: "${'m'.repeat(size)}") { __typename } }`,
  ),
  commentLength: reachable(
    (size) => `mutation { addComment(runId: "${runId}", text: "${'c'.repeat(size)}") { id } }`,
  ),
};

test.each(Object.entries(API_LIMITS))('the limit on %s is %d', (name, limit) => CASES[name](limit));

test('a preview takes as many files as an import', () =>
  reachable(
    (size) => `mutation { previewImport(files: [${'{ name: "a.csv", base64: "" }'.repeat(size)}]) { name } }`,
  )(IMPORT_LIMITS.files));

describe.each(Object.entries(transports))('over %s', (_, refusalOf) => {
  test('cost grows with the size of a page, however that is given', async () => {
    const refusal = 'Too many points of cost in the query: 100,201. The limit is 100,000.';
    expect(await refusalOf(`{ scenarios(first: 100) ${ROWS} }`)).toBe(refusal);
    expect(await refusalOf(`query ($n: Int!) { scenarios(first: $n) ${ROWS} }`, { n: 100 })).toBe(refusal);
    expect(await refusalOf(`query ($n: Int! = 100) { scenarios(first: $n) ${ROWS} }`)).toBe(refusal);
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

  test('introspection is within the limits', async () => {
    expect(await refusalOf(getIntrospectionQuery())).toBeUndefined();
  });

  test('an id with a NUL is bad input, not a failure of the server', async () => {
    expect(await refusalOf('mutation { removeShare(id: "\\u0000") }')).toBe(
      'An id cannot hold the NUL character.',
    );
  });
});

test("the limit on a trace's tasks spares one that asks for none, and holds for both fields", async () => {
  const cars = API_LIMITS.tasksPerTrace / 10 + 1;
  expect(await transports.HTTP(await traceOf(cars, 'layout'))).toBeUndefined();
  expect(await transports.HTTP(await traceOf(cars, 'tasks { car }'))).toMatch(/^Too many tasks/);
});

test('behind a proxy, the public origin is trusted and the cookie is secure', async () => {
  const response = await signUp({}, { origin: 'https://overtakt.example.com' });
  expect(response.headers.getSetCookie()[0]).toMatch(/^__Secure-.*; Secure/);
});
