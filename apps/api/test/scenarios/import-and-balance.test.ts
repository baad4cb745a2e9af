import { beforeAll, describe, expect, test } from 'vitest';
import { useApi, type Client } from '../support/api.js';
import { smallLine } from '../support/lines.js';

const api = useApi();
let planner: Client;

beforeAll(async () => {
  planner = await api.person();
});

describe('import', () => {
  const upload = (name: string, text: string, encoding: BufferEncoding = 'utf8') => ({
    name,
    base64: Buffer.from(text, encoding).toString('base64'),
  });
  const tasks = upload(
    'tasks.csv',
    '\uFEFFTask;Duration (min);Predecessors\r\nseal;0,5;\r\nglass;1,25;seal\r\n',
    'utf16le',
  );
  const log = upload('stops.csv', 'Cause,Duration (s)\nMissing part,60\nMissing part,120\nScratch,30\n');

  const apply = (input: object) =>
    planner.ask(
      `mutation ($input: ApplyImportInput!) { applyImport(input: $input) {
        scenario { id latestVersion { number message content } } refusal { code file }
      } }`,
      { input },
    );
  const scenarioCount = async () => (await planner.ask('{ scenarios { totalCount } }')).totalCount;

  test('a preview says how each file would be read', async () => {
    const previews = await planner.ask(
      'mutation ($files: [ImportFileInput!]!) { previewImport(files: $files) { kind rowCount causes { name stops seconds } } }',
      { files: [{ ...tasks, sheet: null }, log] },
    );
    expect(previews).toMatchObject([
      { kind: 'TASKS', rowCount: 2 },
      { kind: 'LOG', rowCount: 3 },
    ]);
    expect(previews[1].causes).toContainEqual({ name: 'Missing part', stops: 2, seconds: 180 });
  });

  test('a table makes a scenario that runs, and a log makes its next version', async () => {
    const { scenario } = await apply({ files: [tasks], cycleTime: 80, name: null });
    expect(scenario.latestVersion.content.product.tasks).toMatchObject([
      { id: 'seal', duration: 30 },
      { id: 'glass', duration: 75 },
    ]);
    const { latestVersion } = (await apply({ files: [log], scenarioId: scenario.id, cars: 30 })).scenario;
    expect(latestVersion).toMatchObject({
      number: 2,
      message: 'Imported stops.csv',
      content: { errors: { perCar: 0.1 } },
    });
    await planner.finishedRun(scenario.id, 'replications: 2');
  });

  test('a refusal and a dry run store nothing', async () => {
    const before = await scenarioCount();
    const spoilt = upload('spoilt.csv', 'Task,Duration (s)\nseal,40\nglass,long\n');
    expect(await apply({ files: [spoilt] })).toMatchObject({
      scenario: null,
      refusal: { file: 'spoilt.csv' },
    });
    expect(await apply({ files: [tasks], dryRun: true })).toEqual({ scenario: null, refusal: null });
    expect(
      await planner.refusal('mutation { previewImport(files: [{ name: "a.csv", base64: "a,b" }]) { name } }'),
    ).toMatch(/not base64/);
    expect(await scenarioCount()).toBe(before);
  });
});

describe('balance', () => {
  const balance = `mutation ($input: BalanceInput!) { balanceScenario(input: $input) {
    ... on Balance { scenario bands { goal stations proven } }
    ... on InvalidScenario { faults { path } }
  } }`;
  const scenario = JSON.stringify(smallLine());

  test('tasks of 40 s and 25 s fit one station at 65 s, and need two at 64 s', async () => {
    const at = (cycleTime: number) => planner.ask(balance, { input: { scenario, cycleTime, band: null } });
    const tight = await at(65);
    expect(tight.bands).toEqual([{ goal: 'STATIONS', stations: 1, proven: true }]);
    expect(JSON.parse(tight.scenario).product.tasks.map(({ station }) => station)).toEqual([1, 1]);
    expect((await at(64)).bands[0].stations).toBe(2);
    expect((await at(30)).faults).toMatchObject([{ path: 'product.tasks[0].duration' }]);
  });

  test('rebalancing shows what an overloaded station costs', async () => {
    // Both tasks at station 1 hold the belt for 65 s a car; one at each station fits the cycle of 40 s.
    const file = smallLine({ cycleTime: 40 });
    file.product.tasks[1].station = 1;
    const runId = await planner.finishedRun(await planner.createScenario(file));
    const { improved, effects } = await planner.ask(
      `mutation { rebalanceBaseline(runId: "${runId}") { ... on Rebalance { improved effects { errorLevel savingByBalance { mean } } } } }`,
    );
    expect(improved).toBe(true);
    expect(effects.find(({ errorLevel }) => errorLevel === 0).savingByBalance.mean).toBeCloseTo(
      1 - (11 * 40) / (10 * 65 + 40),
      12,
    );
  });
});
