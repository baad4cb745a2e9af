// How a busy server answers. The server, its worker, Postgres and this client share one machine, over loopback.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { RandomStream } from '@overtakt/engine';
import { openEmbeddedPostgres } from '../../apps/api/src/database/embedded/index.js';
import { bearer, graphqlClient, outputOf, startService } from '../../apps/cli/test/support/processes.js';
import { storeRuns } from './stored-runs.js';
import { delaysOf, openSubscriber, recordSteps } from './subscribers.js';

const STORED_RUNS = 10_000;
const SUBSCRIBERS = 200;
const SECONDS = 30;
const PAUSE_MS = 50;
const GOALS = { query: 100, progress: 1_000 };

const SUMMARY = '{ mean sd ci95 values }';
const RESULT = `query ($id: ID!) { run(id: $id) { state result {
  results { design errorLevel completion ${SUMMARY} throughput ${SUMMARY} errorDelay ${SUMMARY} }
  comparisons { design errorLevel saving ${SUMMARY} } } } }`;
const RUN_ROW =
  'nodes { id state seed createdAt scenario { name } version { number } startedBy { name } progress { done total } }';

function report(name: string, samples: number[], goal: number): void {
  const sorted = samples.toSorted((a, b) => a - b);
  const [median, p95, worst] = [0.5, 0.95, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
  const figures = [sorted.length, median, p95, worst].map((value) => value.toFixed(0).padStart(8)).join('');
  console.log(`${name.padEnd(26)}${figures}  ${p95 < goal ? 'under' : 'OVER'} ${goal}`);
  if (p95 >= goal) process.exitCode = 1;
}

async function measure(databaseUrl: string, url: string): Promise<void> {
  const headers = bearer(
    await outputOf(['token', 'planner@example.com', '--team', 'Planning'], {
      env: { DATABASE_URL: databaseUrl },
    }),
  );
  const graphql = graphqlClient(url, headers);
  const start = async (id: string, seed = 1) =>
    (
      await graphql('mutation ($id: ID!, $seed: Float) { startRun(scenarioId: $id, seed: $seed) { id } }', {
        id,
        seed,
      })
    ).startRun.id;
  const subscribers = Array.from({ length: SUBSCRIBERS }, () => openSubscriber(url, headers));
  const runToEnd = async (scenarioId: string) => {
    const id = await start(scenarioId);
    await subscribers[0].follow(id);
    return id;
  };

  const stored = await storeRuns(databaseUrl, graphql, runToEnd, STORED_RUNS);
  const thesis = (await graphql('mutation { made: createScenarioFromExample(name: "thesis") { id } }')).made
    .id;
  const thesisRun = await runToEnd(thesis);
  const takeSteps = await recordSteps(databaseUrl);
  const random = new RandomStream(1);
  let after: string | null = null;
  const queries = {
    'runs, first 50': () => graphql(`{ runs { totalCount ${RUN_ROW} } }`),
    'runs, next 50': async () => {
      after = (
        await graphql(`query ($after: String) { runs(after: $after) { nextCursor ${RUN_ROW} } }`, { after })
      ).runs.nextCursor;
    },
    'runs, searched': () => graphql(`{ runs(search: "door") { totalCount ${RUN_ROW} } }`),
    'scenarios, first 50': () =>
      graphql(
        '{ scenarios { totalCount nodes { id name team { name } latestRun { state } viewerCanEdit } } }',
      ),
    'result, a stored run': () => graphql(RESULT, { id: stored[Math.floor(random.next() * stored.length)] }),
    "result, the thesis's": () => graphql(RESULT, { id: thesisRun }),
  };

  const end = Date.now() + SECONDS * 1000;
  const times = new Map(Object.keys(queries).map((name) => [name, [] as number[]]));
  const delays: number[][] = [];
  let studies = 0;
  async function keepStudyRunning() {
    while (Date.now() < end) {
      const runId = await start(thesis, ++studies + 1);
      const heard = await Promise.all(subscribers.map((subscriber) => subscriber.follow(runId)));
      const steps = await takeSteps();
      delays.push(...heard.map((events) => delaysOf(steps, events)));
    }
  }
  async function keepAsking() {
    while (Date.now() < end) {
      for (const [name, send] of Object.entries(queries)) {
        const sent = performance.now();
        await send();
        times.get(name)!.push(performance.now() - sent);
        await delay(PAUSE_MS);
      }
    }
  }
  await Promise.all([keepStudyRunning(), keepAsking()]);
  await Promise.all(subscribers.map((subscriber) => subscriber.close()));

  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}. ${STORED_RUNS} stored runs.`,
  );
  console.log(
    `For ${SECONDS} s the thesis's study ran back to back (${studies} times) on every core, followed by ${SUBSCRIBERS} websockets,`,
  );
  console.log(
    `while one client sent these queries in turn, ${PAUSE_MS} ms apart. Progress is timed from the storing of a batch.\n`,
  );
  console.log(
    'milliseconds'.padEnd(26) +
      ['samples', 'median', '95%', 'worst'].map((word) => word.padStart(8)).join(''),
  );
  for (const [name, samples] of times) report(name, samples, GOALS.query);
  report('progress to a subscriber', delays.flat(), GOALS.progress);
}

const folder = mkdtempSync(join(tmpdir(), 'overtakt-bench-'));
const database = await openEmbeddedPostgres(folder);
try {
  const server = await startService(['serve', '--port', '0'], { env: { DATABASE_URL: database.url } });
  await measure(database.url, server.url).finally(() => server.stop());
} finally {
  await database.close();
  rmSync(folder, { recursive: true, force: true });
}
