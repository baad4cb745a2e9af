import { utils } from '@e965/xlsx';
import { LIMITS } from '@overtakt/engine';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { IMPORT_LIMITS, previewFiles } from '../src/index.js';
import { DOOR_LINE, importOne, readCars, readStops, refusalOf, text, workbook } from './support/files.js';

// Sizes that take gigabytes are made smaller, unless THOROUGH is set.
vi.mock('../src/limits.js', async (original) => ({
  IMPORT_LIMITS: {
    ...(await original()).IMPORT_LIMITS,
    ...(!process.env.THOROUGH && { fileBytes: 2 ** 20, unpackedBytes: 2 ** 21, rows: 3000, cells: 50_000 }),
  },
}));
if (process.env.THOROUGH) vi.setConfig({ testTimeout: 900_000 });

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

/** `size` as a sum of parts of `each`, and what is left. */
const partsOf = (size, each) => times(Math.ceil(size / each), (index) => Math.min(each, size - index * each));

/** The tasks, and further sheets whose rows are given as XML. */
function withSheets(sheets: string[]) {
  const parts = unzipSync(workbook({ ROWS, ...sheets.map(() => [['x']]) }).bytes);
  // Sheets with numbers for names come first.
  sheets.forEach((xml, index) => {
    parts[`xl/worksheets/sheet${index + 1}.xml`] = Buffer.from(`<worksheet>${xml}</worksheet>`);
  });
  return { name: 'book.xlsx', bytes: zipSync(parts), options: { sheet: 'ROWS' } };
}

/** Rows with one cell each, in their last column. */
function rowsOfWidths(widths: number[]) {
  const rows = widths.map(
    (width, r) => `<row r="${r + 1}"><c r="${utils.encode_cell({ r, c: width - 1 })}"><v>1</v></c></row>`,
  );
  return `<sheetData>${rows.join('')}</sheetData>`;
}

/** For each limit, what its refusal counts in, and imports of a given size in that respect. */
const CASES = {
  fileBytes: [
    'MiB',
    {
      text: (size) =>
        TABLE +
        partsOf(size - TABLE.length, 1000)
          .map((length) => '\n'.padStart(length))
          .join(''),
    },
  ],
  unpackedBytes: ['MiB', { workbook: (size) => packed(padding(size)) }],
  workbookParts: [
    'parts',
    {
      workbook: (size) =>
        packed(
          Object.fromEntries(
            times(size - Object.keys(PARTS).length, (index) => [`${index}.png`, new Uint8Array()]),
          ),
        ),
    },
  ],
  rows: [
    'rows',
    {
      text: (size) => `${TABLE}${'\n'.repeat(size - 3)}b,5\n`,
      workbook: (size) =>
        withSheets([`<sheetData><row r="${size}"><c r="A${size}"><v>1</v></c></row></sheetData>`]),
    },
  ],
  columns: [
    'columns',
    {
      text: (size) => `id,time${','.repeat(size - 2)}x\na,5\n`,
      workbook: (size) => workbook({ Tasks: [[...ROWS[0], ...times(size - 3, () => null), 'x'], ROWS[1]] }),
    },
  ],
  cells: [
    'cells',
    {
      text: (size) =>
        TABLE +
        partsOf(size - 4, 100)
          .map((width) => `${','.repeat(width - 1)}\n`)
          .join(''),
      'workbook of several sheets': (size) =>
        withSheets(
          partsOf(size - 4, IMPORT_LIMITS.cells / 4).map((cells) => rowsOfWidths(partsOf(cells, 2000))),
        ),
      'workbook whose rows a merged cell widens'(size) {
        // The cell in column ALL, the thousandth, is merged down over rows of one cell.
        const widths = partsOf(size - 4, 1000);
        const merged = `<mergeCells><mergeCell ref="ALL1:ALL${widths.length - 1}"/></mergeCells>`;
        return withSheets([rowsOfWidths(widths.fill(1, 1, -1)) + merged]);
      },
    },
  ],
  cellLength: [
    'characters',
    {
      text: (size) => `id,time,remark\na,5,${'x'.repeat(size)}\n`,
      workbook: (size) =>
        withSheets([
          `<sheetData><row r="1"><c r="A1" t="str"><v>${'x'.repeat(size)}</v></c></row></sheetData>`,
        ]),
    },
  ],
  files: [
    'files',
    {
      'list of files': (size) => [TABLE, ...times(size - 1, () => ({ ...text('from,to\n'), kind: 'arcs' }))],
    },
  ],
};

