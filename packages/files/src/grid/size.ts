import { IMPORT_LIMITS } from '../limits.js';
import { figure } from '../refusal.js';
import { Source, type Place } from '../source.js';
import type { Row } from './cell.js';

export function refuseSize(source: Source, what: string, limit: number, unit: string, place?: Place): never {
  return source.refuse(
    { code: 'too-large', reason: `${what} more than the limit of ${figure(limit)} ${unit}.` },
    place,
  );
}

export const refuseRows = (source: Source, sheet?: string) =>
  refuseSize(source, 'The table has', IMPORT_LIMITS.rows, 'rows', { sheet });
export const refuseCells = (source: Source) =>
  refuseSize(source, 'The file has', IMPORT_LIMITS.cells, 'cells');

export function checkFileCount(count: number): void {
  if (count > IMPORT_LIMITS.files)
    refuseSize(new Source(undefined), 'There are', IMPORT_LIMITS.files, 'files');
}

export function checkRow(source: Source, { number: row, cells }: Row, sheet?: string): void {
  const { columns, cellLength } = IMPORT_LIMITS;
  if (cells.length > columns) refuseSize(source, 'The row has', columns, 'columns', { sheet, row });
  const long = cells.findIndex((cell) => typeof cell === 'string' && cell.length > cellLength);
  if (long >= 0)
    refuseSize(source, 'The cell has', cellLength, 'characters', { sheet, row, column: long + 1 });
}
