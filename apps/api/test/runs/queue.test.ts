import { EventEmitter, once } from 'node:events';
import { createSimulator, listReplications, parseScenario, runExperiment } from '@overtakt/engine';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { withConnection } from '../../src/database/connection.js';
import { openPlatform } from '../../src/platform.js';
import { storeBatch } from '../../src/runs/jobs.js';
import { useApi, type Client } from '../support/api.js';
import { longLine, smallLine } from '../support/lines.js';

const api = useApi({ worker: false });
let planner: Client;

// Not in `afterEach`, which comes before `onTestFinished`: a worker would still be putting jobs back.
beforeEach(async () => {
  await api.database.query(
    `UPDATE run SET state = 'CANCELLED' WHERE state IN ('QUEUED', 'RUNNING'); DELETE FROM pgboss.job`,
  );
  planner = await api.person();
});

async function startWorker(observe?: Parameters<typeof api.startWorker>[0]) {
  const worker = await api.startWorker(observe);
  onTestFinished(worker.close);
  return worker;
}

async function platform() {
  const opened = await openPlatform({ databaseUrl: api.database.url, logger: api.logger }, 'api', 1);
  onTestFinished(opened.close);
  return opened;
}

const jobStates = async () =>
  (await api.database.query('SELECT state FROM pgboss.job')).map(({ state }) => state);

async function expectLocalResult(runId: string, file: object) {
  const text = await (await planner.get(`/download/runs/${runId}.json`)).text();
  expect(text.trim()).toBe(JSON.stringify(runExperiment(parseScenario(file))));
}

test('progress starts with the current state, never goes back, and ends with the result', async () => {
  const id = await planner.startRun(await planner.createScenario());
  const subscription = `subscription { runProgress(runId: "${id}") { state done total secondsLeft result { partial results { replications } } } }`;
  const events = [];
  for await (const { data } of planner.subscribe(subscription)) {
    if (events.push(data.runProgress) === 1) await startWorker();
  }
  expect(events[0]).toEqual({ state: 'QUEUED', done: 0, total: 16, secondsLeft: null, result: null });
  expect(events.at(-1)).toMatchObject({
    state: 'DONE',
    done: 16,
    secondsLeft: 0,
    result: { partial: false },
  });
  const counts = events.map(({ done }) => done);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(
    events.map(({ result }) => result?.results.flatMap((cell) => cell.replications).length ?? 0),
  ).toEqual(counts);

  const late = [];
  for await (const { data } of planner.subscribe(subscription)) late.push(data.runProgress);
  expect(late).toEqual([events.at(-1)]);
});

test('a run that cannot be queued leaves nothing behind', async () => {
  const scenarioId = await planner.createScenario();
  await api.database.query(
    `ALTER TABLE activity ADD CONSTRAINT broken CHECK (kind <> 'RUN_STARTED') NOT VALID`,
  );
  const refusal = await planner.refusal(`mutation { startRun(scenarioId: "${scenarioId}") { id } }`);
  await api.database.query('ALTER TABLE activity DROP CONSTRAINT broken');

  expect(refusal).toMatch(/^INTERNAL_SERVER_ERROR: Something went wrong/);
  expect((await planner.ask('{ runs { totalCount } }')).totalCount).toBe(0);
  expect(await jobStates()).toEqual([]);
});

test('a batch that is done twice counts once', async () => {
  const id = await planner.startRun(await planner.createScenario());
  const [{ batchSize }] = await api.database.query('SELECT "batchSize" FROM run WHERE id = $1', [id]);
  const scenario = parseScenario(smallLine());
  const results = listReplications(scenario)
    .slice(0, batchSize)
    .map((key) => createSimulator(scenario).replicate(key));
  const opened = await platform();
  await Promise.all([storeBatch(opened, id, 0, results), storeBatch(opened, id, 0, results)]);
  expect((await planner.ask(`{ run(id: "${id}") { progress { done } } }`)).progress.done).toBe(batchSize);

  await startWorker();
  expect(await planner.follow(id)).toMatchObject({ state: 'DONE', failure: null, done: 16 });
  await expectLocalResult(id, smallLine());
});

test('two workers share a run, and one that stops hands its batches back', async () => {
  const file = smallLine();
  const id = await planner.startRun(await planner.createScenario(file));
  const batches = new EventEmitter();
  const firstBatch = once(batches, 'done');
  const leaving = await api.startWorker(() => batches.emit('done'));
  await firstBatch;
  await leaving.close();
  expect(await jobStates()).toContain('created');
  expect(await jobStates()).not.toContain('active');

  await Promise.all([startWorker(), startWorker()]);
  expect(await planner.follow(id)).toMatchObject({ state: 'DONE', failure: null, done: 16 });
  await expectLocalResult(id, file);
});

test('a batch comes back when its worker falls silent', async () => {
  const id = await planner.startRun(await planner.createScenario());
  expect(await (await platform()).queue.take()).toBeDefined();
  await api.database.query(
    `UPDATE pgboss.job SET heartbeat_on = now() - interval '1 minute' WHERE state = 'active'`,
  );
  await startWorker();
  expect(await planner.follow(id)).toMatchObject({ state: 'DONE', failure: null, done: 16 });
});

