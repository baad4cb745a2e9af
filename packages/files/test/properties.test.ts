import { checkScenario } from '@overtakt/engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportTaskTable } from '../src/index.js';
import { importOne, readCars, readProduct, readStops, workbook } from './support/files.js';

const RUNS = { seed: 2016, numRuns: 100 };
const pick = (...values) => fc.constantFrom(...values);
const two = (value) => String(value).padStart(2, '0');
const clock = (seconds) =>
  `${two(Math.floor(seconds / 3600))}:${two(Math.floor(seconds / 60) % 60)}:${two(seconds % 60)}`;

const savings = fc.record({
  format: pick('csv', 'csv', 'csv', 'xlsx'),
  delimiter: pick(',', ';', '\t'),
  encoding: pick('utf-8', 'utf-8 with a mark', 'utf-16'),
  lineEnd: pick('\n', '\r\n'),
  quotesAll: fc.boolean(),
  declares: fc.boolean(),
  title: pick(
    [],
    [['Door line, week 12'], []],
    [
      ['Plant:', 'North'],
      ['Exported:', '2026-03-20'],
    ],
  ),
  margin: fc.nat(2),
  gap: fc.option(fc.nat(10)),
  shift: fc.nat(5),
  shouts: fc.boolean(),
});

/** The table as somebody might save it. */
function save([header, ...body], saving) {
  const turn = (row) => [
    ...row.slice(saving.shift % header.length),
    ...row.slice(0, saving.shift % header.length),
  ];
  const table = [header.map((name) => (saving.shouts ? name.toUpperCase() : name)), ...body].map(turn);
  if (saving.gap !== null) table.splice(1 + saving.gap, 0, []);
  const rows = [
    ...saving.title,
    ...table.map((row) => [...Array(row.length && saving.margin).fill(''), ...row]),
  ];
  if (saving.format === 'xlsx') return workbook({ Data: rows });

  const field = (cell) =>
    saving.quotesAll || /[",;\t]/.test(cell) ? `"${String(cell).replaceAll('"', '""')}"` : cell;
  const lines = rows.map((row) => row.map(field).join(saving.delimiter));
  const content = [...(saving.declares ? [`sep=${saving.delimiter}`] : []), ...lines, ''].join(
    saving.lineEnd,
  );
  const bytes = Buffer.from(
    saving.encoding === 'utf-8' ? content : `\ufeff${content}`,
    saving.encoding === 'utf-16' ? 'utf16le' : 'utf8',
  );
  return { name: 'table.csv', bytes };
}

/** Each writes a number of seconds that is a multiple of 3. */
const durationStyles = pick(
  { unit: ' (s)', write: (seconds) => seconds },
  { unit: ' [min]', write: (seconds) => seconds / 60 },
  { unit: ' in min', write: (seconds) => String(seconds / 60).replace('.', ',') },
  { unit: '', write: (seconds) => `${seconds} s` },
  { unit: '', write: (seconds) => `${Math.floor(seconds / 60)} min ${seconds % 60} s` },
  { unit: '', write: (seconds) => `${Math.floor(seconds / 60)}:${two(seconds % 60)}` },
  { unit: '', write: clock },
);
const seconds = fc.integer({ min: 1, max: 900 }).map((count) => 3 * count);
const names = pick(
  'Fit the seal',
  'Tür, links',
  'Check "time" switch',
  '安装车门',
  'Start; stop',
  'Total check',
  '',
);

test('a task table reads back, however it is written and saved', async () => {
  const tables = fc.record({
    tasks: fc.array(
      fc.record({
        seconds,
        name: names,
        links: fc.uniqueArray(fc.nat(20), { maxLength: 3 }),
        rank: fc.nat(),
      }),
      { minLength: 1, maxLength: 15 },
    ),
    idOf: pick(
      (at) => String(at + 1),
      (at) => `T${10 * at + 10}`,
      (at) => String.fromCharCode(65 + at),
    ),
    words: pick(
      ['Id', 'Name', 'Duration', 'Predecessors', 'Successors', 'Total'],
      ['Nr.', 'Bezeichnung', 'Dauer', 'Vorgänger', 'Nachfolger', 'Summe'],
      ['Tarea', 'Descripción', 'Tiempo', 'Predecesoras', 'Sucesoras', 'Total'],
      ['Tâche', 'Libellé', 'Durée', 'Antécédents', 'Successeurs', 'Total'],
    ),
    style: durationStyles,
    list: pick(
      ...[',', '; ', ' ', ' and '].map((between) => (ids) => ids.join(between)),
      (ids) => `[${ids.join(', ')}]`,
    ),
    none: pick('', '-', '0', 'None', 'n/a'),
    forward: fc.boolean(),
    hasTotal: fc.boolean(),
  });
  const readsBack = async ({ tasks, idOf, words, style, list, none, forward, hasTotal }, saving) => {
    const arcs = tasks.flatMap(({ links }, to) =>
      links.filter((from) => from < to).map((from) => [idOf(from), idOf(to)]),
    );
    const shuffled = tasks.map((task, at) => ({ ...task, id: idOf(at) })).sort((a, b) => a.rank - b.rank);
    const rows = shuffled.map(({ id, name, seconds }) => {
      const linked = arcs.filter((arc) => arc[forward ? 0 : 1] === id).map((arc) => arc[forward ? 1 : 0]);
      return [id, name, style.write(seconds), linked.length > 0 ? list(linked) : none];
    });
    if (hasTotal)
      rows.push([words[5], '', style.write(tasks.reduce((sum, task) => sum + task.seconds, 0)), '']);
    const file = save([[words[0], words[1], words[2] + style.unit, words[forward ? 4 : 3]], ...rows], saving);
    expect(await readProduct(file, { cycleTime: 100_000 })).toEqual({
      ids: shuffled.map(({ id }) => id),
      seconds: shuffled.map((task) => task.seconds),
      arcs: arcs.map((arc) => arc.join('>')).sort(),
    });
  };
  await fc.assert(fc.asyncProperty(tables, savings, readsBack), RUNS);
});

test('a downtime log reads back', async () => {
  const iso = (second) => new Date(Date.UTC(2026, 0, 30) + 1000 * second).toISOString();
  const instantStyles = pick(
    iso,
    (second) => iso(second).slice(11, 19),
    (second) => iso(second).replace(/(\d+)-(\d+)-(\d+)T(.{8}).*/, '$3.$2.$1 $4'),
  );
  const stops = fc.array(
    fc.record({
      seconds,
      start: fc.nat(300_000),
      cause: pick('Jam', 'Teil fehlt', 'Time out, station 2', 'Total power loss'),
    }),
    { minLength: 1, maxLength: 60 },
  );
  const readsBack = async (stops, style, instant, hasSpans, saving) => {
    const rows = hasSpans
      ? [
          ['Start', 'End', 'Reason'],
          ...stops.map(({ start, seconds, cause }) => [instant(start), instant(start + seconds), cause]),
        ]
      : [
          ['Date', 'Ursache', `Dauer${style.unit}`],
          ...stops.map(({ start, seconds, cause }) => [iso(start).slice(0, 10), cause, style.write(seconds)]),
        ];
    const expected = {};
    for (const { cause, seconds } of stops) (expected[cause] ??= []).push(seconds);
    expect(await readStops(save(rows, saving))).toEqual(expected);
  };
  await fc.assert(
    fc.asyncProperty(stops, durationStyles, instantStyles, fc.boolean(), savings, readsBack),
    RUNS,
  );
});

test('an order list reads back', async () => {
  const OPTIONS = ['hitch', 'nav', 'sunroof'];
  const flags = pick(['1', '0'], ['yes', 'no'], ['x', ''], ['TRUE', 'FALSE'], ['ja', 'nein'], undefined);
  const readsBack = async (cars, words, between, saving) => {
    const cells = (car) =>
      words ? OPTIONS.map((id) => words[car.includes(id) ? 0 : 1]) : [car.join(between)];
    const rows = [
      ['Order', 'Colour', ...(words ? OPTIONS : ['Options'])],
      ...cars.map((car, at) => [1001 + at, 'red', ...cells(car)]),
    ];
    const read = await readCars(save(rows, saving));
    expect(read.map((car) => car.toLowerCase().split('+').sort().join('+'))).toEqual(
      cars.map((car) => car.join('+')),
    );
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.subarray(OPTIONS), { minLength: 1, maxLength: 50 }),
      flags,
      pick(', ', ';', '|'),
      savings,
      readsBack,
    ),
    RUNS,
  );
});

