import type { Constraint } from '@overtakt/engine';
import { checkFileCount } from './grid/size.js';
import { soundsPlanned } from './log/columns.js';
import { groupByCause } from './log/error-kinds.js';
import type { Stop } from './log/read-log.js';
import { countOptions } from './orders/apply-orders.js';
import type { Orders } from './orders/read-orders.js';
import { Reader, type FileReading } from './reader.js';
import { figure, ImportRefused } from './refusal.js';
import { checkProduct } from './scenario/from-product.js';
import type { ProductDraft } from './tasks/draft.js';
import type { FilePreview, ImportFile, Refusal } from './types.js';

const PREVIEW_ROWS = 50;

type Content = Pick<FilePreview, 'headings' | 'rows' | 'rowCount' | 'totals'> &
  Partial<Pick<FilePreview, 'causes'>>;

/** The first items as a table, without the columns in which none of them has anything. */
function tabulate<Item>(
  items: readonly Item[],
  columns: Record<string, (item: Item, index: number) => string | number | undefined>,
) {
  const shown = items.slice(0, PREVIEW_ROWS);
  const filled = Object.entries(columns).filter(([, valueOf]) =>
    shown.some((item, index) => (valueOf(item, index) ?? '') !== ''),
  );
  const format = (value: string | number = '') =>
    typeof value === 'number' ? figure(value) : value.slice(0, 200);
  return {
    headings: filled.map(([heading]) => heading),
    rows: shown.map((item, index) => filled.map(([, valueOf]) => format(valueOf(item, index)))),
    rowCount: items.length,
  };
}

const conditionOf = ({ when = [], unless = [] }: Pick<Constraint, 'when' | 'unless'>) =>
  [...when, ...unless.map((id) => `not ${id}`)].join(', ');
const secondsOf = (stops: readonly Stop[]) => stops.reduce((sum, { seconds }) => sum + seconds, 0);

function showTasks({ tasks, constraints, options, cycleTime }: ProductDraft): Content {
  const stations = new Set(
    tasks.flatMap(({ band = 1, station }) => (station === undefined ? [] : `${band}/${station}`)),
  );
  const totals: Content['totals'] = [
    { label: 'Tasks', value: tasks.length },
    { label: 'Work in all', value: tasks.reduce((sum, { duration }) => sum + duration, 0), unit: 's' },
    {
      label: 'Longest task',
      value: tasks.reduce((most, { duration }) => Math.max(most, duration), 0),
      unit: 's',
    },
    { label: 'Constraints', value: constraints.length },
  ];
  if (stations.size > 0) totals.push({ label: 'Stations', value: stations.size });
  if (options.size > 0) totals.push({ label: 'Options', value: options.size });
  if (cycleTime) totals.push({ label: 'Cycle time', value: cycleTime, unit: 's' });
  const table = tabulate(tasks, {
    Id: ({ id }) => id,
    Name: ({ name }) => name,
    'Duration (s)': ({ duration }) => duration,
    Predecessors: ({ id }) => constraints.flatMap(({ from, to }) => (to === id ? from : [])).join(', '),
    Station: ({ station }) => station,
    Agents: ({ agents }) => agents?.join(', '),
    Options: conditionOf,
  });
  return { ...table, totals };
}

function showArcs(arcs: readonly Constraint[]): Content {
  const table = tabulate(arcs, {
    From: ({ from }) => from,
    To: ({ to }) => to,
    Type: ({ type }) => type,
    'Delay (s)': ({ delay }) => delay,
    Options: conditionOf,
  });
  return { ...table, totals: [{ label: 'Constraints', value: arcs.length }] };
}

function showStops(stops: readonly Stop[]): Content {
  const causes = Array.from(groupByCause(stops), ([name, ofCause]) => ({
    name,
    stops: ofCause.length,
    seconds: secondsOf(ofCause),
    plannedStops: ofCause.filter(({ planned }) => planned).length,
    looksPlanned: soundsPlanned(name),
  })).sort((a, b) => b.seconds - a.seconds);
  const table = tabulate(stops, {
    Row: ({ row }) => String(row),
    Cause: ({ cause }) => cause,
    'Duration (s)': ({ seconds }) => seconds,
    Planned: ({ planned }) => (planned ? 'yes' : ''),
  });
  const totals: Content['totals'] = [
    { label: 'Stops', value: stops.length },
    { label: 'Causes', value: causes.length },
    { label: 'Downtime in all', value: secondsOf(stops), unit: 's' },
    { label: 'Mean stop', value: secondsOf(stops) / stops.length, unit: 's' },
  ];
  return { ...table, totals, causes };
}

function showOrders(orders: Orders): Content {
  const table = tabulate(orders.cars, {
    Car: (_, index) => String(index + 1),
    Options: (car) => car.join(', ') || 'none',
  });
  const totals = [
    { label: 'Cars', value: orders.cars.length },
    { label: 'Options', value: orders.options.length },
    {
      label: 'Options ordered',
      value: [...countOptions(orders).values()].reduce((sum, count) => sum + count, 0),
    },
  ];
  return { ...table, totals };
}

function contentOf(
  { arcs, stops, orders }: FileReading,
  draft: ProductDraft | undefined,
): Content | undefined {
  if (arcs) return showArcs(arcs);
  if (stops) return showStops(stops);
  return orders ? showOrders(orders) : draft && showTasks(draft);
}

/**
 * Reads files as `importFiles` would, and shows each as it was understood. A bad file gives a `refusal`; only too many
 * files throw `ImportRefused`.
 */
export async function previewFiles(files: readonly ImportFile[]): Promise<FilePreview[]> {
  checkFileCount(files.length);
  const reader = new Reader({});
  const refusals = new Map<number, Refusal>();
  for (const [index, file] of files.entries()) {
    try {
      await reader.read(file);
      const reading = reader.readings[index];
      if (reader.draft && (reading?.kind === 'tasks' || reading?.kind === 'arcs'))
        checkProduct(reading.source, reader.draft);
    } catch (error) {
      if (!(error instanceof ImportRefused)) throw error;
      refusals.set(index, error.refusal);
    }
  }
  return reader.readings.map((reading, index) => {
    const { source, kind, sheets, table } = reading;
    const refusal = refusals.get(index);
    return {
      name: source.name ?? '',
      kind,
      sheets,
      sheet: table?.layout.sheet.name,
      headerRow: table?.layout.headerRow,
      columns: table?.previewColumns() ?? [],
      ...{ headings: [], rows: [], rowCount: 0, totals: [], causes: [] },
      ...(refusal ? undefined : contentOf(reading, reader.draft)),
      notes: source.notes(),
      refusal,
    };
  });
}
