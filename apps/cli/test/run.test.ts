import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSimulator, ENGINE_VERSION, parseScenario, runExperiment } from '@overtakt/engine';
import { exampleScenario } from '@overtakt/examples';
import { afterAll, describe, expect, test } from 'vitest';
import { launch, outputOf } from './support/processes.js';

const cwd = mkdtempSync(join(tmpdir(), 'overtakt-run-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function save(name, content) {
  writeFileSync(
    join(cwd, name),
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 1),
  );
  return name;
}
const overtakt = (line) => outputOf(line.split(' '), { cwd });
const attempt = (line) => launch(line.split(' '), { cwd }).ended;

const door = exampleScenario('door-line');
const thesis = exampleScenario('thesis');
save('door.json', door);

describe('run', () => {
  test('leads with the seed and the answer, then the table and where the time went', async () => {
    const text = await overtakt('run door.json');
    expect(text).toMatch(
      /^Door line: .*seed 1\n\nAt error level 1, Flexible band makes 60 cars in [\d.]+% less time/,
    );
    expect(text).toMatch(/Completion by error level[^]*Belt time[^]*Agent time[^]*synthetic/);
  });

  test('prints one JSON value with the fixed names, and nulls for one replication', async () => {
    const { stdout, stderr } = await attempt('run door.json --json --replications 1 --levels 0 --seed 5');
    const { results, comparisons } = JSON.parse(stdout);
    expect(results[0]).toMatchObject({
      design: 'line',
      errorLevel: 0,
      completion: { mean: 6200, sd: null, ci95: null, values: [6200] },
      errorsStruck: { mean: 0 },
    });
    expect(comparisons).toMatchObject([
      { design: 'flex', baseline: 'line', saving: { mean: 1 - 6140 / 6200 } },
    ]);
    expect(stderr).toMatch(/Seed 5/);
  });

  test("gives the library's numbers on any number of threads", async () => {
    const study = {
      ...thesis,
      costs: undefined,
      experiment: { replications: 3, errorLevels: [0, 0.5, 1, 2] },
    };
    const outputs = await Promise.all(
      [1, 3].map((threads) => overtakt(`run ${save('study.json', study)} --json --threads ${threads}`)),
    );
    expect(outputs[1]).toBe(outputs[0]);
    expect(JSON.parse(outputs[0])).toEqual(runExperiment(parseScenario(study)));
  });

  test('--csv has a row for each replication', async () => {
    expect((await overtakt('run door.json --csv --replications 4')).split('\r\n')).toHaveLength(
      1 + 2 * 3 * 4,
    );
  });

  test('--csv has a byte-order mark only where Excel needs one', async () => {
    const german = save('german.json', { ...door, designs: [{ ...door.designs[0], name: 'Türen' }] });
    const outputs = await Promise.all(['door.json', german].map((name) => attempt(`run ${name} --csv`)));
    expect(outputs.map(({ stdout }) => stdout[0])).toEqual(['D', '\uFEFF']);
  });

  test('writes its report even if nobody reads its output', async () => {
    const { child, ended } = launch(['run', 'door.json', '--report', 'door.html'], { cwd });
    child.stdout.destroy();
    expect((await ended).status).toBe(0);
    expect(readFileSync(join(cwd, 'door.html'), 'utf8')).toMatch(/Door line[^]*<\/html>/);
  });

  test('Ctrl-C ends a long run once it shows progress', async () => {
    const { child, ended } = launch(['run', save('long.json', thesis), '--replications', '10000'], { cwd });
    child.stderr.once('data', () => child.kill('SIGINT'));
    expect((await ended).stderr).toMatch(/\d+\/140000 replications/);
    expect(child.signalCode).toBe('SIGINT');
  });

  test('a name cannot steer the terminal', async () => {
    expect(await overtakt(`run ${save('escape.json', { ...door, name: 'A\u001b[2JB' })}`)).toContain(
      'A\\u001b[2JB',
    );
  });
});

test('trace prints the first level and replication in full', async () => {
  const long = { ...door, cars: { count: 400 } };
  const request = { design: 'flex', errorLevel: 0, replication: 1 };
  const printed = JSON.parse(await overtakt(`trace ${save('long-door.json', long)} --design flex --json`));
  expect(printed).toEqual(createSimulator(parseScenario(long)).trace(request));
  expect(await overtakt('trace door.json --design line --cars 1')).toMatch(
    /1 +glass +160.000 +200.000 +2\/inside, 2\/outside/,
  );
});

test.each([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a scenario saved with %s reads as a clean one', async (_, encode) => {
  const name = save(
    'saved.json',
    encode(JSON.stringify({ ...door, name: 'Türlinie für Köln' }, null, 1).replaceAll('\n', '\r\n')),
  );
  const { scenario, results } = JSON.parse(await overtakt(`run ${name} --json --levels 0`));
  expect([scenario, results[0].completion.mean]).toEqual(['Türlinie für Köln', 6200]);
});

test.each([
  ['run missing.json', /missing.json: there is no such file/],
  ['check .', /this is a folder/],
  [`check ${save('broken.json', '{\n "format": 1,,\n}')}`, /broken.json:2:14: not valid JSON/],
  [
    `run ${save('typos.json', { ...door, nmae: 'x', cars: { count: 0 } })} --json`,
    /typos.json:\d+:\d+: nmae: .*\ntypos.json:\d+:\d+: cars.count/,
  ],
  ['trace door.json --design none --json', /door.json: designs: there is no design "none"; .*"line", "flex"/],
  ['trace door.json --design line --level 5000', /past the limit/],
  ['trace door.json', /--design/],
  ['run door.json --threads 0', /--threads.*whole number from 1/],
  ['run door.json --report door.json', /must end in .html/],
  ['example none', /no example "none".*thesis/],
  ['simulate door.json', /unknown command/],
])('`%s` exits with 2 and says why', async (line, cause) => {
  const { status, stdout, stderr } = await attempt(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('an example can be printed and checked', async () => {
  expect(await overtakt('example')).toMatch(/door-line[^]*thesis/);
  expect(await overtakt(`check ${save('printed.json', await overtakt('example door-line'))}`)).toMatch(
    /valid: 8 tasks/,
  );
});

test("--version is the engine's", async () => {
  expect(await overtakt('--version')).toBe(ENGINE_VERSION);
});
