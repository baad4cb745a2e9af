import type { RunResult, Scenario } from '@overtakt/engine';
import type { Estimate } from '../format.js';

/** What a printed page shows at most. The workbook has everything. */
export const REPORT_LIMITS = {
  designs: 6,
  levelRows: 8,
  timeBars: 3,
  tornadoBars: 5,
  differences: 6,
} as const;

interface Occasion {
  /** The level that the answer is for; by default level 1, or the nearest. */
  errorLevel?: number;
  /** When the run was made, in ISO 8601. */
  date?: string;
}

/** What the report and the workbook of a run are made from. */
export interface RunDocument extends Occasion {
  run: RunResult;
  /** As it was run. It gives the assumptions and the prices. */
  scenario: Scenario;
  team?: string;
}

/** One design of one run, in a comparison. */
export interface ComparedDesign extends Pick<RunDocument, 'run' | 'scenario' | 'team'> {
  design: string;
  /** Why it is paired with the baseline by replication, or why not. */
  methodReason?: string | null;
  /** From the baseline's inputs to its own. */
  differences: readonly { text: string }[];
}

export interface RankedDesign {
  /** Its place in `entries`, from 0. */
  entry: number;
  rank: number;
  throughput: Estimate;
  completion: Estimate;
  /** 1 − time per car ÷ the baseline's; null for the baseline. */
  saving: Estimate | null;
  /** Cars an hour beyond the baseline's; null for the baseline. */
  throughputGain: Estimate | null;
}

/** Designs of several runs, ranked. The first entry is the baseline. */
export interface RankedComparison extends Occasion {
  entries: readonly Pick<ComparedDesign, 'run' | 'design' | 'team'>[];
  /** One for each level that every entry has, with the highest throughput first. */
  rankings: readonly { errorLevel: number; rows: readonly RankedDesign[] }[];
}

/** What the report and the workbook of a comparison are made from. */
export interface ComparisonDocument extends RankedComparison {
  title?: string;
  entries: readonly ComparedDesign[];
  warnings: readonly string[];
}
