import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { noisy, study as studyHere } from '../../../../packages/search/test/support.js';
import { startService } from '../../../cli/test/support/processes.js';
import { useApi } from '../support/api.js';

const api = useApi({ worker: false });
const START = 'mutation ($id: ID!, $spec: JSON!) { startStudy(scenarioId: $id, spec: $spec) { id } }';
const SEARCH = {
  kind: 'search',
  axes: [
    { parameter: 'length', values: [10, 11, 12, 13, 14] },
    { parameter: 'crew', values: [1, 2, 7] },
  ],
};

let planner;
beforeAll(async () => {
  planner = await api.person();
});

async function start(spec: object, scenario = noisy()) {
  return (await planner.ask(START, { id: await planner.createScenario(scenario), spec })).id;
}

async function worker(observe?) {
  const started = await api.startWorker(observe);
  onTestFinished(started.close);
}

/** Every event up to the study's end, or until the condition holds. */
async function follow(id: string, until?) {
  const events = [];
  const subscription = `subscription { studyProgress(studyId: "${id}") { state done total failure result } }`;
  for await (const { data } of planner.subscribe(subscription)) {
    events.push(data.studyProgress);
    if (until?.(data.studyProgress)) break;
  }
  return events;
}

const count = async (from: string) =>
  (await api.database.query(`SELECT count(*)::int FROM ${from}`))[0].count;

test.each([
  SEARCH,
  { kind: 'sweep', axes: [{ parameter: 'errorLevel', values: [0, 2] }, SEARCH.axes[1]] },
  { kind: 'until-sure', halfWidth: 0.005 },
])('a $kind on two workers gives the answer of one thread', async (spec) => {
  const expected = await studyHere(noisy(), spec);
  const id = await start(spec);
  await Promise.all([worker(), worker()]);
  const { simulated } = expected;
  expect((await follow(id)).at(-1)).toEqual({
    state: 'DONE',
    done: simulated,
    total: simulated,
    failure: null,
    result: expected,
  });
  expect(await count('study_batch')).toBe(0);
});

test("a scenario's list has each study with its answer", async () => {
  const scenarioId = await planner.createScenario(noisy());
  const { id } = await planner.ask(START, { id: scenarioId, spec: SEARCH });
  await worker();
  await follow(id);
  const { nodes } = await planner.ask(
    `{ studies(scenarioId: "${scenarioId}") { nodes { id title answer spec } } }`,
  );
  expect(nodes).toMatchObject([
    {
      id,
      title: 'Search of length and crew for the highest throughput',
      answer: expect.stringMatching(/^The highest throughput comes with length/),
      spec: { design: 'band', tolerance: 0.005 },
    },
  ]);
});

test('a search survives a killed worker and the loss of its queue, and does not start again', async () => {
  const scenario = noisy(1, 200);
  const id = await start(SEARCH, scenario);
  const doomed = await startService(['worker', '--threads', '1'], {
    env: { DATABASE_URL: api.database.url },
  });
  onTestFinished(async () => void (await doomed.stop()));
  // Holds the study back from ending, however fast the worker is.
  await api.database.query(`
    CREATE FUNCTION refuse() RETURNS trigger AS $$ BEGIN RAISE 'held'; END $$ LANGUAGE plpgsql;
    CREATE TRIGGER hold BEFORE UPDATE ON study FOR EACH ROW WHEN (NEW.done > 30) EXECUTE FUNCTION refuse()`);
  await follow(id, ({ done }) => done >= 10);
  await doomed.stop('SIGKILL');
  await api.database.query('DROP TRIGGER hold ON study; DELETE FROM pgboss.job');

  const { progress } = await planner.ask(`{ study(id: "${id}") { progress { state done } } }`);
  expect(progress.state).toBe('RUNNING');
  let resumed = 0;
  await worker(({ replications }) => (resumed += replications));
  const expected = await studyHere(scenario, SEARCH);
  expect((await follow(id)).at(-1).result).toEqual(expected);
  await expect.poll(() => progress.done + resumed).toBe(expected.simulated);
});

test('a cancelled study keeps its view so far, and leaves nothing in the queue', async () => {
  const spec = { kind: 'sweep', axes: [SEARCH.axes[0]], replications: 1000 };
  const id = await start(spec, noisy(1, 1000));
  await worker();
  await follow(id, ({ result }) => result?.points.length > 0);
  const cancelled = await planner.ask(`mutation { cancelStudy(id: "${id}") { state answer result } }`);
  expect(cancelled).toMatchObject({ state: 'CANCELLED', answer: null, result: { partial: true } });
  expect(cancelled.result.points.length).toBeGreaterThan(0);
  await expect.poll(() => count('pgboss.job')).toBe(0);
});

test('a faulty or oversized study is refused with its place and cause', async () => {
  const id = await planner.createScenario(noisy());
  const refusal = (spec) => planner.refusal(START, { id, spec });
  expect(await refusal({ ...SEARCH, design: 'belt' })).toMatch(
    /^BAD_INPUT: axes\[0]: applies only to a flexible band/,
  );
  expect(await refusal('sweep')).toMatch(/^BAD_INPUT/);
  expect(await refusal({ kind: 'until-sure', halfWidth: 0.01, maxReplications: 12_501 })).toMatch(
    /^LIMIT_EXCEEDED/,
  );
});
