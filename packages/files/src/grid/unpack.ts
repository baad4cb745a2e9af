import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { IMPORT_LIMITS } from '../limits.js';
import type { Source } from '../source.js';
import { refuseSize } from './size.js';

const HOLDS_VALUES = /\.(xml|rels)$/i;
/** Deflate expands at most a thousandfold, so one piece cannot overshoot the limit by much. */
const PIECE_BYTES = 16 * 1024;

const refuseUnpacked = (source: Source) =>
  refuseSize(source, 'Unpacked, the workbook is', IMPORT_LIMITS.unpackedBytes / 2 ** 20, 'MiB');

/** The size of each part as the archive's directory gives it. Nothing is unpacked. */
function declaredSizes(source: Source, bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let parts = 0;
  let total = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if ((total += originalSize) > IMPORT_LIMITS.unpackedBytes) refuseUnpacked(source);
      if (++parts > IMPORT_LIMITS.workbookParts) {
        refuseSize(source, 'The workbook has', IMPORT_LIMITS.workbookParts, 'parts');
      }
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** The library makes a cell for each one that a link covers, which can be a whole sheet. Renamed, it sees none. */
function withoutLinks(content: Uint8Array): Uint8Array {
  const xml = Buffer.from(content.buffer);
  for (let at = xml.indexOf('hyperlink '); at >= 0; at = xml.indexOf('hyperlink ', at + 1)) {
    if (/<(?:\w+:)?$/.test(xml.toString('latin1', Math.max(0, at - 100), at))) xml.write('_', at);
  }
  return content;
}

/**
 * The workbook's XML in an archive without compression. The spreadsheet library would unpack whatever it is
 * given, so the sizes are checked here: first as declared, then as they turn out.
 */
export function unpackWithinLimits(source: Source, bytes: Uint8Array): Uint8Array {
  const sizes = declaredSizes(source, bytes);
  if (![...sizes.keys()].some((name) => /^xl.workbook\w*\.xml$/i.test(name))) {
    const reason = 'This archive is not an .xlsx workbook. Save the table as .xlsx or CSV.';
    source.refuse({ code: 'unreadable', reason });
  }

  const parts = new Map<string, Uint8Array>();
  const unzip = new Unzip((part) => {
    const size = sizes.get(part.name);
    if (size === undefined || !HOLDS_VALUES.test(part.name)) return;
    sizes.delete(part.name);
    const content = new Uint8Array(size);
    let filled = 0;
    part.ondata = (error, piece, isLast) => {
      if (error) throw error;
      if (filled + piece.length > size) throw new Error(`${part.name} is larger than it declares`);
      content.set(piece, filled);
      filled += piece.length;
      if (isLast && filled === size) parts.set(part.name, withoutLinks(content));
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  const expected = [...sizes.keys()].filter((name) => HOLDS_VALUES.test(name));
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  }
  const lost = expected.find((name) => !parts.has(name));
  if (lost) throw new Error(`${lost} is cut short`);
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
