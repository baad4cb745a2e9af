import { analyse } from 'chardet';
import { rankCodePages, sampleOutsideAscii } from '../decode/code-page.js';
import { decodeText } from '../decode/index.js';
import { decodeAs } from '../decode/unicode.js';
import type { Source } from '../source.js';
import { countKnownHeaders } from '../table/headers.js';

const HEAD_BYTES = 4096;
const WINDOWS_NAMES: Record<string, string> = { 'iso-8859-2': 'windows-1250', 'iso-8859-9': 'windows-1254' };

/** Spelling narrows the code pages down. Headers that make sense decide, and then the frequencies of letters. */
function chooseCodePage(bytes: Uint8Array): string {
  const ranked = rankCodePages(bytes);
  const bestScore = ranked[0]?.score ?? 0;
  const confidence = new Map<string, number>();
  for (const match of analyse(sampleOutsideAscii(bytes))) {
    const name = match.name.toLowerCase();
    if (match.confidence > 30) confidence.set(WINDOWS_NAMES[name] ?? name, match.confidence);
  }
  const candidates = ranked.map(({ encoding, score }) => {
    const lines = decodeAs(encoding, bytes.subarray(0, HEAD_BYTES)).split(/[\r\n]+/, 10);
    const known = Math.max(...lines.map((line) => countKnownHeaders(line.split(/[,;\t|]/))));
    const isClose = score >= 0.98 * bestScore && encoding !== 'windows-1252';
    const staysWestern = ranked[0]?.encoding === 'windows-1252';
    return { encoding, known, confidence: isClose && !staysWestern ? (confidence.get(encoding) ?? 0) : 0 };
  });
  return (
    candidates.sort((a, b) => b.known - a.known || b.confidence - a.confidence)[0]?.encoding ?? 'windows-1252'
  );
}

/** The file's text, with `\n` at the end of each line. */
export function readText(source: Source, bytes: Uint8Array): string {
  let decoded = decodeText(bytes, source.options.encoding);
  if (decoded.guessed && decoded.encoding === 'utf-8') {
    source.warn('Some bytes are not UTF-8 and were read as Western European letters. Check the names.');
  } else if (decoded.guessed) {
    decoded = decodeText(bytes, chooseCodePage(bytes));
    source.warn(
      `The file does not state its encoding; read as ${decoded.encoding}. If names look wrong, set the encoding.`,
    );
  }
  // eslint-disable-next-line no-control-regex -- what text never has much of
  const controls = decoded.text.slice(0, HEAD_BYTES).match(/[\u0001-\u0008\u000e-\u0019]/g)?.length ?? 0;
  if (controls > 8 || decoded.text.startsWith('%PDF')) {
    source.refuse({
      code: 'unreadable',
      reason: 'This is neither text nor a workbook. Save the table as .xlsx or CSV.',
    });
  }
  // Ctrl-Z ends a file from DOS.
  const text = decoded.text.replaceAll('\u001a', '');
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text;
}
