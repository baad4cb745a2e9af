import { EventEmitter } from 'node:events';
import pg from 'pg';
import type { Logger } from 'pino';
import type { Transaction } from './database.js';

const CHANNEL = 'overtakt';
const PACED = '~';
const PACE_MS = 200;
const RECONNECT_MS = 500;
const PROBE_MS = 15_000;

/** What can be listened for. An event carries nothing: it says that the database is worth reading again. */
export const topics = {
  jobs: 'jobs',
  shares: 'shares',
  /** Events may have been missed. */
  reconnected: 'reconnected',
  access: (userId: string) => `access/${userId}`,
  activity: (teamId: string) => `activity/${teamId}`,
  /** A run or a study has got further. */
  progress: (id: string) => `progress/${id}`,
  /** A run or a study is done, has failed or was cancelled. */
  ended: (id: string) => `ended/${id}`,
};

/** Tells every process, if and when the transaction commits. Paced events reach listeners five times a second at most. */
export async function publish(tx: Transaction, topic: string, { paced = false } = {}): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${paced ? PACED + topic : topic})`;
}

/** The events of all processes, through one connection that listens and comes back by itself. */
export class Events {
  private readonly emitter = new EventEmitter().setMaxListeners(0);
  /** Topics that were just delivered, and whether another of their events waits. */
  private readonly resting = new Map<string, boolean>();
  private client?: pg.Client;
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly databaseUrl: string,
    private readonly logger: Logger,
  ) {}

  async connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.databaseUrl,
      connectionTimeoutMillis: PROBE_MS,
      query_timeout: PROBE_MS,
    });
    this.client = client;
    client.on('error', (error) => this.replace(client, error));
    client.on('notification', ({ payload = '' }) => {
      if (payload.startsWith(PACED)) this.pace(payload.slice(PACED.length));
      else this.emitter.emit(payload);
    });
    await client.connect();
    await client.query(`LISTEN ${CHANNEL}`);
    // A connection that only listens would never notice that the network has dropped it.
    const probe = () => void client.query('SELECT 1').catch((error: unknown) => this.replace(client, error));
    this.timer = setInterval(probe, PROBE_MS).unref();
    this.emitter.emit(topics.reconnected);
  }

  /** Returns the way to stop listening. */
  on(names: readonly string[], listener: () => void): () => void {
    for (const name of names) this.emitter.on(name, listener);
    return () => {
      for (const name of names) this.emitter.off(name, listener);
    };
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.client?.end();
  }

  private pace(topic: string): void {
    if (this.resting.has(topic)) {
      this.resting.set(topic, true);
      return;
    }
    this.resting.set(topic, false);
    this.emitter.emit(topic);
    setTimeout(() => {
      const waiting = this.resting.get(topic);
      this.resting.delete(topic);
      if (waiting) this.pace(topic);
    }, PACE_MS).unref();
  }

  private replace(client: pg.Client, error: unknown): void {
    if (this.closed || this.client !== client) return;
    this.logger.warn({ err: error }, 'Lost the connection that listens for events');
    this.client = undefined;
    clearTimeout(this.timer);
    void client.end();
    this.reconnectSoon();
  }

  private reconnectSoon(): void {
    this.timer = setTimeout(() => {
      const connecting = this.connect();
      const attempt = this.client;
      connecting.catch(() => {
        if (this.closed || this.client !== attempt) return;
        this.client = undefined;
        void attempt?.end();
        this.reconnectSoon();
      });
    }, RECONNECT_MS);
  }
}
