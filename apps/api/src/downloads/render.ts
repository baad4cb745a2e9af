// Turns documents into files. It runs on a background thread.
import type { ScenarioFile } from '@overtakt/engine';
import * as report from '@overtakt/report';

type Contents = string | Uint8Array;

const workbooks = () => import('@overtakt/report/workbook');

export async function renderRun(
  format: 'csv' | 'html' | 'xlsx',
  document: report.RunDocument,
): Promise<Contents> {
  if (format === 'csv') return report.tableToCsv(report.replicationsTable(document.run));
  return format === 'html' ? report.runReport(document) : (await workbooks()).runWorkbook(document);
}

export async function renderComparison(
  format: 'csv' | 'html' | 'xlsx',
  document: report.ComparisonDocument,
): Promise<Contents> {
  if (format === 'csv') return report.tableToCsv(report.rankingTable(document));
  return format === 'html'
    ? report.comparisonReport(document)
    : (await workbooks()).comparisonWorkbook(document);
}

export async function renderTaskTable(format: 'csv' | 'xlsx', content: string): Promise<Contents> {
  return (await import('@overtakt/files')).exportTaskTable(JSON.parse(content) as ScenarioFile, format);
}
