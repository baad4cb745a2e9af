import type { BalanceOptions, BandBalance } from '@overtakt/balance';
import type { ErrorGroup, ScenarioFile } from '@overtakt/engine';

export const FILE_KINDS = ['tasks', 'arcs', 'log', 'orders'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** What a column can hold, in each kind of file. */
export const COLUMN_ROLES = {
  tasks: [
    'id',
    'name',
    'duration',
    'unit',
    'predecessors',
    'successors',
    'delay',
    'station',
    'agents',
    'agent-count',
    'options',
    'unless',
    'take-rate',
    'band',
    'fixed',
  ],
  arcs: ['from', 'to', 'type', 'delay', 'options', 'unless'],
  log: ['cause', 'duration', 'unit', 'start', 'end', 'planned'],
  orders: ['option', 'options', 'quantity'],
} as const;
export type ColumnRole = (typeof COLUMN_ROLES)[FileKind][number];

/** `hh:mm` and `mm:ss` say how to read 1:30; a bare number is then hours or minutes. */
export const UNITS = ['s', 'min', 'h', 'd', 'ms', 'cmin', 'tmu', 'mm:ss', 'hh:mm'] as const;
export type Unit = (typeof UNITS)[number];

/** Settles what a file leaves open. Each is also a flag of `overtakt import`. */
export interface ReadOptions {
  /** By name, or by number from 1. */
  sheet?: string;
  /** The row of the column names, from 1; 0 if there is none. */
  headerRow?: number;
  /** Columns by header, letter or number. Those not named here are found by their headers. */
  columns?: readonly { column: string; role: ColumnRole | 'unused' }[];
  unit?: Unit;
  decimal?: 'point' | 'comma';
  dateOrder?: 'day-first' | 'month-first';
  /** Whether the predecessors `2-5` are four tasks or two. */
  dashes?: 'range' | 'list';
  /** One character, `tab` or `space`. */
  delimiter?: string;
  encoding?: string;
  /** Leave out the stops of a log that cannot be read, in place of refusing the log. */
  skipUnreadable?: boolean;
}

export interface ImportFile {
  name: string;
  bytes: Uint8Array;
  /** Found from the headers by default. */
  kind?: FileKind;
  options?: ReadOptions;
}

export interface ImportSettings {
  /** The scenario to add to. It is not changed. */
  into?: ScenarioFile;
  name?: string;
  /** Seconds. */
  cycleTime?: number;
  /** Balance even if the table gives stations. */
  rebalance?: boolean;
  /** Balance in just this way. By default it takes a moment, and gives the same on every machine. */
  balance?: BalanceOptions;
  /** Cars made while the log was kept. */
  cars?: number;
  groups?: readonly { cause: string; group: ErrorGroup }[];
  /** For the causes that `groups` does not name. */
  defaultGroup?: ErrorGroup;
  /** Causes that are no errors, such as breaks. */
  leaveOut?: readonly string[];
  /** Leave out the rows that the log itself marks as planned. */
  leaveOutPlanned?: boolean;
}

/** What the reader used or assumed. A warning is something that the planner should check. */
export interface Note {
  level: 'info' | 'warning';
  file?: string;
  message: string;
}

export type RefusalCode = 'unreadable' | 'too-large' | 'missing' | 'ambiguous' | 'bad-value' | 'inconsistent';
export type Setting = keyof ReadOptions | keyof ImportSettings | 'kind';

export interface Refusal {
  code: RefusalCode;
  file?: string;
  sheet?: string;
  /** Both count from 1. In a text file, a row is a line. */
  row?: number;
  column?: number;
  /** The place in words, such as `sheet "Tasks", row 4, cell C4`. */
  place?: string;
  /** The cause, in a planner's words. */
  reason: string;
  /** What settles it. */
  setting?: Setting;
  /** The same for the command line, such as `--decimal comma or --decimal point`. */
  flag?: string;
}

export interface ColumnPreview {
  letter: string;
  header: string;
  role?: ColumnRole;
  /** Its first values, as the file has them. */
  samples: string[];
}

export interface CausePreview {
  name: string;
  stops: number;
  seconds: number;
  /** Rows that the log marks as planned. */
  plannedStops: number;
  /** Its name suggests a break, a changeover or the like. */
  looksPlanned: boolean;
}

/** As much as could be read of a file. With a refusal, the columns are still there to be corrected. */
export interface FilePreview {
  name: string;
  kind?: FileKind;
  sheets: string[];
  sheet?: string;
  headerRow?: number;
  columns: ColumnPreview[];
  /** The first rows as they were understood, under `headings`. */
  headings: string[];
  rows: string[][];
  rowCount: number;
  totals: { label: string; value: number; unit?: 's' }[];
  causes: CausePreview[];
  notes: Note[];
  refusal?: Refusal;
}

export interface Imported {
  scenario: ScenarioFile;
  notes: Note[];
  /** One for each band, if the tasks were balanced. */
  balances: BandBalance[];
}