const AWKWARD = [
  '0',
  '-',
  'none',
  'Total',
  '007',
  '1.0',
  '1e3',
  '2,3',
  '2-3',
  'a b',
  'A',
  'a',
  'a.',
  '=1+1',
  '@x',
  ' x ',
  '"x"',
  "'x'",
  '[x]',
  'not x',
  '!x',
  'all',
  'NaN',
  'id',
  'time',
  's',
  'from',
  'Stations',
  '#REF!',
  'e\u0301',
  'x\ny',
  '_x000A_',
  'a or b',
  '---',
];
const texts = fc.oneof(
  pick(...AWKWARD),
  fc.string({ minLength: 1, maxLength: 6 }),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }),
);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const scenarios = fc
  .record({
    ids: fc.uniqueArray(texts, { minLength: 1, maxLength: 8 }),
    options: fc.uniqueArray(texts, { minLength: 1, maxLength: 3 }),
  })
  .chain(({ ids, options }) => {
    const condition = {
      when: maybe(fc.subarray(options, { minLength: 1 })),
      unless: maybe(fc.subarray(options, { minLength: 1 })),
    };
    const micro = fc.integer({ min: 1, max: 1e8 }).map((count) => count / 1e6);
    const task = (id, at) =>
      fc.record({
        id: fc.constant(id),
        name: maybe(texts),
        duration: micro,
        station: fc.constant(5 + 5 * (at >> 2)),
        agents: maybe(fc.uniqueArray(texts, { minLength: 1, maxLength: 2 })),
        fixed: pick(undefined, true),
        ...condition,
      });
    const link = (to, at) => {
      const ends = { from: pick(...ids.slice(0, at + 1)), to: fc.constant(to) };
      const delay = { type: pick('delay'), ...ends };
      return fc.oneof(
        fc.record(delay),
        fc.record({ ...delay, delay: micro, ...condition }),
        fc.record({ type: pick('immediate', 'simultaneous'), ...ends, ...condition }),
      );
    };
    return fc.record({
      options: fc.tuple(
        ...options.map((id) =>
          fc.record({
            id: fc.constant(id),
            name: maybe(texts),
            takeRate: fc.nat(1000).map((count) => count / 1000),
          }),
        ),
      ),
      tasks: fc.tuple(...ids.map(task)),
      constraints: fc.tuple(...ids.slice(1).map(link)),
    });
  })
  .map((product) =>
    JSON.parse(
      JSON.stringify({
        format: 1,
        product,
        cars: { count: 1 },
        designs: [{ id: 'line', bands: [{ layout: 'conventional', stations: 10, cycleTime: 61.5 }] }],
      }),
    ),
  )
  .filter((scenario) => checkScenario(scenario).ok);

test.each(['csv', 'xlsx'])('a product that is exported as %s imports back the same', async (format) => {
  const inOrder = (product) => ({
    ...product,
    constraints: product.constraints.toSorted((a, b) => (a.to < b.to ? -1 : 1)),
  });
  const readsBack = async (scenario) => {
    const imported = (
      await importOne({ name: `tasks.${format}`, bytes: await exportTaskTable(scenario, format) })
    ).scenario;
    expect(inOrder(imported.product)).toEqual(inOrder(scenario.product));
    expect(imported.designs[0].bands[0].cycleTime).toBe(61.5);
  };
  await fc.assert(fc.asyncProperty(scenarios, readsBack), RUNS);
});

test('an export has no cell that a spreadsheet would run', async () => {
  const tasks = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1'].map((id) => ({
    id,
    name: id,
    duration: 1,
    agents: [id],
  }));
  const csv = new TextDecoder().decode(await exportTaskTable({ product: { tasks }, designs: [] }, 'csv'));
  expect(csv).toContain('=1+1');
  expect(csv).not.toMatch(/(?:^|,)"?[=+\-@\t]/m);
});
