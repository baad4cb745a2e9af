import { extname } from 'node:path';
import { runReport, type RunDocument } from '@overtakt/report';
import { InvalidArgumentError } from 'commander';
import { writeOutputFile } from '../support/files.js';

/** Checked before the run, and by its ending, which also keeps a report from replacing the scenario. */
export function reportPath(path: string): string {
  if (/^\.(html?|xlsx)$/i.test(extname(path))) return path;
  throw new InvalidArgumentError('It must end in .html for a report, or .xlsx for a workbook.');
}

export async function writeReport(path: string, document: RunDocument): Promise<void> {
  if (extname(path).toLowerCase() !== '.xlsx') return writeOutputFile(path, runReport(document));
  const { runWorkbook } = await import('@overtakt/report/workbook');
  await writeOutputFile(path, await runWorkbook(document));
}
