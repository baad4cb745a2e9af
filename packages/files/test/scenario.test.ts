import { footprintOf, parseScenario, runExperiment } from '@overtakt/engine';
import { expect, test } from 'vitest';
import { previewFiles } from '../src/index.js';
import { DOOR_LINE, importOne, refusalOf, text, warningsOf } from './support/files.js';

const CHAIN = 'id,time (s),pred\na,30,\nb,20,a\nc,40,b\nd,10,c\ne,50,d\n';
const stationsOf = ({ scenario }) => scenario.product.tasks.map(({ station }) => station);
const beltOf = ({ scenario }) => scenario.designs[0].bands[0];

test('balances a table without stations, and gives the flexible band the same agents and the same pace', async () => {
  const imported = await importOne(CHAIN, { cycleTime: 50 });
  expect(stationsOf(imported)).toEqual([1, 1, 2, 2, 3]);
  const scenario = parseScenario({ ...imported.scenario, experiment: {} });
  expect(scenario.designs.map((design) => footprintOf(scenario.product, design).agents)).toEqual([3, 3]);
  // 500 cars through 3 stations take 502 cycles.
  for (const { completion } of runExperiment(scenario).results)
    expect(completion.mean).toBeCloseTo(502 * 50, 2);
});

test("keeps the file's own stations, and says when one is overloaded", async () => {
  const table = 'id,time (s),station\na,30,10\nb,25,10\nc,40,20\n';
  const own = await importOne(table);
  expect(stationsOf(own)).toEqual([1, 1, 2]);
  expect(beltOf(own)).toMatchObject({ stations: 2, cycleTime: 55 });
  expect(warningsOf(await importOne(table, { cycleTime: 50 }))).toContain('needs 55 s');
  expect(beltOf(await importOne(table, { cycleTime: 95, rebalance: true })).stations).toBe(1);
});

test('counts the wait for another agent in the default cycle time', async () => {
  expect(
    beltOf(await importOne('id,time,pred,station,agent\na,30,,1,left\nb,25,a,1,right\n')).cycleTime,
  ).toBe(55);
});

test('balances around the stations that are given', async () => {
  const imported = await importOne('id,time,pred,station\na,30,,\nb,30,a,3\nc,30,b,\n', { cycleTime: 60 });
  expect(stationsOf(imported)[1]).toBe(3);
  expect(imported.scenario.product.tasks[1].fixed).toBeUndefined();
});

test.each(['Cycle time (min),1.5\n\n' + CHAIN, 'Takt time: 90 s\n' + CHAIN, CHAIN + '\nTaktzeit,90\n'])(
  'finds the cycle time in %j',
  async (table) => {
    expect(beltOf(await importOne(table)).cycleTime).toBe(90);
  },
);

test('names a task that is longer than the cycle', async () => {
  expect((await refusalOf(importOne(CHAIN, { cycleTime: 45 }))).message).toMatch(/row 6.*"e".*--cycle-time/);
});

test('makes crews large enough for simultaneous tasks', async () => {
  const table =
    'id,time,station,agent\na,5,1,l\nb,5,1,r\nc,5,2,l\nd,5,3,l\n\nfrom,to,type\na,b,simultaneous\n';
  expect((await importOne(table)).scenario.designs[1].bands[0]).toMatchObject({ agents: 4, crew: 2 });
});

test('takes tasks, a log and orders at once', async () => {
  const files = [
    'id,time (s),options\na,30,\nb,20,sunroof\n',
    'cause,minutes\nJam,2\n',
    'car,Sunroof\n1,1\n2,0\n3,0\n4,0\n',
  ];
  const { scenario } = await importOne(files, { cycleTime: 50, cars: 10 });
  expect(scenario.product.options).toEqual([{ id: 'sunroof', takeRate: 0.25 }]);
  expect(scenario.cars.sequence).toHaveLength(4);
  expect(scenario.errors.perCar).toBe(0.1);
  expect(scenario.experiment.errorLevels).toEqual([0, 1, 2]);
});

test("adds arcs to a scenario, or replaces the scenario's product", async () => {
  const linked = await importOne('from,to\nseal,glass\n', { into: DOOR_LINE });
  expect(linked.scenario).toEqual({
    ...DOOR_LINE,
    product: { ...DOOR_LINE.product, constraints: [{ type: 'delay', from: 'seal', to: 'glass' }] },
  });
  const replaced = await importOne(CHAIN, { into: DOOR_LINE, cycleTime: 50 });
  expect(replaced.scenario).toMatchObject({ name: 'Door line', cars: { count: 10, interval: 50 } });
  expect(replaced.scenario.product.tasks).toHaveLength(5);
});

test('previews rows as they were understood, with totals', async () => {
  const [tasks, log] = await previewFiles([
    text('Nr;Zeit (min);Vorgänger\n1;0,5;-\n2;1,5;1\n'),
    text('cause,minutes\nJam,2\nLunch,30\nJam,1\n'),
  ]);
  expect(tasks.columns.map(({ role }) => role)).toEqual(['id', 'duration', 'predecessors']);
  expect([tasks.headings, ...tasks.rows]).toEqual([
    ['Id', 'Duration (s)', 'Predecessors'],
    ['1', '30', ''],
    ['2', '90', '1'],
  ]);
  expect(tasks.totals).toContainEqual({ label: 'Work in all', value: 120, unit: 's' });
  expect(log.causes).toEqual([
    { name: 'Lunch', stops: 1, seconds: 1800, plannedStops: 0, looksPlanned: true },
    { name: 'Jam', stops: 2, seconds: 180, plannedStops: 0, looksPlanned: false },
  ]);
});

test('previews the columns of a refused file, so that they can be corrected', async () => {
  const [preview] = await previewFiles([text('id,old time,new time\na,5,6\n')]);
  expect(preview.refusal).toMatchObject({ code: 'ambiguous', setting: 'columns' });
  expect(preview.columns.map(({ letter, samples }) => letter + samples[0])).toEqual(['Aa', 'B5', 'C6']);
});
