import { setTimeout as delay } from 'node:timers/promises';
import { warn } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

/** How long a server that has answered before may stay away. */
const RESTART_PATIENCE_MS = 600_000;
/** Short, since a server that has never answered is more likely a wrong address. */
const FIRST_PATIENCE_MS = 5_000;
const REQUEST_TIMEOUT_MS = 60_000;
const RETRY_MS = 250;

interface Answer {
  data?: unknown;
  errors?: { message: string; extensions?: { code?: string } }[];
  message?: string;
}

/** Requests to an Overtakt server, repeated while it or its database is away. A repeat must do no harm. */
export class Connection {
  private readonly origin: string;
  private patience = FIRST_PATIENCE_MS;

  constructor(
    url: string,
    private readonly token: string,
  ) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new UserFault('--server takes an address such as http://127.0.0.1:3000.');
    }
    if (!/^[!-~]+$/.test(token)) {
      throw new UserFault(
        'Set OVERTAKT_TOKEN to an API token, from the dashboard\'s settings or "overtakt token".',
      );
    }
    this.origin = new URL(url).origin;
  }

  async graphql<Data>(query: string, variables: object): Promise<Data> {
    return (await this.request('/graphql', JSON.stringify({ query, variables }))).data as Data;
  }

  async download<Content>(path: string): Promise<Content> {
    return (await this.request(`/download/${path}`)) as Content;
  }

  private async request(path: string, body?: string): Promise<Answer> {
    let deadline: number | undefined;
    for (;;) {
      try {
        const answer = await this.attempt(path, body);
        this.patience = RESTART_PATIENCE_MS;
        return answer;
      } catch (error) {
        if (error instanceof UserFault) throw error;
        if (deadline === undefined && this.patience === RESTART_PATIENCE_MS)
          warn(`Waiting for ${this.origin} to come back.`);
        deadline ??= Date.now() + this.patience;
        if (Date.now() > deadline)
          throw new Error(`No answer from ${this.origin}: ${causeOf(error)}`, { cause: error });
        await delay(RETRY_MS);
      }
    }
  }

  private async attempt(path: string, body?: string): Promise<Answer> {
    const response = await fetch(this.origin + path, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
    const text = await response.text();
    if (response.status >= 500) {
      // Something is there, though it is still starting or has lost its database.
      this.patience = RESTART_PATIENCE_MS;
      throw new Error(`status ${response.status}`);
    }
    const answer = parseObject(text);
    const [error] = answer?.errors ?? [];
    if (error?.extensions?.code === 'INTERNAL_SERVER_ERROR') throw new Error(error.message);
    if (response.status === 401 || error?.extensions?.code === 'UNAUTHENTICATED') {
      throw new UserFault(
        `${this.origin} does not accept the token in OVERTAKT_TOKEN. It may have been revoked.`,
      );
    }
    const refusal = error?.message ?? (response.ok ? undefined : answer?.message);
    if (refusal) throw new UserFault(`${this.origin} refused: ${refusal}`);
    if (response.ok && answer && (!body || answer.data)) return answer;
    if (response.status === 413) {
      throw new UserFault(
        `The scenario is too large for the proxy at ${this.origin}. Raise its limit on uploads.`,
      );
    }
    const location = response.headers.get('location');
    throw new UserFault(
      location
        ? `${this.origin} redirects to ${location}. Give that address.`
        : `${this.origin} is not an Overtakt server (status ${response.status}).`,
    );
  }
}

function parseObject(text: string): Answer | undefined {
  try {
    return (JSON.parse(text) as Answer | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return error instanceof Error ? (error.cause ? causeOf(error.cause) : error.message) : String(error);
}
