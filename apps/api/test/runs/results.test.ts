import { appraise, createSimulator, listReplications, parseScenario, runExperiment } from '@overtakt/engine';
import { exampleScenario } from '@overtakt/examples';
import { beforeAll, describe, expect, test } from 'vitest';
import { useApi, type Client } from '../support/api.js';
import { smallLine } from '../support/lines.js';
import { everythingIn } from '../support/selection.js';

const api = useApi();
const local = parseScenario(smallLine());
let planner: Client;
let scenarioId: string;
let runId: string;

beforeAll(async () => {
  planner = await api.person();
  scenarioId = await planner.createScenario();
  runId = await planner.finishedRun(scenarioId);
});

const askRun = (selection: string, id = runId) => planner.ask(`{ run(id: "${id}") { ${selection} } }`);
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

describe('results', () => {
  test('the belt takes (10 + 2 − 1) × 100 s without errors', async () => {
    const { result } = await askRun('result { partial results { design errorLevel completion { values } } }');
    expect(result.partial).toBe(false);
    expect(result.results[0]).toEqual({
      design: 'line',
      errorLevel: 0,
      completion: { values: [1100, 1100, 1100, 1100] },
    });
  });

  test('the typed fields hold all of a local run, and its money, on a plant of three bands', async () => {
    const file = exampleScenario('three-bands');
    const id = await planner.finishedRun(
      await planner.createScenario(file),
      'replications: 3, seed: 9007199254740991',
    );
    const scenario = parseScenario({
      ...file,
      experiment: { ...file.experiment, replications: 3, seed: 9007199254740991 },
    });
    const expected = runExperiment(scenario);

    const run = await askRun(
      `content result ${everythingIn('RunResult')} appraisal ${everythingIn('Appraisal')}`,
      id,
    );
    expect(run.content).toEqual(scenario);
    expect(run.result).toEqual(asJson(expected));
    expect(run.appraisal).not.toBeNull();
    expect(run.appraisal).toEqual(asJson(appraise(scenario, expected)));
  });

  test('each replication can be paged through, with every measure', async () => {
    const simulator = createSimulator(local);
    const found = [];
    for (let after = ''; after !== null;) {
      const selection = `replicationResults(first: 5, after: "${after}") ${everythingIn('ReplicationResultPage')}`;
      const page = (await askRun(selection)).replicationResults;
      expect(page.totalCount).toBe(16);
      found.push(...page.nodes);
      after = page.nextCursor;
    }
    expect(found).toEqual(asJson(listReplications(local).map((key) => simulator.replicate(key))));

    const one = await askRun(
      'replicationResults(design: "flex", errorLevel: 0) { nodes { design errorLevel replication } }',
    );
    expect(one.replicationResults.nodes).toEqual(
      [1, 2, 3, 4].map((replication) => ({ design: 'flex', errorLevel: 0, replication })),
    );
  });

  test('a repeat keeps the version and the seed, and a new sample only the version', async () => {
    const id = await planner.createScenario();
    const first = await planner.finishedRun(id, 'seed: 7');
    const save = `mutation ($content: JSON!) { saveScenario(id: "${id}", baseVersion: 1, content: $content) { __typename } }`;
    await planner.ask(save, { content: smallLine({ cycleTime: 90 }) });

    const repeat = await planner.ask(`mutation { repeatRun(id: "${first}") { id seed version { number } } }`);
    const fresh = await planner.ask(
      `mutation { repeatRun(id: "${first}", newSample: true) { seed version { number } } }`,
    );
    await planner.follow(repeat.id);
    const numbers = `result ${everythingIn('RunResult')}`;
    expect(await askRun(numbers, repeat.id)).toEqual(await askRun(numbers, first));
    expect([repeat.seed, repeat.version.number, fresh.version.number]).toEqual([7, 1, 1]);
    expect(fresh.seed).not.toBe(7);
  });

  test('a request that is sent twice with one key starts one run', async () => {
    const [a, b] = await Promise.all([1, 2].map(() => planner.startRun(scenarioId, 'key: "once"')));
    expect(a).toBe(b);
  });
});

describe('traces', () => {
  const carsOf = async (args: string) =>
    (await askRun(`trace(design: "line", ${args}) { cars { car } }`)).trace.cars.map(({ car }) => car);

  test('a window keeps the cars that are on the belt in it', async () => {
    // Car n is on the belt from (n − 1) × 100 s to (n + 1) × 100 s.
    expect(await carsOf('from: 350, to: 450')).toEqual([3, 4, 5]);
    expect(await carsOf('from: 350, to: 450, cars: [1, 4]')).toEqual([4]);
    expect(await carsOf('from: 2000')).toEqual([]);
  });

  test('one car comes with its tasks', async () => {
    const { trace } = await askRun('trace(design: "line", cars: [3]) { bands { tasks { task start end } } }');
    expect(trace.bands[0].tasks).toEqual([
      { task: 'seal', start: 200, end: 240 },
      { task: 'glass', start: 300, end: 325 },
    ]);
  });

  test("a whole trace is the engine's", async () => {
    const { trace } = await askRun(
      `trace(design: "flex", errorLevel: 1, replication: 2) ${everythingIn('Trace')}`,
    );
    expect(trace).toMatchObject(
      asJson(createSimulator(local).trace({ design: 'flex', errorLevel: 1, replication: 2 })),
    );
  });

  test.each([
    ['design: "other"', 'no design "other"'],
    ['design: "line", errorLevel: 3', 'no error level 3'],
    ['design: "line", replication: 5', 'from 1 to 4'],
    ['design: "line", cars: [11]', 'from 1 to 10'],
    ['design: "line", from: 2, to: 1', '"from" is after "to"'],
  ])('%s is refused', async (args, cause) => {
    expect(await planner.refusal(`{ run(id: "${runId}") { trace(${args}) { seed } } }`)).toContain(cause);
  });
});

