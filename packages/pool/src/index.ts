import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { InvalidScenario } from '@overtakt/engine';
import type { ReplicationRequest, ReplicationResult, Scenario, Trace, TraceOptions } from '@overtakt/engine';
import { Piscina } from 'piscina';
import { capacityFor } from './capacity.js';
import { Chunks } from './chunks.js';
import type { Outcome, ReplicateJob, SharedScenario, TraceJob } from './job.js';

interface CallOptions {
  /** Aborting ends the threads that work on this call at once; the pool starts new ones. */
  signal?: AbortSignal | undefined;
  /** Identifies the scenario with its seed, which saves hashing it. */
  cacheKey?: string | undefined;
}

export interface ReplicateOptions extends CallOptions {
  /** Called with each batch as it is done, in any order. */
  onResults?: ((batch: ReplicationResult[]) => void) | undefined;
}

/** Threads that simulate. A replication is a pure function, so their number never changes a result. */
export interface Pool {
  readonly threads: number;
  /** The results in the order of the requests. Throws `InvalidScenario` as the engine does. */
  replicate(
    scenario: Scenario,
    requests: readonly ReplicationRequest[],
    options?: ReplicateOptions,
  ): Promise<ReplicationResult[]>;
  trace(
    scenario: Scenario,
    request: ReplicationRequest,
    options?: TraceOptions & CallOptions,
  ): Promise<Trace>;
  close(): Promise<void>;
}

const shared = new WeakMap<Scenario, SharedScenario>();

/** A scenario must not be changed once it has been here. */
function share(scenario: Scenario, cacheKey: string | undefined): SharedScenario {
  const known = shared.get(scenario);
  if (known) return known;
  const text = JSON.stringify(scenario);
  const json = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(text)));
  json.write(text);
  const fresh = { key: cacheKey ?? createHash('sha256').update(text).digest('hex'), json };
  shared.set(scenario, fresh);
  return fresh;
}

export interface PoolOptions {
  /** The most to start. There is never more than one for each core. */
  threads?: number;
  /** Gives way to other threads, such as one that answers requests. Only Linux has a priority for each thread. */
  inBackground?: boolean;
}

export function createPool({ threads: wanted = Infinity, inBackground }: PoolOptions = {}): Pool {
  const capacity = capacityFor(wanted);
  const { threads } = capacity;
  const piscina = new Piscina<ReplicateJob | TraceJob, Outcome<unknown>>({
    // By way of `dist`, so that the path also holds when tests load this file from `src`.
    filename: new URL('../dist/thread.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    workerData: capacity,
    niceIncrement: inBackground && process.platform === 'linux' ? 5 : 0,
  });

  async function run(name: string, job: ReplicateJob | TraceJob, signal: AbortSignal | undefined) {
    const outcome = await piscina.run(job, { name, signal: signal ?? null });
    if ('faults' in outcome) throw new InvalidScenario(outcome.faults);
    return outcome;
  }

  return {
    threads,

    async replicate(source, requests, { signal, cacheKey, onResults } = {}) {
      signal?.throwIfAborted();
      const scenario = share(source, cacheKey);
      const chunks = new Chunks(
        requests.map(({ replication }) => replication),
        threads,
      );
      const results = new Array<ReplicationResult>(requests.length);
      // One signal for all the lanes, so that the first to fail stops the others.
      const lanes = new AbortController();
      setMaxListeners(threads + 1, lanes.signal);
      const abort = () => lanes.abort(signal?.reason);
      const lane = async () => {
        for (let range; (range = chunks.next());) {
          const { from, to } = range;
          const job = { scenario, requests: requests.slice(from, to) };
          const { value, milliseconds } = await run('replicate', job, lanes.signal);
          const batch = value as ReplicationResult[];
          chunks.took(batch.length, milliseconds);
          batch.forEach((result, index) => (results[from + index] = result));
          onResults?.(batch);
        }
      };
      signal?.addEventListener('abort', abort);
      try {
        await Promise.all(Array.from({ length: threads }, lane));
        return results;
      } finally {
        signal?.removeEventListener('abort', abort);
        lanes.abort();
      }
    },

    async trace(source, request, { signal, cacheKey, tasksOf } = {}) {
      const job = { scenario: share(source, cacheKey), request, options: { tasksOf } };
      return (await run('trace', job, signal)).value as Trace;
    },

    close: () => piscina.destroy(),
  };
}
