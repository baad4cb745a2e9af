import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { exampleScenario } from '@overtakt/examples';
import { findPostmaster } from '../../../api/src/database/embedded/cluster.js';
import { freePort } from '../../../api/src/database/embedded/index.js';
import { bearer, graphqlClient, launch, outputOf, startService } from './processes.js';

export const VICTIMS = ['worker', 'postgres', 'server'] as const;
export type Victim = (typeof VICTIMS)[number];

const LATEST_RUN = '{ runs(first: 1) { nodes { seed progress { state done total } } } }';
const PATIENCE_MS = 180_000;

/** A server, a second worker and their embedded Postgres, in a folder of their own, there to be killed. */
export async function startDrill({ cars }: { cars: number }) {
  const folder = mkdtempSync(join(tmpdir(), 'overtakt-drill-'));
  const data = ['--data', join(folder, 'data')];
  const port = String(await freePort());
  const start = {
    server: () => startService(['serve', '--port', port, '--threads', '1', ...data]),
    worker: () => startService(['worker', '--threads', '1', ...data]),
  };
  const [server, worker, token] = await Promise.all([
    start.server(),
    start.worker(),
    outputOf(['token', 'planner@example.com', '--team', 'Drill', ...data]),
  ]);
  const running = { server, worker };
  const graphql = graphqlClient(server.url, bearer(token));
  const restarts: Promise<unknown>[] = [];
  let client: ReturnType<typeof launch> | undefined;
  let seed = 0;

  /** Waits until the run has got further than `done`, or has ended. The server may be away meanwhile. */
  async function progressBeyond(done: number) {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await delay(50)) {
      const run = (await graphql(LATEST_RUN).catch(() => undefined))?.runs.nodes[0];
      if (
        run?.seed === seed &&
        (run.progress.done > done || !['QUEUED', 'RUNNING'].includes(run.progress.state))
      )
        return run.progress;
    }
    throw new Error(
      `The run is stuck at ${done}.\n${running.server.output.stderr}\n${running.worker.output.stderr}`,
    );
  }

  /** Postgres is left for the others to start again. */
  async function kill(victim: Victim) {
    if (victim === 'postgres') {
      process.kill(findPostmaster(data[1])!.pid, 'SIGKILL');
    } else {
      await running[victim].stop('SIGKILL');
      restarts.push(start[victim]().then((service) => (running[victim] = service)));
    }
  }

  return {
    /**
     * Starts a run with `run --server`, kills the victims in turn while it is under way, and throws unless the
     * result is exactly the local one. Returns the kills; victims for whom the run ended too soon are spared.
     */
    async runThrough(victims: readonly Victim[], pause = () => 0) {
      const file = join(folder, 'scenario.json');
      const experiment = { replications: 1_250, errorLevels: [1, 2], seed: ++seed };
      writeFileSync(
        file,
        JSON.stringify({ ...exampleScenario('door-line'), cars: { count: cars, interval: 100 }, experiment }),
      );
      client = launch(['run', file, '--json', '--server', server.url], { env: { OVERTAKT_TOKEN: token } });

      const kills: { victim: Victim; done: number; total: number }[] = [];
      for (const victim of victims) {
        await delay(pause());
        const { state, done, total } = await progressBeyond(kills.at(-1)?.done ?? 0);
        if (state !== 'RUNNING') break;
        await kill(victim);
        kills.push({ victim, done, total });
      }

      await Promise.all(restarts);
      const [local] = await Promise.all([
        outputOf(['run', file, '--json', '--threads', '1']),
        progressBeyond(Infinity),
      ]);
      const { status, stdout, stderr } = await client.ended;
      assert.equal(status, 0, stderr);
      const { runId, ...remote } = JSON.parse(stdout);
      assert.deepEqual(remote, JSON.parse(local), `Run ${runId} differs from the local run.`);
      for (const [name, { child, output }] of Object.entries(running)) {
        assert.equal(child.exitCode, null, `The ${name} did not survive:\n${output.stderr}`);
      }
      return kills;
    },

    async close() {
      await Promise.allSettled([client?.stop(), ...restarts]);
      await running.worker.stop();
      await running.server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
