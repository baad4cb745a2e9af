import { fromPrisma, PgBoss } from 'pg-boss';
import type { Logger } from 'pino';
import { KEEP_ALIVE } from '../database/connection.js';
import type { Transaction } from '../store/database.js';
import { publish, topics } from '../store/events.js';
import type { Job } from './job.js';

const NAME = 'batches';
/** The least that pg-boss allows. A job whose worker is silent for this long goes back to the queue. */
const HEARTBEAT_SECONDS = 10;
const SUPERVISE_SECONDS = 1;

/** A job that a worker has taken. */
export interface Claim {
  id: string;
  /** How often it was taken before. */
  retryCount: number;
  data: Job;
}

/** The batches that wait, in pg-boss. */
export class Queue {
  private readonly boss: PgBoss;
  /** The teams that have had their turn in this round. */
  private readonly servedTeams = new Set<string>();

  /** Only a process that supervises looks for jobs whose worker has died. */
  constructor(databaseUrl: string, logger: Logger, supervise: boolean) {
    this.boss = new PgBoss({
      connectionString: databaseUrl,
      max: 3,
      ...KEEP_ALIVE,
      supervise,
      schedule: false,
      superviseIntervalSeconds: SUPERVISE_SECONDS,
      monitorIntervalSeconds: SUPERVISE_SECONDS,
      openTelemetry: { enabled: false },
    });
    // Only the message: pg-boss attaches the client, and with it the password.
    this.boss.on('error', ({ message }) =>
      logger.warn({ cause: message }, 'The queue could not reach the database'),
    );
  }

  async start(): Promise<void> {
    await this.boss.start();
    await this.boss.createQueue(NAME, {
      policy: 'exclusive',
      heartbeatSeconds: HEARTBEAT_SECONDS,
      expireInSeconds: 12 * 3600,
      // The worker decides when to give up, since it must also fail the run.
      retryLimit: 1_000,
    });
  }

  /** Queues the jobs if and when the transaction commits. Those that are there already are left out. */
  async add(tx: Transaction, jobs: readonly Job[]): Promise<void> {
    if (jobs.length === 0) return;
    const rows = jobs.map((data) => ({
      data,
      singletonKey: `${data.ownerId}/${data.part}`,
      group: { id: data.teamId },
      priority: -data.turn,
    }));
    await this.boss.insert(NAME, rows, { db: fromPrisma(tx) });
    await publish(tx, topics.jobs);
  }

  /** pg-boss deletes by id only, which would take a round trip for each page of jobs. */
  async removeWaiting(tx: Transaction, ownerId: string): Promise<void> {
    await tx.$executeRaw`
      DELETE FROM pgboss.job WHERE name = ${NAME} AND state < 'active' AND data ->> 'ownerId' = ${ownerId}`;
  }

  async countWaiting(db: Transaction): Promise<number> {
    const [row] = await db.$queryRaw<{ count: number }[]>`
      SELECT count(*)::int FROM pgboss.job WHERE name = ${NAME} AND state < 'active'`;
    return row?.count ?? 0;
  }

  /**
   * Teams take turns. Those with a batch in this worker's hands come last, so a team with quick batches
   * does not wait for a slow one between each two of its own.
   */
  async take(busyTeams: readonly string[] = []): Promise<Claim | undefined> {
    const next = async (passedOver: Iterable<string>) =>
      (await this.boss.fetch<Job>(NAME, { ignoreGroups: [...passedOver] }))[0];
    const busy = new Set(busyTeams);
    const servedOrBusy = new Set([...this.servedTeams, ...busy]);

    let claim = await next(servedOrBusy);
    if (!claim) this.servedTeams.clear();
    if (servedOrBusy.size > busy.size) claim ??= await next(busy);
    if (busy.size > 0) claim ??= await next([]);
    if (claim) this.servedTeams.add(claim.data.teamId);
    return claim;
  }

  async beat(claims: Claim[]): Promise<void> {
    if (claims.length > 0) await this.boss.touch(NAME, claims);
  }

  /** The batch's own row is the record that it was done, so the job need not stay. */
  async finish(claim: Claim): Promise<void> {
    await this.boss.deleteJob(NAME, claim.id);
  }

  async handBack(db: Transaction, claim: Claim): Promise<void> {
    await this.boss.fail(NAME, claim);
    await publish(db, topics.jobs);
  }

  close(): Promise<void> {
    return this.boss.stop({ graceful: false });
  }
}
