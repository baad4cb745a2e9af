import { extname } from 'node:path';
import type { RunDocument } from '@overtakt/report';
import { InvalidArgumentError } from 'commander';
import { writeOutputFile } from '../support/files.js';

/** Checked before the run, and by its ending, which also keeps a report from replacing the scenario. */
export function reportPath(path: string): string {
  if (/^\.(html?|xlsx)$/i.test(extname(path))) return path;
  throw new InvalidArgumentError('It must end in .html for a report, or .xlsx for a workbook.');
}

export async function writeReport(path: string, document: RunDocument): Promise<void> {
  const content =
    extname(path).toLowerCase() === '.xlsx'
      ? await (await import('@overtakt/report/workbook')).runWorkbook(document)
      : (await import('@overtakt/report')).runReport(document);
  await writeOutputFile(path, content);
}
