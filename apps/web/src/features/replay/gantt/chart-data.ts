import type { Design, Task } from '@overtakt/engine';
import { numberField, tableOf, textField, UNITS, type Table } from '@overtakt/report';
import { timelineOf, type Movements, type Span } from '../timeline';

interface Work extends Span {
  agents: readonly string[];
}

/** The trace of one car, with its tasks. */
export interface CarTrace extends Movements {
  bands: readonly (Movements['bands'][number] & {
    tasks: readonly (Work & { task: string })[];
    setbacks?: readonly (Work & { type: string; tasks: readonly string[] })[] | null;
  })[];
}

export const BAR_KINDS = {
  task: 'Task',
  'lost-work': 'Lost work',
  fixing: 'Fixing',
  rework: 'Rework',
  error: 'Error',
  parked: 'Parked',
  buffer: 'In a buffer',
} as const;
export type BarKind = keyof typeof BAR_KINDS;

export interface Bar extends Span {
  kind: BarKind;
  name: string;
}

export interface GanttRow {
  label: string;
  /** In time order. */
  bars: Bar[];
}

/** A car's stay in one design, from its first launch to its last exit. */
export interface Gantt extends Span {
  /** Its errors and parking, if it has any, and then its agents, band by band. */
  rows: GanttRow[];
  tasks: number;
}

export function ganttOf(design: Design, trace: CarTrace, tasks: readonly Task[]): Gantt {
  const names = new Map(tasks.map(({ id, name }) => [id, name ?? id]));
  const nameOf = (task: string) => names.get(task) ?? task;
  const passages = timelineOf(design, trace).bands.flatMap((band) => band.passages);

  const events: GanttRow[] = [
    {
      label: 'Errors',
      bars: passages.flatMap(({ errors }) =>
        errors.map(({ start, end, kind }) => ({ kind: 'error', name: kind, start, end })),
      ),
    },
    {
      label: 'Parked',
      bars: passages.flatMap(({ parkings }) =>
        parkings.map(({ start, end, spot }) => ({ kind: 'parked', name: spot, start, end })),
      ),
    },
    {
      label: 'Buffers',
      bars: passages.flatMap(({ arrival: start, launch: end }, index) =>
        index > 0 && start < end ? [{ kind: 'buffer', name: `Before band ${index + 1}`, start, end }] : [],
      ),
    },
  ];

  const agents = trace.bands.flatMap((band, index) => {
    const work = [
      ...band.tasks.map((record) => ({ ...record, kind: 'task' as const, name: nameOf(record.task) })),
      ...(band.setbacks ?? []).map((setback) => {
        const kind = setback.type as BarKind;
        return { ...setback, kind, name: setback.tasks.map(nameOf).join(', ') || BAR_KINDS[kind] };
      }),
    ].sort((a, b) => a.start - b.start);
    const prefix = design.bands.length > 1 ? `${design.bands[index]?.name ?? `Band ${index + 1}`}: ` : '';
    const rows = new Map<string, GanttRow>();
    for (const { agents, kind, name, start, end } of work) {
      for (const agent of agents) {
        const row = rows.get(agent) ?? { label: prefix + agent, bars: [] };
        rows.set(agent, row);
        row.bars.push({ kind, name, start, end });
      }
    }
    return [...rows.values()].sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
  });

  return {
    start: passages[0]?.launch ?? 0,
    end: passages.at(-1)?.exit ?? 0,
    rows: [...events.filter((row) => row.bars.length > 0), ...agents],
    tasks: trace.bands.reduce((sum, band) => sum + band.tasks.length, 0),
  };
}

export function ganttTable(title: string, { rows }: Gantt): Table {
  const bars = rows.flatMap(({ label, bars }) => bars.map((bar) => ({ ...bar, label })));
  return tableOf(
    { id: title, title },
    bars.sort((a, b) => a.start - b.start),
    [
      textField('Agent or row', (bar) => bar.label),
      textField('Kind', (bar) => BAR_KINDS[bar.kind]),
      textField('Name', (bar) => bar.name),
      numberField('Start', UNITS.seconds, (bar) => bar.start),
      numberField('End', UNITS.seconds, (bar) => bar.end),
    ],
  );
}
