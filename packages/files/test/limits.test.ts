import { LIMITS } from '@overtakt/engine';
import { unzipSync, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { IMPORT_LIMITS } from '../src/index.js';
import { DOOR_LINE, importOne, readCars, readStops, refusalOf, text, workbook } from './support/files.js';

// The same code with smaller numbers, so that both sides of each limit are tried without gigabytes of files.
vi.mock('../src/limits.js', async (original) => ({
  IMPORT_LIMITS: {
    ...(await original()).IMPORT_LIMITS,
    fileBytes: 2 ** 20,
    unpackedBytes: 2 ** 21,
    rows: 3000,
    cells: 50_000,
  },
}));

const TABLE = 'id,time\na,5\n';
const ROWS = [
  ['id', 'time'],
  ['a', 5],
];
const PARTS = unzipSync(workbook({ ROWS }).bytes);
const packed = (more) => ({ name: 'book.xlsx', bytes: zipSync({ ...PARTS, ...more }) });
const padding = (size) => ({
  'xl/padding.xml': new Uint8Array(size - Object.values(PARTS).reduce((sum, { length }) => sum + length, 0)),
});
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const FILES_OF_SIZE = [
  ['fileBytes', 'text', (size) => `${TABLE}${`${' '.repeat(999)}\n`.repeat(1000)}`.padEnd(size, '\n')],
  ['unpackedBytes', 'workbook', (size) => packed(padding(size))],
  [
    'workbookParts',
    'workbook',
    (size) =>
      packed(
        Object.fromEntries(
          times(size - Object.keys(PARTS).length, (index) => [`${index}.png`, new Uint8Array()]),
        ),
      ),
  ],
  ['rows', 'text', (size) => `${TABLE}${'\n'.repeat(size - 3)}b,5\n`],
  ['rows', 'workbook', (size) => workbook({ Tasks: [...ROWS, ...times(size - 3, () => []), ['b', 5]] })],
  ['columns', 'text', (size) => `id,time${','.repeat(size - 2)}x\na,5\n`],
  [
    'columns',
    'workbook',
    (size) => workbook({ Tasks: [[...ROWS[0], ...times(size - 3, () => null), 'x'], ROWS[1]] }),
  ],
  [
    'cells',
    'text',
    (size) => `${TABLE}${`${','.repeat(99)}\n`.repeat(499)}${','.repeat(size - 4 - 49_900 - 1)}\n`,
  ],
  ['cellLength', 'text', (size) => `id,time,remark\na,5,${'x'.repeat(size)}\n`],
  ['files', 'import', (size) => [TABLE, ...times(size - 1, () => ({ ...text('from,to\n'), kind: 'arcs' }))]],
];

test.each(FILES_OF_SIZE)('the limit on %s, in a %s', async (limit, _, fileOfSize) => {
  expect((await importOne(fileOfSize(IMPORT_LIMITS[limit]))).scenario.product.tasks[0].id).toBe('a');
  expect(await refusalOf(importOne(fileOfSize(IMPORT_LIMITS[limit] + 1)))).toMatchObject({
    code: 'too-large',
  });
});

test('a workbook that understates its unpacked size is not unpacked', async () => {
  const file = packed(padding(4 * IMPORT_LIMITS.unpackedBytes));
  const archive = Buffer.from(file.bytes.buffer);
  // The size stands 22 bytes before the name in the directory, and 8 before it at the part itself.
  archive.writeUInt32LE(100, archive.lastIndexOf('xl/padding.xml') - 22);
  archive.writeUInt32LE(100, archive.indexOf('xl/padding.xml') - 8);
  expect((await refusalOf(importOne(file))).reason).toContain('damaged');
});

test('a link over a whole sheet costs nothing', async () => {
  const name = 'xl/worksheets/sheet1.xml';
  const link = '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  const file = packed({
    [name]: Buffer.from(Buffer.from(PARTS[name]).toString().replace('</sheetData>', link)),
  });
  expect((await importOne(file)).scenario.product.tasks).toHaveLength(1);
});

test("the engine's limits on causes and options", async () => {
  const log = (count) => `cause,minutes\n${times(count, (index) => `Fault ${index},1\n`).join('')}`;
  expect(Object.keys(await readStops(log(LIMITS.errorKinds)))).toHaveLength(LIMITS.errorKinds);
  expect(await refusalOf(readStops(log(LIMITS.errorKinds + 1)))).toMatchObject({
    code: 'too-large',
    row: LIMITS.errorKinds + 2,
  });

  const orders = (count) =>
    `car,options\n0,sunroof\n${times(count - 1, (index) => `${index + 1},o${index}\n`).join('')}`;
  expect(await readCars(orders(LIMITS.options))).toHaveLength(LIMITS.options);
  expect(await refusalOf(readCars(orders(LIMITS.options + 1)))).toMatchObject({ code: 'too-large' });
  expect(
    await refusalOf(importOne(`sunroof,quantity\n1,${LIMITS.cars + 1}\n`, { into: DOOR_LINE })),
  ).toMatchObject({ code: 'too-large' });
});
