// How the time and the memory of an import grow with its rows. Each size runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { RandomStream } from '@overtakt/engine';
import { importFiles } from '@overtakt/files';

const TASKS = { name: 'tasks.csv', bytes: Buffer.from('id,time (s)\na,50\n') };
const CAUSES = ['Missing part', 'Tool fault', 'Scratch', 'Part does not fit', 'Leak'];

const stamp = (second: number) => new Date(Date.UTC(2026, 0, 1) + 1000 * second).toISOString().slice(0, 19);

interface Form {
  name: string;
  sizes: number[];
  header: string[];
  row: (index: number, draw: (count: number) => number) => (string | number)[];
}

const DURATIONS: Omit<Form, 'name'> = {
  sizes: [5_000, 50_000, 500_000],
  header: ['Date', 'Cause', 'Minutes'],
  row: (index, draw) => [stamp(60 * index).slice(0, 10), CAUSES[draw(5)], draw(300) / 10],
};
const FORMS: Form[] = [
  { name: 'log-durations.csv', ...DURATIONS },
  { name: 'log-durations.xlsx', ...DURATIONS },
  {
    name: 'log-starts-and-ends.csv',
    sizes: DURATIONS.sizes,
    header: ['Start', 'End', 'Cause'],
    row: (index, draw) => [stamp(60 * index), stamp(60 * index + draw(900)), CAUSES[draw(5)]],
  },
  {
    name: 'orders.csv',
    sizes: [1_000, 10_000, 100_000],
    header: ['Order', 'Sunroof', 'Camera', 'Tow bar'],
    row: (index, draw) => [index + 1, draw(2), draw(2), draw(2)],
  },
  {
    name: 'tasks.csv',
    sizes: [500, 5_000, 50_000],
    header: ['Id', 'Time (s)', 'Predecessors', 'Station'],
    row: (index, draw) => [
      index + 1,
      1 + draw(20),
      `${draw(index + 1)} ${draw(index + 1)}`,
      1 + Math.floor(index / 100),
    ],
  },
];

function synthesise({ name, header, row }: Form, size: number): Uint8Array | string {
  const random = new RandomStream(1);
  const rows = [
    header,
    ...Array.from({ length: size }, (_, index) => row(index, (count) => Math.floor(random.next() * count))),
  ];
  if (name.endsWith('.csv')) return rows.map((cells) => cells.join(',')).join('\n');
  const book = utils.book_new(utils.aoa_to_sheet(rows, { dense: true }), 'Log');
  return write(book, { type: 'buffer', compression: true, bookSST: false });
}

async function measure(path: string, name: string) {
  const { scenario: into } = await importFiles([TASKS]);
  const settings = name.startsWith('log')
    ? { into, cars: 10_000_000 }
    : name.startsWith('orders')
      ? { into }
      : {};
  const [start, before] = [performance.now(), process.memoryUsage.rss()];
  const { scenario } = await importFiles([{ name, bytes: readFileSync(path) }], settings);
  const stops = scenario.errors?.kinds?.reduce((sum, { share = 0 }) => sum + share, 0);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (1024 * process.resourceUsage().maxRSS - before) / 2 ** 20,
    read: stops ?? scenario.cars.sequence?.length ?? scenario.product.tasks.length,
  };
}

function compare(folder: string) {
  console.log(
    `Node ${process.version} on ${cpus()[0]?.model}. One run each, from the file's bytes to a checked scenario.`,
  );
  console.log("Memory is the process's peak above what it had before. The files are synthetic.");
  const table = FORMS.flatMap((form) =>
    form.sizes.map((rows) => {
      const path = join(folder, form.name);
      writeFileSync(path, synthesise(form, rows));
      const output = execFileSync(process.execPath, [
        ...process.execArgv,
        import.meta.filename,
        path,
        form.name,
      ]);
      const { seconds, megabytes, read } = JSON.parse(output.toString());
      if (read !== rows) throw new Error(`${form.name}: read ${read} of ${rows} rows`);
      const perRow = {
        'µs a row': Math.round((1e6 * seconds) / rows),
        'kB a row': +((1024 * megabytes) / rows).toFixed(1),
      };
      return { file: form.name, rows, seconds: +seconds.toFixed(2), MB: Math.round(megabytes), ...perRow };
    }),
  );
  console.table(table);
}

const [path, name] = process.argv.slice(2);
if (path) console.log(JSON.stringify(await measure(path, name)));
else {
  const folder = mkdtempSync(join(tmpdir(), 'overtakt-import-'));
  try {
    compare(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
