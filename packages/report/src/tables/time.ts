import type { RunResult } from '@overtakt/engine';
import { hasSeries } from './band-rows.js';
import { beltTable, errorKindsTable, stationsTable } from './conventional.js';
import { agentTimeTable, finishPositionsTable, haltsTable, orderTable, spotsTable } from './flexible.js';
import { bandsTable, buffersTable } from './series.js';
import type { Table } from './table.js';

/** Every table on where the time went that this run has rows for, at one level or at all of them. */
export function timeTables(run: RunResult, errorLevel?: number): Table[] {
  const builders = [
    ...(hasSeries(run) ? [bandsTable, buffersTable] : []),
    beltTable,
    stationsTable,
    errorKindsTable,
    agentTimeTable,
    spotsTable,
    haltsTable,
    orderTable,
    finishPositionsTable,
  ];
  return builders.map((build) => build(run, errorLevel)).filter((table) => table.rows.length > 0);
}
