import type { Unit } from '../types.js';
import { anyWord, fold, oneOf } from './words.js';

export const SECONDS_IN: Record<Unit, number> = {
  s: 1,
  min: 60,
  h: 3600,
  d: 86_400,
  ms: 0.001,
  cmin: 0.6,
  tmu: 0.036,
  'mm:ss': 60,
  'hh:mm': 3600,
};

export const UNIT_NAMES: Record<Unit, string> = {
  s: 'seconds',
  min: 'minutes',
  h: 'hours',
  d: 'days',
  ms: 'milliseconds',
  cmin: 'hundredths of a minute',
  tmu: 'TMU of 0.036 s',
  'mm:ss': 'minutes and seconds',
  'hh:mm': 'hours and minutes',
};

/** `certain` names a unit anywhere in a header; `short` only in brackets, at the end or after a number. */
const SPELLINGS: [Unit, certain: string, short: string][] = [
  ['ms', 'millis* msec* milisegundo* 毫秒 ミリ秒', 'ms'],
  ['cmin', 'cmin centimin* industrieminute* 1_100_min* 0_01_min*', 'hm'],
  ['tmu', 'tmu tmus', 'tmu'],
  [
    's',
    'sec secs second seconds seconde* secondi sek sekund* seg segs segundo* secunde saniye detik masodperc giay сек секунд* 秒 วินาที',
    's sn mp с 초',
  ],
  [
    'min',
    'mins minut* minuut dakika menit perc phut мин минут* sam smv 分钟 分鐘 分間 นาที',
    'min m mn dk 分 분',
  ],
  [
    'h',
    'hour hours hrs stunden hora horas heure heures godz* hodin* часов часы 小时 小時',
    'h hr hs std stunde ore ora hod saat jam uur ч час 時間 시간',
  ],
  ['d', 'days tage tagen dias jours giorni', 'd day tag dia jour dni gun hari 天 日 일'],
];
const UNIT_WORDS = SPELLINGS.map(([unit, certain, short]) => ({
  unit,
  anywhere: anyWord(certain),
  alone: oneOf(`${certain} ${short}`),
}));

/** The unit that a word such as `Sek.` names. */
export function unitOfWord(word: string): Unit | undefined {
  if (/^(?:"|''|″|′′)$/.test(word)) return 's';
  if (/^['′’]$/.test(word)) return 'min';
  const folded = fold(word).replace(/^(?:in|en|em) /, '');
  if (/^(?:h+ )?(?:m+ s+|min se[ck])$/.test(folded)) return 'mm:ss';
  if (/^(?:h+ m+|h min|std min)$/.test(folded)) return 'hh:mm';
  return UNIT_WORDS.find(({ alone }) => alone.test(folded))?.unit;
}

/** The unit that a sentence such as "All times in minutes" names in full. */
export function unitInText(text: string): Unit | undefined {
  const folded = fold(text);
  return UNIT_WORDS.find(({ anywhere }) => anywhere.test(folded))?.unit;
}

export function unitOfHeader(header: string): Unit | undefined {
  const plain = header.normalize('NFKC');
  const clock = /\b(?:h+:)?m+:s+\b|\bh+:m+\b/i.exec(plain);
  if (clock) return unitOfWord(clock[0]);
  for (const [, inside = ''] of plain.matchAll(/[([{【]([^)\]}】]*)/g)) {
    // "s/unit" is in seconds.
    const unit = unitOfWord(inside) ?? unitOfWord(inside.split(/\/| per /)[0] ?? '');
    if (unit) return unit;
  }
  const words = fold(plain).split(' ');
  const named = unitInText(plain);
  if (named) return named;
  // "Min time" is a minimum, "Std time" a standard, and "작업 시간" no count of hours.
  const isUnit = (word: string, index: number) =>
    word === 'min'
      ? index > 0 || words.length === 1
      : index > 0 && index === words.length - 1 && !/^(?:std|時間|시간)$/.test(word);
  for (const [index, word] of words.entries()) {
    const unit = isUnit(word, index) && unitOfWord(word);
    if (unit) return unit;
  }
  if (/ in std$/.test(words.join(' '))) return 'h';
  return /(?:時間|时间)分$|시간분$/.test(plain) ? 'min' : undefined;
}
