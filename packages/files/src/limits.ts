/** The largest file that is read. What it describes must also keep to the engine's limits. */
export const IMPORT_LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  /** Of a workbook, which is a zip archive. */
  unpackedBytes: 256 * 1024 * 1024,
  /** Files inside a workbook. */
  workbookParts: 2_000,
  /** Of one sheet, with its header and empty rows. */
  rows: 1_048_576,
  columns: 2_000,
  /** Of one file, over all its sheets, with the empty ones between. */
  cells: 20_000_000,
  /** Characters in a cell, as in Excel. */
  cellLength: 32_767,
  /** In one import. */
  files: 8,
} as const;
