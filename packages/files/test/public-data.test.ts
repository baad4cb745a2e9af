import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { previewFiles } from '../src/index.js';
import { DOOR_LINE, importOne, readProduct, readStops, refusalOf } from './support/files.js';

const DATA = new URL('../../../../shared/data/', import.meta.url);
if (!existsSync(DATA)) console.warn('Skipping the public files: there is no ../shared/data.');

const open = (name, options) => ({ name, bytes: readFileSync(new URL(name, DATA)), options });
const sum = (values) => values.reduce((a, b) => a + b, 0);

// The right answers are those of the data's own README.
describe.skipIf(!existsSync(DATA))('public files', () => {
  const columns = ['id', 'predecessors', 'successors', 'duration'].map((role, index) => ({
    role,
    column: `#${index + 1}`,
  }));

  test.each([
    ['train-seat.csv', 34, 1193],
    ['motorcycle.xlsx', 55, 3136],
    ['korean-headers.xlsx', 21, 150 * 60],
    ['metal-part.csv', 10, 39],
    ['stochastic-noheader.txt', 14, 173, { columns }],
  ])('%s has %d tasks of %d s', async (name, count, total, options) => {
    const { seconds } = await readProduct(open(`task-tables/${name}`, options));
    expect([seconds.length, sum(seconds)]).toEqual([count, total]);
  });

  test.each([
    ['garment-blocks.txt', 'only one column'],
    ['stochastic-noheader.txt', 'no header row'],
  ])('%s is refused', async (name, reason) => {
    expect((await refusalOf(importOne(open(`task-tables/${name}`)))).reason).toContain(reason);
  });

  test('the downtime log', async () => {
    const causes = Object.values(await readStops(open('downtime/paradas.csv')));
    expect([causes.flat().length, causes.length, sum(causes.flat()) / 60]).toEqual([749, 5, 39_613]);
  });

  test('the order list', async () => {
    const { cars, product } = (await importOne(open('orders/renault-vehicles.txt'), { into: DOOR_LINE }))
      .scenario;
    expect([cars.sequence.length, product.options.length - DOOR_LINE.product.options.length]).toEqual([
      1274, 13,
    ]);
  });

  test.each(['balancing/scholl/', 'balancing/otto/'])(
    'each instance in %s has the tasks and arcs that it lists',
    async (folder) => {
      for (const name of readdirSync(new URL(folder, DATA)).filter((entry) => entry !== 'optima.csv')) {
        const file = open(folder + name);
        const body = file.bytes.toString('latin1').replace(/-1,-1[^]*|<order strength>[^<]*/, '');
        const [{ totals }] = await previewFiles([file]);
        const read = Object.fromEntries(totals.map(({ label, value }) => [label, value]));
        expect(read, name).toMatchObject({
          Tasks: Number(/\d+/.exec(body)[0]),
          Constraints: new Set(body.match(/\d+,\d+/g)).size,
        });
      }
    },
  );
});
