import { readFileSync } from 'node:fs';
import { checkScenario, formatFault, RandomStream } from '@overtakt/engine';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { decodeText } from '../../src/decode/index.js';
import { importFiles, ImportRefused } from '../../src/index.js';
import { DOOR_LINE, text, workbook } from './files.js';

const LOG = { into: DOOR_LINE, cars: 1000 };
const TIME = { v: 0.001, z: 'mm:ss' };
/** Between them, these use every field of the format. */
const SCENARIOS = new URL('../../../../test/release/fixtures/1.0.0/scenarios/', import.meta.url);
const SAMPLES = [
  ...['drawn.json', 'listed.json'].map((name) => ({
    file: text(readFileSync(new URL(name, SCENARIOS), 'utf8'), name),
  })),
  {
    file: text(
      'Door line\n\nid,name,time (s),pred,station,agents,options,delay\n1,Seal,40,-,1,left,,\n2,Glass,1:05,1,2,"left, right",sunroof,5\n3,Check,2 min,"1,2",2,right,not sunroof,\nTotal,,225\n',
    ),
  },
  {
    file: text(
      'sep=;\nNr;Zeit [min];Nachfolger;Werker\nA;0,5;B und C;1\nB;1,25;C;2\nC;2;keine;1\n\nfrom;to;type\nA;B;immediate\n\nTaktzeit;4\n',
    ),
  },
  { file: text('3\n4\n5\n6\n1,2\n1,3\n-1,-1\n', 'a.IN2') },
  {
    file: text(
      '<number of tasks>\n3\n<cycle time>\n10\n<task times>\n1 4\n2 5\n3 6\n<precedence relations>\n1,2\n1,3\n<end>\n',
      'a.alb',
    ),
  },
  { file: text('2\n0 0 0\n1 4 1 0\n2 5 1 1\n3 0 1 2\n', 'a.stg') },
  {
    file: text('date,cause,minutes,planned\n2026-01-05,Jam,5,no\n2026-01-06,Break,12.5,yes\n'),
    settings: LOG,
  },
  {
    file: text(
      'Start\tEnd\tReason\n31/01/2026 23:50\t01/02/2026 00:10\tJam\n2 Feb 2026 8:00 AM\t08:30\tLeak\n',
    ),
    settings: LOG,
  },
  { file: text('order;qty;sunroof;towbar\n1;1;yes;0\n2;2;no;1\n'), settings: { into: DOOR_LINE } },
  { file: text('car,options\nA,"sunroof, towbar"\nB,none\n'), settings: { into: DOOR_LINE } },
  {
    file: workbook({
      Tasks: [
        ['Id', 'Time', 'Pred'],
        [1, TIME],
        [2, { ...TIME, f: 'B2' }, 1],
      ],
      Arcs: [
        ['From', 'To'],
        [1, 2],
      ],
    }),
  },
  {
    file: workbook({
      Log: [
        ['Start', 'End', 'Cause'],
        [TIME, { ...TIME, v: 0.5 }, 'Jam'],
      ],
    }),
    settings: LOG,
  },
];

const PIECES = [
  ...'",;\t|\n\r -:./[]()<>\\=0\u0000\u001b\ufeff\u00a0é门',
  ...'-1 1e999 1e-999 99999999999999999999 1,234 0.0000001 1-999999999 NaN __proto__ constructor Total id time #REF! 31/02/2026 XFD1048576 A99999999 😀'.split(
    ' ',
  ),
];

const NUMBERS = '0 -0 1 2 0.5 1e-6 1e-9 1e-320 100 1000 10000 100000 1000000 10000000 9e9 1e15 1e308'.split(
  ' ',
);

function mutate(random, content) {
  const pick = (count) => Math.floor(random.next() * count);
  const piece = () => PIECES[pick(PIECES.length)];
  const at = pick(content.length + 1);
  const end = at + 1 + pick(12);
  const replaceOne = (pattern, replacement) => {
    const matches = [...content.matchAll(pattern)];
    const match = matches[pick(matches.length)];
    return match
      ? content.slice(0, match.index) +
          replacement(match[0], matches) +
          content.slice(match.index + match[0].length)
      : content;
  };
  const changes = [
    () => content.slice(0, at) + piece() + content.slice(at),
    () => content.slice(0, at) + piece().repeat(1 + pick(5000)) + content.slice(at),
    () => content.slice(0, at) + content.slice(at, end).repeat(2 + pick(300)) + content.slice(end),
    () => content.slice(0, at) + content.slice(end),
    () => content.slice(0, at),
    () => replaceOne(/\w+/g, piece),
    () => replaceOne(/[A-Z]?\d+/g, piece),
    () => replaceOne(/\d+(\.\d+)?/g, () => NUMBERS[pick(NUMBERS.length)]),
    () => replaceOne(/\w+/g, (_, words) => words[pick(words.length)][0]),
    () => replaceOne(/.*\n/g, (line) => line.repeat(pick(3))),
  ];
  return changes[pick(changes.length)]();
}

/** The input of one seed: a sample with a few changes to its text, to a workbook's XML, or to its bytes. */
export function fuzzCase(seed) {
  const random = new RandomStream(seed);
  const { file, settings } = SAMPLES[seed % SAMPLES.length];
  const change = (bytes) => {
    let content = strFromU8(bytes);
    do content = mutate(random, content);
    while (random.next() < 0.5 && content.length < 200_000);
    return strToU8(content);
  };
  let bytes = file.bytes.slice();
  if (random.next() < 0.15) {
    do bytes[Math.floor(random.next() * bytes.length)] = random.next() * 256;
    while (random.next() < 0.7);
  } else if (file.name.endsWith('.xlsx')) {
    const parts = unzipSync(bytes);
    const names = Object.keys(parts).filter((name) => /sheet|workbook|styles|Content/.test(name));
    const name =
      random.next() < 0.5 ? 'xl/worksheets/sheet1.xml' : names[Math.floor(random.next() * names.length)];
    bytes = zipSync({ ...parts, [name]: change(parts[name]) });
  } else bytes = change(bytes);
  return { file: { ...file, bytes }, settings };
}

function checkScenarioFile(bytes) {
  const check = checkScenario(decodeText(bytes).text);
  if (check.ok) return 'read';
  // Users' own words are quoted, and may be anything.
  const isClear = (fault) => !/undefined|NaN|\[object|Invalid input/.test(fault.message.replace(/".*"/g, ''));
  const isShort = (fault) => formatFault(fault).length < 3000;
  if (check.faults.length > 0 && check.faults.every((fault) => isClear(fault) && isShort(fault)))
    return 'refused';
  throw new Error(JSON.stringify(check.faults).slice(0, 1000));
}

/** Throws unless the case gives a scenario that the engine accepts, or a refusal that a person can read. */
export async function runFuzzCase(seed) {
  const { file, settings } = fuzzCase(seed);
  try {
    if (file.name.endsWith('.json')) return checkScenarioFile(file.bytes);
    const check = checkScenario((await importFiles([file], settings)).scenario);
    if (check.ok) return 'read';
    throw new Error(JSON.stringify(check.faults));
  } catch (error) {
    const isClear =
      error instanceof ImportRefused &&
      error.message.startsWith(file.name) &&
      error.message.length < 3000 &&
      !/undefined|\p{Cc}/u.test(error.message);
    if (isClear) return 'refused';
    throw new Error(`Seed ${seed}: ${error.stack}`, { cause: error });
  }
}
