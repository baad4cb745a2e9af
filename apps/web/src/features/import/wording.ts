import type { ColumnRole } from '@overtakt/files/vocabulary';

export const ROLE_LABELS: Record<ColumnRole, string> = {
  id: 'Task id',
  name: 'Task name',
  duration: 'Duration',
  unit: 'Unit of the duration',
  predecessors: 'Predecessors',
  successors: 'Successors',
  delay: 'Delay',
  station: 'Station',
  agents: 'Names of agents',
  'agent-count': 'Number of agents',
  options: 'List of options',
  unless: 'Unless these options',
  'take-rate': 'Take rate',
  band: 'Band',
  fixed: 'Fixed to its station',
  from: 'Earlier task',
  to: 'Later task',
  type: 'Type of constraint',
  cause: 'Cause',
  start: 'Start',
  end: 'End',
  planned: 'Planned or not',
  option: 'An option, yes or no',
  quantity: 'Number of cars',
};

const AS_FOUND = { '': 'As the file shows' };

/** The settings that are a choice among a few. */
export const CHOICES = {
  unit: {
    label: 'Unit of the durations',
    values: {
      ...AS_FOUND,
      s: 'Seconds',
      min: 'Minutes',
      h: 'Hours',
      d: 'Days',
      'mm:ss': '1:30 is 90 seconds',
      'hh:mm': '1:30 is 90 minutes',
      cmin: 'Hundredths of a minute',
      tmu: 'TMU',
      ms: 'Milliseconds',
    },
  },
  decimal: {
    label: 'Decimal mark',
    values: { ...AS_FOUND, point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' },
  },
  dateOrder: {
    label: 'Order of dates',
    values: { ...AS_FOUND, 'day-first': 'Day first: 31/01', 'month-first': 'Month first: 01/31' },
  },
  dashes: {
    label: 'Predecessors 2-5',
    values: { ...AS_FOUND, range: 'Tasks 2, 3, 4 and 5', list: 'Tasks 2 and 5' },
  },
  delimiter: {
    label: 'Between columns',
    values: { ...AS_FOUND, ',': 'Comma', ';': 'Semicolon', tab: 'Tab', '|': 'Bar', space: 'Spaces' },
  },
  encoding: {
    label: 'Encoding',
    values: {
      ...AS_FOUND,
      'utf-8': 'UTF-8',
      'windows-1252': 'Western European',
      'windows-1250': 'Central European',
      'windows-1254': 'Turkish',
      'windows-1251': 'Cyrillic',
      gb18030: 'Simplified Chinese',
      big5: 'Traditional Chinese',
      shift_jis: 'Japanese',
      'euc-kr': 'Korean',
      'windows-874': 'Thai',
    },
  },
} as const;

const figure = (value: number) => value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 2 : 1 });

/** A total in the units in which a planner may have it, to hold against the spreadsheet's own. */
export function describeTotal(value: number, unit?: string | null): { value: string; detail?: string } {
  if (!unit) return { value: figure(value) };
  const [seconds, minutes, hours] = [
    `${figure(value)} s`,
    `${figure(value / 60)} min`,
    `${figure(value / 3600)} h`,
  ];
  if (value >= 20_000) return { value: minutes, detail: hours };
  return { value: seconds, detail: value >= 60 ? minutes : undefined };
}

export const inMinutes = (seconds: number) =>
  (seconds / 60).toLocaleString('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
