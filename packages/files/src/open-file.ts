import { readDelimited } from './grid/delimited.js';
import type { Sheet } from './grid/cell.js';
import { refuseSize } from './grid/size.js';
import { readText } from './grid/text.js';
import { IMPORT_LIMITS } from './limits.js';
import { quote } from './refusal.js';
import type { Source } from './source.js';
import { benchmarkReader } from './tasks/benchmark-formats.js';
import type { ProductDraft } from './tasks/draft.js';
import { UNITS, type ReadOptions } from './types.js';

export type Content = { sheets: Sheet[] } | { readInstance: (draft: ProductDraft) => void };

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const CHOICES = {
  unit: UNITS,
  decimal: ['point', 'comma'],
  dateOrder: ['day-first', 'month-first'],
  dashes: ['range', 'list'],
} satisfies Partial<Record<keyof ReadOptions, readonly string[]>>;

/** The options come from a command line or a request, so their types promise little. */
function checkOptions(source: Source): void {
  const { options } = source;
  const refuse = (setting: keyof ReadOptions, expected: string) =>
    source.refuse({
      code: 'bad-value',
      reason: `${quote(JSON.stringify(options[setting]).replace(/^"|"$/g, ''))} is not ${expected}.`,
      setting,
    });
  for (const setting of Object.keys(CHOICES) as (keyof typeof CHOICES)[]) {
    const choices: readonly string[] = CHOICES[setting];
    if (!choices.includes(options[setting] ?? choices[0] ?? ''))
      refuse(setting, `one of ${choices.join(', ')}`);
  }
  if (!/^(?:tab|space|[^"\r\n\p{L}\p{N}])$/u.test(options.delimiter ?? ','))
    refuse('delimiter', 'a separator: one sign, tab or space');
  if (!Number.isInteger(options.headerRow ?? 0) || (options.headerRow ?? 0) < 0)
    refuse('headerRow', 'the number of a row');
  try {
    new TextDecoder(options.encoding);
  } catch {
    refuse('encoding', 'a known encoding, such as utf-8 or windows-1252');
  }
}

/** Opens a file by what is in it; its name decides only between text formats. */
export async function openFile(source: Source, bytes: Uint8Array): Promise<Content> {
  checkOptions(source);
  const startsWith = (signature: number[]) => signature.every((byte, index) => bytes[index] === byte);
  if (bytes.length > IMPORT_LIMITS.fileBytes)
    refuseSize(source, 'The file is', IMPORT_LIMITS.fileBytes / 2 ** 20, 'MiB');
  if (startsWith(OLD_OFFICE)) {
    const reason =
      'This is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.';
    source.refuse({ code: 'unreadable', reason });
  }
  if (startsWith(ZIP)) {
    const { readWorkbook } = await import('./grid/workbook.js');
    return { sheets: readWorkbook(source, bytes) };
  }

  const text = readText(source, bytes);
  if (text.trim() === '') source.refuse({ code: 'missing', reason: 'The file is empty.' });
  if (/^\s*(?:\{\s*"|\[\s*\{|<\?xml|<!doctype|<html)/i.test(text.slice(0, 1000))) {
    source.refuse({
      code: 'unreadable',
      reason: 'This is JSON, XML or a web page, not a table. Save the table as .xlsx or CSV.',
    });
  }
  const readInstance = benchmarkReader(source, text);
  return readInstance ? { readInstance } : { sheets: [readDelimited(source, text)] };
}
