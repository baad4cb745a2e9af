import { decodeAs } from './unicode.js';

// Detectors that count trigrams need running text. A table has a few names among thousands of digits, so each
// code page is judged here by whether the words that it gives are spelled like words of one language.

const SAMPLE_BYTES = 8192;
/** Runs of letters and of anything outside ASCII. */
const WORDS = /[A-Za-z\u0080-\uffff]+/g;
const SYMBOLS = '€£°µ²³½¼×±§ºª–—…‘’‚“”„«»¿¡·•®©™№\u00a0';

/** How much like language a word is: about 1 for each byte outside ASCII that fits, and less than 0 otherwise. */
type Spelling = (word: string) => number;

const sum = (word: string, score: (letter: string) => number) =>
  Array.from(word).reduce((total, letter) => (letter < '\u0080' ? total : total + score(letter)), 0);

function alphabet(letters: string, script: 'latin' | 'other' = 'latin'): Spelling {
  const odd =
    script === 'latin'
      ? /\p{Ll}\p{Lu}\p{Lu}|\p{Ll}(?![A-Z])\p{Lu}|[^A-Za-z]{4}|\p{L}[³¹£¥¼½¾±]\p{L}/u
      : /\p{Ll}\p{Lu}|[A-Za-z](?![A-Za-z])\p{L}|(?![A-Za-z])\p{L}[A-Za-z]/u;
  return (word) =>
    sum(word, (letter) => {
      if (odd.test(word)) return -1;
      if (letters.includes(letter.toLowerCase()) || letters.includes(letter)) return 1;
      if (SYMBOLS.includes(letter)) return 0.5;
      return /\p{L}/u.test(letter) ? 0 : -2;
    });
}

/** The two-byte code pages keep their everyday characters in one range of lead bytes. */
function everyday(encoding: string, leads: [number, number][], firstTrail: number, weight: number): Spelling {
  let common: Set<string> | undefined;
  const listCommon = () => {
    const codes: number[] = [];
    for (const [first, last] of leads) {
      for (let lead = first; lead <= last; lead++) {
        for (let trail = firstTrail; trail < 0xff; trail++) codes.push(lead, trail, 0x0a);
      }
    }
    return new Set(decodeAs(encoding, Uint8Array.from(codes)).replaceAll('\ufffd', ''));
  };
  return (word) => {
    const known = (common ??= listCommon());
    // An accent and the letter after it also make a valid pair, but a lone one.
    const isLone = !/[^A-Za-z]{2}/.test(word) && word.length > 1;
    return sum(word, (letter) => (letter === '\ufffd' ? -6 : known.has(letter) && !isLone ? weight : 0));
  };
}

/** Much Chinese is also valid Korean, but has no spaces between its words. */
function spaced(spelling: Spelling): Spelling {
  return (word) => spelling(word) * (word.length > 8 ? 0.9 : 1);
}

/** Of equally good code pages the first is taken. */
const CODE_PAGES: [encoding: string, languages: Spelling[]][] = [
  [
    'windows-1252',
    ['äöüßé', 'áéíóúñü', 'àâçéèêëîïôùûœ', 'áàâãçéêíóôõú', 'àèéìòù', 'åäöæøé'].map((letters) =>
      alphabet(letters),
    ),
  ],
  [
    'windows-1250',
    ['áčďéěíňóřšťúůýžäľĺôŕ', 'ąćęłńóśźż', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'].map((letters) => alphabet(letters)),
  ],
  ['windows-1254', [alphabet('çğıİöşüâ')]],
  ['windows-1251', [alphabet('абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ', 'other')]],
  ['euc-kr', [spaced(everyday('euc-kr', [[0xb0, 0xc8]], 0xa1, 2.02))]],
  [
    'gb18030',
    [
      everyday(
        'gb18030',
        [
          [0xa1, 0xa1],
          [0xa3, 0xa3],
          [0xb0, 0xd7],
        ],
        0xa1,
        2.01,
      ),
    ],
  ],
  [
    'shift_jis',
    [
      everyday(
        'shift_jis',
        [
          [0x81, 0x83],
          [0x88, 0x98],
        ],
        0x40,
        2.01,
      ),
    ],
  ],
  [
    'big5',
    [
      everyday(
        'big5',
        [
          [0xa1, 0xa1],
          [0xa4, 0xc6],
        ],
        0x40,
        2,
      ),
    ],
  ],
];

/** The stretches of the file that have bytes outside ASCII, cut at bytes that no code page uses in a pair. */
export function sampleOutsideAscii(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let start = 0;
  let matters = false;
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0x80) matters = true;
    if (byte >= 0x40) continue;
    if (matters) sample.push(...bytes.subarray(start, Math.min(at, start + 200)), 0x20);
    start = at + 1;
    matters = false;
  }
  return Uint8Array.from(sample);
}

/** The Windows code pages, the likeliest first. */
export function rankCodePages(bytes: Uint8Array): { encoding: string; score: number }[] {
  const sample = sampleOutsideAscii(bytes);
  return CODE_PAGES.map(([encoding, languages]) => {
    const words = decodeAs(encoding, sample).match(WORDS) ?? [];
    const scores = languages.map((spelling) => words.reduce((total, word) => total + spelling(word), 0));
    return { encoding, score: Math.max(...scores) };
  }).sort((a, b) => b.score - a.score);
}

export function guessCodePage(bytes: Uint8Array): string {
  return rankCodePages(bytes)[0]?.encoding ?? 'windows-1252';
}