describe('comparisons', () => {
  const compare = (...entries: [string, string][]) =>
    planner.ask(
      `query ($entries: [ComparedDesignInput!]!) { compareRuns(entries: $entries) {
        entries { method sameCars differences { text } run { team { id } } design { id } }
        rankings { errorLevel rows { entry saving { mean ci95 } completion { values } } }
        warnings
      } }`,
      { entries: entries.map(([runId, design]) => ({ runId, design })) },
    );

  test("another team's run on the same cars and errors is paired", async () => {
    const other = await api.person();
    const theirs = await other.createScenario(smallLine({ cycleTime: 80 }));
    const theirRun = await other.finishedRun(theirs);
    await other.share(theirs, planner.teamId);

    const { entries, rankings, warnings } = await compare([runId, 'line'], [theirRun, 'line']);
    expect(entries[1]).toMatchObject({
      method: 'PAIRED',
      sameCars: true,
      run: { team: { id: other.teamId } },
    });
    expect(entries[1].differences).toEqual([{ text: 'cycle time 100 → 80 s' }]);
    expect(rankings[0].rows.map(({ entry }) => entry)).toEqual([1, 0]);
    expect(rankings[0].rows[0].saving.mean).toBeCloseTo(0.2, 12);
    expect(warnings).toEqual([]);
  });

  test("another seed gets Welch's interval, and other cars a warning", async () => {
    const reseeded = await planner.finishedRun(scenarioId, 'seed: 2');
    const longer = await planner.finishedRun(await planner.createScenario(smallLine({ cars: 12 })));
    const { entries, warnings } = await compare([runId, 'line'], [reseeded, 'line'], [longer, 'line']);
    expect(entries.map(({ method }) => method)).toEqual([null, 'WELCH', 'WELCH']);
    expect(entries[1].differences).toEqual([{ text: 'seed 1 → 2' }]);
    expect(entries[2]).toMatchObject({ sameCars: false, differences: [{ text: 'cars 10 → 12' }] });
    expect(warnings).toHaveLength(1);
  });

  test('a saved comparison hides the runs that are no longer shared', async () => {
    const other = await api.person();
    const theirs = await other.createScenario();
    const theirRun = await other.finishedRun(theirs);
    const shareId = await other.share(theirs, planner.teamId);
    const entries = `[{ runId: "${runId}", design: "line" }, { runId: "${theirRun}", design: "flex" }]`;
    const saved = await planner.ask(
      `mutation { saveComparison(name: "Both", entries: ${entries}) { id hiddenEntries } }`,
    );
    expect(saved.hiddenEntries).toBe(0);

    await other.ask(`mutation { removeShare(id: "${shareId}") }`);
    expect(
      await planner.ask(`{ savedComparison(id: "${saved.id}") { entries { runId } hiddenEntries } }`),
    ).toEqual({
      entries: [{ runId }],
      hiddenEntries: 1,
    });
  });
});

describe('downloads', () => {
  test("a run's JSON is the local one, and a scenario's file is what was saved", async () => {
    expect(await (await planner.get(`/download/runs/${runId}.json`)).text()).toBe(
      `${JSON.stringify(runExperiment(local))}\n`,
    );
    expect(await (await planner.get(`/download/scenarios/${scenarioId}.json`)).json()).toEqual(smallLine());
  });

  test('the CSV has a row for each replication, and the workbooks are zip files', async () => {
    const csv = await (await planner.get(`/download/runs/${runId}.csv`)).text();
    expect(csv.trim().split('\r\n')).toHaveLength(1 + 16);
    for (const path of [`runs/${runId}.xlsx`, `comparison.xlsx?entry=${runId}:line&entry=${runId}:flex`]) {
      expect((await (await planner.get(`/download/${path}`)).text()).slice(0, 2)).toBe('PK');
    }
  });

  test('a name stays text in a header and in the report', async () => {
    const id = await planner.createScenario(smallLine({ name: '<b>Tür"\r\nX: ../1\0' }));
    const file = await planner.get(`/download/scenarios/${id}.json`);
    expect(decodeURIComponent(file.headers.get('content-disposition'))).toMatch(
      /^attachment; .*b-Tür-X-1\.json/,
    );

    const report = await planner.get(`/download/runs/${await planner.finishedRun(id)}.html`);
    expect(report.headers.get('content-security-policy')).toContain("default-src 'none'");
    const html = await report.text();
    expect(html).toContain('Tür');
    expect(html).not.toContain('<b>Tür');
  });

  test.each([
    'runs/RUN.html?level=9',
    'scenarios/SCENARIO.json?version=x',
    'comparison.csv',
    'comparison.csv?entry=RUN',
  ])('%s is refused', async (path) => {
    const response = await planner.get(
      `/download/${path.replace('RUN', runId).replace('SCENARIO', scenarioId)}`,
    );
    expect(response.status).toBe(400);
  });
});
