import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { importOne, readProduct, readStops, refusalOf, warningsOf, workbook } from './support/files.js';

const DAY = 86_400;
const TASKS = [
  ['Id', 'Time (s)', 'Predecessors'],
  [1, 30],
  [2, 90, 1],
];
const secondsOf = async (header, cell, options) =>
  (
    await readProduct(
      workbook(
        {
          Tasks: [
            ['Id', header],
            ['a', cell],
          ],
        },
        options,
      ),
    )
  ).seconds[0];

test.each([
  ['Time', { v: 90 / DAY, z: 'mm:ss' }, 90],
  ['Time (min)', { v: 90 / DAY, z: 'h:mm:ss' }, 90],
  ['Time', { v: 1.5, z: '[h]:mm:ss' }, 129_600],
  ['Time (mm:ss)', { v: 5400 / DAY, z: 'h:mm' }, 90],
  ['Time', { v: 1.5, z: '0.0 "min"' }, 90],
  ['Time (min)', { v: 1.5, f: '3/2' }, 90],
  ['Time', { v: 1234, z: '#,##0' }, 1234],
  ['Time', 1.234, 1.234],
  ['Time', '12,5', 12.5],
])('under %s, the cell %j is %d s', async (header, cell, seconds) => {
  expect(await secondsOf(header, cell)).toBe(seconds);
});

test.each([
  [{ t: 'e', v: 0x07 }, /sheet "Tasks", row 2, cell B2.*#DIV\/0!/],
  [{ f: 'C2*60' }, /B2.*formula that was saved without its result/],
  [{ v: 46_143, z: 'd-mmm' }, /B2.*is a date/],
])('refuses the duration %j', async (cell, message) => {
  expect((await refusalOf(secondsOf('Time', cell))).message).toMatch(message);
});

test('leaves out a total, also one that was never calculated', async () => {
  expect(
    (await readProduct(workbook({ Tasks: [...TASKS, ['Total', { f: 'SUM(B2:B3)' }]] }))).seconds,
  ).toEqual([30, 90]);
});

test('finds the tasks and the arcs among other sheets', async () => {
  const book = workbook({
    Notes: [['Time study of the door line'], ['Revision', 3]],
    Precedence: [
      ['From', 'To', 'Type', 'Lag (min)'],
      ['a', 'b', 'delay', 2],
      ['b', 'c', 'immediate'],
    ],
    Tasks: [
      ['Id', 'Time (s)'],
      ['a', 5],
      ['b', 6],
      ['c', 7],
    ],
    Stops: [
      ['Cause', 'Minutes'],
      ['Jam', 4],
    ],
  });
  expect((await importOne(book)).scenario.product.constraints).toEqual([
    { type: 'delay', from: 'a', to: 'b', delay: 120 },
    { type: 'immediate', from: 'b', to: 'c' },
  ]);
  expect(await readStops(book)).toEqual({ Jam: [240] });
});

test('asks which of two task sheets to read, unless one is hidden', async () => {
  const sheets = { Old: TASKS.slice(0, 2), New: TASKS };
  expect((await refusalOf(importOne(workbook(sheets)))).message).toMatch(/"Old", "New".*--sheet/);
  expect((await readProduct(workbook(sheets, { sheet: 'new' }))).ids).toEqual(['1', '2']);
  const hideOld = (book) => (book.Workbook = { Sheets: [{ Hidden: 1 }, {}] });
  expect((await readProduct(workbook(sheets, {}, hideOld))).ids).toEqual(['1', '2']);
});

test('gives a merged station to each of its tasks', async () => {
  const rows = [
    ['Station', 'Id', 'Time'],
    [1, 'a', 5],
    [null, 'b', 5],
    [3, 'c', 5],
  ];
  const merge = (book) => (book.Sheets.Tasks['!merges'] = [{ s: { r: 1, c: 0 }, e: { r: 2, c: 0 } }]);
  const { tasks } = (await importOne(workbook({ Tasks: rows }, {}, merge))).scenario.product;
  expect(tasks.map(({ station }) => station)).toEqual([1, 1, 3]);
});

test('undoes what a decimal comma did to a list of predecessors, where it can', async () => {
  const rows = (cell) => ({
    Tasks: [
      ['Id', 'Time', 'Pred'],
      [1, 5],
      [2, 5],
      [3, 5],
      [10, 5],
      [11, 5, cell],
    ],
  });
  const imported = await importOne(workbook(rows(2.3)));
  expect(imported.scenario.product.constraints.map(({ from }) => from)).toEqual(['2', '3']);
  expect(warningsOf(imported)).toContain('2.3');
  expect((await refusalOf(importOne(workbook(rows(2.1))))).message).toMatch(/C6.*2,1 or 2,10/);
});

test('reads date and time cells across midnight', async () => {
  const time = (hours) => ({ v: hours / 24, z: 'h:mm' });
  const date = (days) => ({ v: days, z: 'yyyy-mm-dd hh:mm' });
  const logs = [
    [
      ['Start', 'End', 'Cause'],
      [date(46_053 + 23.5 / 24), date(46_054 + 0.25 / 24), 'Jam'],
    ],
    [
      ['Date', 'Start', 'End', 'Cause'],
      [date(46_053), time(23.5), time(0.25), 'Jam'],
    ],
    [
      ['Start date', 'Start time', 'End date', 'End time', 'Cause'],
      [date(46_053), time(23.5), date(46_054), time(0.25), 'Jam'],
    ],
  ];
  for (const Log of logs) expect(await readStops(workbook({ Log }))).toEqual({ Jam: [2700] });
});

test('names what else a file is', async () => {
  const reasonFor = async (bytes) => (await refusalOf(importOne({ name: 'book.xlsx', bytes }))).reason;
  expect(await reasonFor(workbook({ TASKS }).bytes.slice(0, 900))).toContain('damaged');
  expect(await reasonFor(zipSync({ 'content.xml': strToU8('<a/>') }))).toContain('not an .xlsx workbook');
  expect(await reasonFor(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0))).toContain('.xls');
});
