import { guessCodePage } from './code-page.js';
import { decodeAs, isUtf8, repairUtf8, sniffUtf16 } from './unicode.js';

export interface DecodedText {
  /** Without its byte-order mark. */
  text: string;
  encoding: string;
  /** Nothing in the file states its encoding, so letters outside ASCII may be wrong. */
  guessed: boolean;
}

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

/**
 * Reads text as an editor or a spreadsheet saved it. `encoding` is a label of the WHATWG Encoding Standard,
 * such as `windows-1250`; an unknown one throws a RangeError. A byte-order mark overrules it.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const stated = marked?.encoding ?? (encoding && new TextDecoder(encoding).encoding);
  const known = stated || (sniffUtf16(bytes) ?? 'utf-8');
  if (known !== 'utf-8' || isUtf8(bytes))
    return { text: decodeAs(known, bytes), encoding: known, guessed: false };

  const repaired = repairUtf8(bytes);
  if (stated || repaired.mostlyValid) return { text: repaired.text, encoding: 'utf-8', guessed: true };
  const codePage = guessCodePage(bytes);
  return { text: decodeAs(codePage, bytes), encoding: codePage, guessed: true };
}
