import { read, utils } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';

/** Sentences for people, not a table. */
const PROSE_SHEET = 'Summary';

/** The headings of each table in a CSV file, where an empty line parts two tables. */
export function columnsOfCsv(text: string): string[] {
  return text
    .split(/\r?\n\r?\n/)
    .flatMap((table) => parse(table, { bom: true, to: 1 }).flat())
    .filter((heading) => Number.isNaN(Number(heading)));
}

/** `Sheet: heading` for each column of a workbook. */
export function columnsOfWorkbook(bytes: Uint8Array): string[] {
  return Object.entries(read(bytes, { sheetRows: 1 }).Sheets).flatMap(([name, sheet]) => {
    const [headings = []] = utils.sheet_to_json<string[]>(sheet, { header: 1 });
    return name === PROSE_SHEET ? name : headings.map((heading) => `${name}: ${heading}`);
  });
}
