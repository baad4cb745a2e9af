import { setMaxListeners } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { openPlatform, type Platform, type PlatformOptions } from '../platform.js';
import { runJobs } from '../runs/jobs.js';
import { topics } from '../store/events.js';
import { Watch } from '../store/watch.js';
import { studyJobs } from '../studies/jobs.js';
import type { Job, JobHandler } from './job.js';
import type { Claim } from './queue.js';

const HANDLERS: Record<Job['kind'], JobHandler> = { run: runJobs, study: studyJobs };

const BEAT_MS = 2_000;
/** New jobs wake a worker at once. This is for those that come back from a dead worker, which nothing announces. */
const POLL_MS = 1_000;
/** Times the attempt's number, so that a database that is full or away for minutes does not use the attempts up. */
const RETRY_MS = 500;
/** How often an idle worker looks for batches that are missing from the queue. */
const REQUEUE_MS = 30_000;
/** A batch that this many workers took and none finished is taken to be what stops them. */
const MAX_ATTEMPTS = 50;

export interface WorkerOptions extends PlatformOptions {
  threads: number;
  observe?: (batch: { replications: number; seconds: number }) => void;
}

class Worker {
  private readonly held = new Map<Claim, Promise<void>>();
  private readonly stop = new AbortController();
  private readonly watch: Watch;
  private readonly heartbeat = setInterval(() => void this.beat(), BEAT_MS);
  private requeuedAt = 0;
  private readonly taking: Promise<void>;

  constructor(
    private readonly platform: Platform,
    private readonly slots: number,
    private readonly observe: WorkerOptions['observe'],
  ) {
    setMaxListeners(slots, this.stop.signal);
    this.watch = new Watch(platform.events, [topics.jobs]);
    this.taking = this.takeJobs();
  }

  async close(): Promise<void> {
    this.watch.close();
    this.stop.abort();
    await this.taking;
    await Promise.all(this.held.values());
    clearInterval(this.heartbeat);
  }

  private async takeJobs(): Promise<void> {
    while (!this.watch.closed) {
      try {
        if (this.held.size === 0 && Date.now() - this.requeuedAt > REQUEUE_MS) await this.requeue();
        const busyTeams = [...this.held.keys()].map(({ data }) => data.teamId);
        const claim = this.held.size < this.slots ? await this.platform.queue.take(busyTeams) : undefined;
        if (claim) {
          this.held.set(claim, this.hold(claim));
          continue;
        }
      } catch (error) {
        this.platform.logger.warn({ err: error }, 'Could not take a batch');
      }
      await this.watch.next(POLL_MS);
    }
  }

  /** The runs are the record and the queue follows from them, which is why a backup can leave it out. */
  private async requeue(): Promise<void> {
    const { platform } = this;
    for (const handler of Object.values(HANDLERS)) {
      await platform.queue.add(platform.db, await handler.missingJobs(platform));
    }
    this.requeuedAt = Date.now();
  }

  private async hold(claim: Claim): Promise<void> {
    const { queue, events, logger } = this.platform;
    const abort = new AbortController();
    const stopBatch = () => abort.abort();
    const stopListening = events.on([topics.ended(claim.data.ownerId)], stopBatch);
    this.stop.signal.addEventListener('abort', stopBatch);
    if (this.stop.signal.aborted) stopBatch();
    try {
      await this.work(claim, abort.signal);
      await queue.finish(claim);
    } catch (error) {
      if (!abort.signal.aborted) {
        const waitMs = RETRY_MS * (claim.retryCount + 1);
        logger.warn({ err: error, job: claim.data, waitMs }, 'A batch will be tried again');
        await pause(waitMs, undefined, { signal: abort.signal }).catch(() => undefined);
      }
      await this.handBack(claim);
    } finally {
      stopListening();
      this.stop.signal.removeEventListener('abort', stopBatch);
      this.held.delete(claim);
      this.watch.nudge();
    }
  }

  private async work({ data: job, retryCount }: Claim, signal: AbortSignal): Promise<void> {
    const handler = HANDLERS[job.kind];
    if (retryCount >= MAX_ATTEMPTS) {
      const cause = `A batch was started ${MAX_ATTEMPTS} times and never finished. The workers' logs have the cause.`;
      await handler.fail(this.platform, job.ownerId, cause);
      return;
    }
    const start = performance.now();
    const replications = await handler.work(this.platform, job, signal);
    if (replications > 0) this.observe?.({ replications, seconds: (performance.now() - start) / 1000 });
  }

  /** Keeps trying while the database is away. If the worker stops first, the missing heartbeat does the same job. */
  private async handBack(claim: Claim): Promise<void> {
    try {
      await this.platform.queue.handBack(this.platform.db, claim);
    } catch {
      if (this.stop.signal.aborted) return;
      await pause(RETRY_MS);
      await this.handBack(claim);
    }
  }

  private async beat(): Promise<void> {
    // A beat that is lost costs at most a batch done twice.
    await this.platform.queue.beat([...this.held.keys()]).catch(() => undefined);
  }
}

/** Takes batches from the queue until it is closed, and then hands back those that it holds. */
export async function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  const platform = await openPlatform(options, 'worker', options.threads);
  // One batch more than there are threads keeps them busy while another batch is being stored.
  const worker = new Worker(platform, platform.pool.threads + 1, options.observe);
  return {
    async close() {
      await worker.close();
      await platform.close();
    },
  };
}
