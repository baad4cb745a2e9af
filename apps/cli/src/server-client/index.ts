import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { ENGINE_VERSION, type RunResult, type Scenario } from '@overtakt/engine';
import { warn } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';
import { Connection } from './connection.js';
import { upload } from './upload.js';

// Asking, unlike subscribing, has no state to rebuild after a restart, and passes through any proxy.
const POLL_MS = 250;
const CANCEL_WITHIN_MS = 5_000;

const START = `mutation ($scenarioId: ID!, $version: Int!, $key: String!) {
  startRun(scenarioId: $scenarioId, version: $version, key: $key) { id engineVersion }
}`;
const PROGRESS = 'query ($id: ID!) { run(id: $id) { progress { state done total failure } } }';
const CANCEL = 'mutation ($id: ID!) { cancelRun(id: $id) { id } }';

interface Started {
  startRun: { id: string; engineVersion: string };
}

interface Progress {
  state: 'QUEUED' | 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';
  done: number;
  total: number;
  failure: string | null;
}

export interface ServerRunOptions {
  url: string;
  token: string;
  onProgress?: (done: number, total: number) => void;
}

/** Runs the experiment on a server, and waits through its restarts. Ctrl-C cancels it there too. */
export async function runOnServer(
  scenario: Scenario,
  { url, token, onProgress }: ServerRunOptions,
): Promise<RunResult & { runId: string }> {
  const server = new Connection(url, token.trim());
  // With the key, a request whose answer was lost starts no second run when it is repeated.
  const starting = server.graphql<Started>(START, { ...(await upload(server, scenario)), key: randomUUID() });
  // From now, since the run may be under way before its id is known here.
  const interrupt = () => void cancel(server, starting).then(() => process.kill(process.pid, 'SIGINT'));
  process.once('SIGINT', interrupt);
  try {
    const { startRun: run } = await starting;
    if (run.engineVersion !== ENGINE_VERSION) {
      warn(
        `The server's engine is ${run.engineVersion} and this one is ${ENGINE_VERSION}, so a local run may differ.`,
      );
    }
    await waitUntilDone(server, run.id, onProgress);
    return {
      runId: run.id,
      ...(await server.download<RunResult>(`runs/${encodeURIComponent(run.id)}.json`)),
    };
  } finally {
    process.off('SIGINT', interrupt);
  }
}

async function cancel(server: Connection, starting: Promise<Started>): Promise<void> {
  const cancelled = starting
    .then(({ startRun: { id } }) => server.graphql(CANCEL, { id }))
    .then(
      () => true,
      () => false,
    );
  if (!(await Promise.race([cancelled, delay(CANCEL_WITHIN_MS, false)])))
    warn('The run could not be cancelled, and may go on.');
}

async function waitUntilDone(
  server: Connection,
  id: string,
  onProgress: ServerRunOptions['onProgress'],
): Promise<void> {
  for (;;) {
    const { run } = await server.graphql<{ run: { progress: Progress } | null }>(PROGRESS, { id });
    if (!run) throw new UserFault(`Run ${id} is no longer there for the owner of OVERTAKT_TOKEN.`);
    const { state, done, total, failure } = run.progress;
    onProgress?.(done, total);
    if (state === 'DONE') return;
    if (state === 'FAILED') throw new Error(`Run ${id} failed on the server: ${failure ?? 'no cause given'}`);
    if (state === 'CANCELLED')
      throw new Error(`Run ${id} was cancelled on the server after ${done} of ${total} replications.`);
    await delay(POLL_MS);
  }
}