test('a worker queues again what the queue has lost', async () => {
  const id = await planner.startRun(await planner.createScenario());
  await api.database.query('DELETE FROM pgboss.job');
  await startWorker();
  expect(await planner.follow(id)).toMatchObject({ state: 'DONE', failure: null });
});

test('teams take turns, however many runs one of them has queued first', async () => {
  const other = await api.person();
  const theirs = await other.createScenario();
  for (let run = 0; run < 5; run++) await other.startRun(theirs);
  await planner.startRun(await planner.createScenario());

  const { queue } = await platform();
  const mine = [];
  for (let turn = 0; turn < 8; turn++) mine.push((await queue.take()).data.teamId === planner.teamId);
  expect(mine.filter(Boolean)).toHaveLength(4);
});

test('a team whose slow batch is still in hand does not get every other turn', async () => {
  const other = await api.person();
  await other.startRun(await other.createScenario());
  await planner.startRun(await planner.createScenario());

  const { queue } = await platform();
  const teams = [];
  for (let turn = 0; turn < 9; turn++) teams.push((await queue.take([other.teamId])).data.teamId);
  // A small run has eight batches.
  expect(teams).toEqual([...Array(8).fill(planner.teamId), other.teamId]);
});

test('a short run passes a long one, and cancelling keeps the results so far', async () => {
  await startWorker();
  const id = await planner.startRun(
    await planner.createScenario(smallLine({ cars: 200, replications: 12_000 })),
  );
  await planner.follow(id, ({ done }) => done > 0);
  const other = await api.person();
  await other.finishedRun(await other.createScenario());

  const run = await planner.ask(
    `mutation { cancelRun(id: "${id}") { state progress { done total } result { partial results { replications } } } }`,
  );
  expect(run).toMatchObject({ state: 'CANCELLED', result: { partial: true } });
  expect(run.result.results.flatMap((cell) => cell.replications)).toHaveLength(run.progress.done);
  await expect.poll(jobStates).toEqual([]);
  expect(await planner.follow(id)).toMatchObject({ state: 'CANCELLED', done: run.progress.done });
});

test('cancelling stops a batch in the middle', async () => {
  const batches = [];
  const id = await planner.startRun(await planner.createScenario(longLine()));
  // One batch of the whole run, which would take minutes.
  await api.database.query('UPDATE run SET "batchSize" = total WHERE id = $1', [id]);
  await api.database.query('DELETE FROM pgboss.job');
  await startWorker((batch) => batches.push(batch));
  await expect.poll(jobStates).toContain('active');
  await planner.ask(`mutation { cancelRun(id: "${id}") { id } }`);
  await expect.poll(jobStates).toEqual([]);
  expect(batches).toEqual([]);
});

test.each([
  [
    'another engine started it',
    `UPDATE run SET "engineVersion" = '0.9.0' WHERE state = 'QUEUED'`,
    /started on engine 0\.9\.0/,
  ],
  [
    'no worker survives a batch',
    'UPDATE pgboss.job SET retry_count = 50, started_on = now()',
    /never finished/,
  ],
])('a run fails with the cause if %s', async (_, sql, cause) => {
  const id = await planner.startRun(await planner.createScenario());
  await api.database.query(sql);
  await startWorker();
  expect(await planner.follow(id)).toMatchObject({ state: 'FAILED', failure: expect.stringMatching(cause) });
});

test('a batch that cannot be stored waits longer each time, and a worker that stops does not wait', async () => {
  await planner.startRun(await planner.createScenario());
  await api.database.query(`
    UPDATE pgboss.job SET retry_count = 47, started_on = now();
    ALTER TABLE run_batch ADD CONSTRAINT broken CHECK (false) NOT VALID`);
  onTestFinished(async () => void (await api.database.query('ALTER TABLE run_batch DROP CONSTRAINT broken')));
  const worker = await api.startWorker();
  // The 49th attempt, at half a second each.
  await expect.poll(() => api.log.join('')).toContain('"waitMs":24500');
  await worker.close();
  expect(await jobStates()).not.toContain('active');
});

test('a subscriber and a worker carry on when every connection to the database is cut', async () => {
  const id = await planner.startRun(await planner.createScenario());
  const events = planner.subscribe(`subscription { runProgress(runId: "${id}") { state failure } }`);
  await events.next();
  // The lock keeps the worker in the middle of storing a batch until the cut, however fast it is.
  await withConnection(api.database.url, async (client) => {
    await client.query('BEGIN; LOCK TABLE run_batch IN SHARE MODE');
    await startWorker();
    const waiting =
      'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))';
    await expect.poll(async () => (await client.query(waiting)).rowCount).toBeGreaterThan(0);
    await client.query(
      'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
    );
  });
  let last;
  for await (const { data } of events) last = data.runProgress;
  expect(last).toEqual({ state: 'DONE', failure: null });
  await expectLocalResult(id, smallLine());
  expect(api.log.join('')).not.toContain(new URL(api.database.url).password);
});