describe.each(Object.entries(IMPORT_LIMITS))('the limit on %s', (name, limit) => {
  const [unit, imports] = CASES[name];

  test.each(Object.keys(imports))('in a %s', async (form) => {
    expect((await importOne(imports[form](limit))).scenario.product.tasks[0].id).toBe('a');
    const stated = (unit === 'MiB' ? limit / 2 ** 20 : limit).toLocaleString('en');
    expect(await refusalOf(importOne(imports[form](limit + 1)))).toMatchObject({
      code: 'too-large',
      reason: expect.stringContaining(`the limit of ${stated} ${unit}.`),
    });
  });
});

test('a preview leaves out no file', async () => {
  const files = (count) => times(count, () => text(TABLE));
  expect(await previewFiles(files(IMPORT_LIMITS.files))).toHaveLength(IMPORT_LIMITS.files);
  expect(await refusalOf(previewFiles(files(IMPORT_LIMITS.files + 1)))).toMatchObject({ code: 'too-large' });
});

test('a workbook that understates its unpacked size is not unpacked', async () => {
  const file = packed(padding(IMPORT_LIMITS.unpackedBytes + 2 ** 20));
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

test("the engine's limit on stations", async () => {
  const table = (count) => `id,time,station\n${times(count, (index) => `t${index},1,S${index}\n`).join('')}`;
  const [{ bands }] = (await importOne(table(LIMITS.stations))).scenario.designs;
  expect(bands[0].stations).toBe(LIMITS.stations);
  expect((await refusalOf(importOne(table(LIMITS.stations + 1)))).reason).toContain('1,000 stations');
});

describe.runIf(process.env.THOROUGH)("the engine's limit on", () => {
  const tasks = (count, predecessors) =>
    `id,time,station,predecessors\n${times(count, (index) => `t${index},1,1,${predecessors?.(index) ?? ''}\n`).join('')}`;

  test('tasks', async () => {
    expect((await importOne(tasks(LIMITS.tasks))).scenario.product.tasks).toHaveLength(LIMITS.tasks);
    expect((await refusalOf(importOne(tasks(LIMITS.tasks + 1)))).reason).toContain('100,000 tasks');
  });

  test('constraints', async () => {
    // Each of the later tasks follows up to all of the first hundred.
    const table = (size) => {
      const counts = partsOf(size, 100);
      return tasks(100 + counts.length, (index) =>
        times(counts[index - 100] ?? 0, (from) => `t${from}`).join(' '),
      );
    };
    const { constraints } = (await importOne(table(LIMITS.constraints))).scenario.product;
    expect(constraints).toHaveLength(LIMITS.constraints);
    expect((await refusalOf(importOne(table(LIMITS.constraints + 1)))).reason).toContain(
      '500,000 constraints',
    );
  });

  test('cars', async () => {
    expect(await readCars(`sunroof,quantity\n1,${LIMITS.cars}\n`)).toHaveLength(LIMITS.cars);
  });

  test('stops of one cause', async () => {
    const log = (count) => `cause,minutes\n${'Jam,1\n'.repeat(count)}`;
    const read = (count) => readStops(log(count), { cars: 10 * count });
    expect((await read(LIMITS.empiricalValues)).Jam).toHaveLength(LIMITS.empiricalValues);
    expect((await refusalOf(read(LIMITS.empiricalValues + 1))).reason).toMatch(/1,?000,?000/);
  });
});
