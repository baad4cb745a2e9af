export {
  decimalsOf,
  formatClock,
  formatCount,
  formatDuration,
  formatEstimate,
  formatInterval,
  formatMean,
  formatNumber,
  formatValue,
  timeUnitFor,
  UNITS,
  type Estimate,
  type Unit,
} from './format.js';
export {
  cellOf,
  comparisonOf,
  completionUnit,
  defaultLevel,
  designName,
  levelsOf,
  preferredLevel,
} from './lookup.js';
export { designStyle, type DesignStyle, type Marker } from './palette.js';
export { BELT_PARTS, beltTable, errorKindsTable, stationsTable } from './tables/conventional.js';
export { tableToCsv } from './tables/csv.js';
export {
  AGENT_TIME_PARTS,
  agentTimeTable,
  finishPositionsTable,
  haltsTable,
  orderTable,
  spotsTable,
} from './tables/flexible.js';
export {
  completionTable,
  footprintTable,
  replicationsTable,
  resultsTable,
  savingsTable,
} from './tables/outcomes.js';
export { BAND_TIME_PARTS, bandsTable, buffersTable } from './tables/series.js';
export {
  formatCell,
  formatHeading,
  numberField,
  tableOf,
  tableToText,
  textField,
  type Cell,
  type Column,
  type Figure,
  type Table,
} from './tables/table.js';
export { timeTables } from './tables/time.js';
export { answerOf, type Answer, type Verdict } from './words/answer.js';
export { splitSentence, warningsOf, type Warning } from './words/reasons.js';
export { comparisonReport } from './documents/comparison-report.js';
export {
  REPORT_LIMITS,
  type ComparisonDocument,
  type RankedComparison,
  type RunDocument,
} from './documents/document.js';
export { runReport } from './documents/run-report.js';
export { rankingTable } from './tables/comparison.js';
export { comparisonAnswer, entryLabels } from './words/comparison.js';
export { costsTable, moneyUnitFor, sensitivityTable } from './tables/costs.js';
export {
  comparisonLevels,
  comparisonWarnings,
  pairingOf,
  rankEntries,
  type Entry,
  type Pairing,
} from './ranking.js';
