import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { createClient } from 'graphql-ws';
import { pino } from 'pino';
import { afterAll, beforeAll, expect } from 'vitest';
import WebSocket from 'ws';
import { issueToken } from '../../src/accounts/administration.js';
import { createApi } from '../../src/app.js';
import { startWorker } from '../../src/queue/worker.js';
import { createTestDatabase } from './database.js';
import { smallLine } from './lines.js';

/** Someone who talks to the API, by a token, by a cookie or as a stranger. */
export class Client {
  id = '';
  teamId = '';

  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  get(path: string) {
    return fetch(this.url + path, { headers: this.headers });
  }

  post(path: string, body: unknown, headers = {}) {
    return fetch(this.url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers, ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  }

  /** The whole response. */
  async send(query: string, variables?: object) {
    return (await this.post('/graphql', { query, variables })).json();
  }

  /** The value of the first field, which must have come without an error. */
  async ask(query: string, variables?: object) {
    const { data, errors } = await this.send(query, variables);
    expect(errors).toBeUndefined();
    return data[Object.keys(data)[0]];
  }

  /** The code and the message of the first error. */
  async refusal(query: string, variables?: object) {
    const [error] = (await this.send(query, variables)).errors ?? [];
    return `${error?.extensions?.code}: ${error?.message}`;
  }

  /** The responses over a websocket of their own, which is closed when the loop over them ends. */
  async *subscribe(query: string, variables?: Record<string, unknown>) {
    const { headers } = this;
    const socket = createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      retryAttempts: 0,
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, { headers });
        }
      },
    });
    try {
      yield* socket.iterate({ query, variables });
    } finally {
      await Promise.resolve(socket.dispose()).catch(() => undefined);
    }
  }

  async identified() {
    const viewer = await this.ask('{ viewer { id defaultTeam { id } } }');
    return Object.assign(this, { id: viewer.id, teamId: viewer.defaultTeam?.id });
  }

  async createScenario(content: unknown = smallLine()): Promise<string> {
    const created = await this.ask(
      'mutation ($content: JSON!) { createScenario(content: $content) { ... on Scenario { id } ... on InvalidScenario { message } } }',
      { content },
    );
    expect(created.message).toBeUndefined();
    return created.id;
  }

  async startRun(scenarioId: string, more = ''): Promise<string> {
    return (await this.ask(`mutation { startRun(scenarioId: "${scenarioId}" ${more}) { id } }`)).id;
  }

  /** Follows a run up to its end, or until the condition holds, and gives its progress then. */
  async follow(runId: string, until: (progress: { done: number }) => boolean = () => false) {
    let progress;
    for await (const { data } of this.subscribe(
      `subscription { runProgress(runId: "${runId}") { state done total failure } }`,
    )) {
      progress = data.runProgress;
      if (until(progress)) break;
    }
    return progress;
  }

  async finishedRun(scenarioId: string, more = '') {
    const id = await this.startRun(scenarioId, more);
    expect(await this.follow(id)).toMatchObject({ state: 'DONE', failure: null });
    return id;
  }

  async share(scenarioId: string, teamId: string, access = 'VIEW'): Promise<string> {
    const mutation = `mutation { shareScenario(scenarioId: "${scenarioId}", teamId: "${teamId}", access: ${access}) { id } }`;
    return (await this.ask(mutation)).id;
  }
}

/** The API on a database of its own, for the tests of one file. */
export function useApi({
  worker = true,
  publicUrl = undefined as string | undefined,
  createDatabase = createTestDatabase,
} = {}) {
  const closers: (() => Promise<unknown>)[] = [];
  const log: string[] = [];
  const logger = pino({ level: 'warn' }, { write: (line) => log.push(line) });

  const api = {
    url: '',
    log,
    logger,
    database: undefined as Awaited<ReturnType<typeof createTestDatabase>>,
    statistics: undefined as Awaited<ReturnType<typeof createApi>>['statistics'],
    stranger: () => new Client(api.url),

    /** A new person with a token. They own the team if it is new, and are an editor there if it is not. */
    async person(team = `Team ${randomUUID()}`, email = `planner-${randomUUID()}@example.com`) {
      const token = await issueToken({ databaseUrl: api.database.url, email, team });
      return new Client(api.url, { authorization: `Bearer ${token}` }).identified();
    },

    async teammate(owner: Client, role: string) {
      const { name } = await owner.ask(`{ team(id: "${owner.teamId}") { name } }`);
      const person = await api.person(name);
      await owner.ask(
        `mutation { setMemberRole(teamId: "${owner.teamId}", userId: "${person.id}", role: ${role}) { id } }`,
      );
      return person;
    },

    startWorker: (observe?: Parameters<typeof startWorker>[0]['observe']) =>
      startWorker({ databaseUrl: api.database.url, logger, threads: 1, observe }),
  };

  beforeAll(async () => {
    api.database = await createDatabase();
    const core = await createApi({ databaseUrl: api.database.url, logger, publicUrl });
    const app = express();
    const server = app.listen(0, '127.0.0.1');
    // Client and server share this thread: after a long pause, the server would close a connection as it is reused.
    server.keepAliveTimeout = 0;
    core.mount(app, server);
    await once(server, 'listening');
    api.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    api.statistics = core.statistics;
    closers.push(api.database.drop, async () => server.close().closeAllConnections(), core.close);
    if (worker) closers.push((await api.startWorker()).close);
  });

  afterAll(async () => {
    for (const close of closers.reverse()) await close();
  });
  return api;
}
