import { describe, expect, test } from 'vitest';
import { DOOR_LINE, importOne, readStops, refusalOf, text, warningsOf } from './support/files.js';

const LOG = 'cause,minutes,planned\nJam,5,no\nBreak,15,yes\njam,10,no\nMissing part,2,no\n';
const add = (log, settings) => importOne(log, { into: DOOR_LINE, cars: 200, ...settings });
const empirical = (...values) => ({ distribution: 'empirical', values });

test('makes an error kind of each cause, drops no row and changes nothing else', async () => {
  const before = structuredClone(DOOR_LINE);
  const imported = await add(LOG);
  expect(imported.scenario).toEqual({
    ...before,
    errors: {
      perCar: 4 / 200,
      kinds: [
        { name: 'Jam', group: 8, share: 2, duration: empirical(300, 600) },
        { name: 'Break', group: 8, share: 1, duration: empirical(900) },
        { name: 'Missing part', group: 8, share: 1, duration: empirical(120) },
      ],
    },
  });
  expect(DOOR_LINE).toEqual(before);
  expect(warningsOf(imported)).toMatch(
    /By default.*group 8[^]*sound planned.*"Break"[^]*marks 1 stop as planned/,
  );
});

test.each([{ leaveOut: ['break'] }, { leaveOutPlanned: true }])(
  'groups causes and leaves out planned stops with %j',
  async (settings) => {
    const { errors } = (
      await add(LOG, { ...settings, groups: [{ cause: 'JAM', group: 4 }], defaultGroup: 7 })
    ).scenario;
    expect(errors.perCar).toBe(3 / 200);
    expect(errors.kinds.map(({ name, group }) => [name, group])).toEqual([
      ['Jam', 4],
      ['Missing part', 7],
    ]);
  },
);

test.each([
  'Reason;Downtime (min)\nJam;20',
  'Downtime reason;Downtime minutes\nJam;20',
  'Event time;Downtime category;Downtime (min)\n08:15;Jam;20',
  'Reason code;Reason;Comment;Duration [s]\nE12;Jam;again;1200',
  'Date;Time;Machine;Fault;Duration (min)\n2026-01-05;08:15;M1;Jam;20',
  'Stop ID;Category;Root cause;Lost time (h:mm)\n7;Tools;Jam;0:20',
  'Störgrund;Ausfallzeit in Minuten\nJam;20,0',
  'Fecha;Motivo de parada;Tiempo de parada (min)\n05/01/2026;Jam;20',
  "Cause de l'arrêt;Durée\nJam;00:20:00",
  '停机原因;停机时长(分钟)\nJam;20',
  'cause;duration\nJam;20 min',
  'cause;duration\nJam;20:00',
  'cause;duration;unit\nJam;20;min',
  'cause;minutes\nJam;20\nTotal;20',
  'date;cause;minutes\n2026-01-05;Jam;20\nSumme;;20\n\nPrinted on Monday',
  'cause;start;end;duration\nJam;08:00;08:20;0.33',
  'cause;start;end;duration\nJam;08:00;08:20;0:20',
  'Datum;Von;Bis;Grund\n05.01.2026;23:50;00:10;Jam',
  'Start date;Start time;End date;End time;Reason\n31/01/2026;23:50;01/02/2026;00:10;Jam',
  'Stop time;Restart time;Reason\n08:00;08:20;Jam',
  'Start;Stop;Description\n08:00;08:20;Jam',
  'Inicio;Fin;Causa\n8:00;8:20;Jam',
  'Début;Fin;Motif\n23h50;0h10;Jam',
  '発生時刻;復旧時刻;原因\n8:00;8:20;Jam',
])('reads a stop of 20 minutes from %j', async (log) => {
  expect(await readStops(log)).toEqual({ Jam: [1200] });
});

test.each([
  ['2026-01-31 23:50', '2026-02-01 00:10'],
  ['2026-01-31T23:50:00.000Z', '2026-02-01T00:10:00.000Z'],
  ['2026-03-29T01:50:00+01:00', '2026-03-29T03:10:00+02:00'],
  ['2026/1/31 23:50', '2026/2/1 0:10'],
  ['01.02.2026 23:50', '02.02.2026 00:10'],
  ['31/01/26 23:50', '01/02/26 00:10'],
  ['1/31/2026 11:50 PM', '2/1/2026 12:10 AM'],
  ['31 Jan 2026 23:50', '1 Feb 2026 00:10'],
  ['31-Jan-26 23:50', '01-Feb-26 00:10'],
  ['Sat, January 31, 2026 11:50 p.m.', 'Sun, February 1, 2026 12:10 a.m.'],
  ['31. März 2026 23:50 Uhr', '1. April 2026 00:10 Uhr'],
  ['31 de diciembre de 2025 23:50', '1 de enero de 2026 0:10'],
  ['30 juin 2026 23:50', '1 juil. 2026 00:10'],
  ['2026年1月31日 23:50', '2026年2月1日 0:10'],
  ['2026. 1. 31. 오후 11:50', '2026. 2. 1. 오전 12:10'],
  ['46053.993056', '46054.006944'],
  ['1769903400', '1769904600'],
  ['2026-01-31 23:50', '00:10'],
  ['2026-01-31 23:50', '2026-01-31 00:10'],
  ['23:40', '24:00'],
  ['01/02/2026 08:00', '01/02/2026 08:20'],
])('from %s to %s is 20 minutes', async (start, end) => {
  expect(await readStops(`start;end;cause\n${start};${end};Jam\n`)).toEqual({ Jam: [1200] });
});

describe('day or month first', () => {
  const log = 'start,end,cause\n01/02/2026 23:50,02/02/2026 00:10,Jam\n';

  test('is refused where it matters', async () => {
    expect((await refusalOf(readStops(log))).message).toMatch(/B2.*01\/02\/2026.*--date-order/);
  });

  test('is settled by a setting, or by another row', async () => {
    expect(await readStops(text(log, 'log.csv', { dateOrder: 'day-first' }))).toEqual({ Jam: [1200] });
    expect(await readStops(text(log, 'log.csv', { dateOrder: 'month-first' }))).toEqual({
      Jam: [30 * 86_400 + 1200],
    });
    expect(await readStops(`${log}13/02/2026 08:00,13/02/2026 08:01,Jam\n`)).toEqual({ Jam: [1200, 60] });
  });
});

test('keeps stops without a cause or a length, and a cause that starts with Total', async () => {
  const log =
    'date,cause,minutes\n2026-01-05,,5\n2026-01-05,Jam,0\n2026-01-06,Total power loss,7\n2026-01-06,None,1\n';
  expect(await readStops(log)).toEqual({
    'No cause given': [300],
    Jam: [0],
    'Total power loss': [420],
    None: [60],
  });
});

test('warns if a duration is not the time from start to end', async () => {
  const logOf = (minutes) => add(`cause,start,end,minutes\nJam,08:00,08:10,${minutes}\n`);
  expect(warningsOf(await logOf(25))).toContain('not always the time from start to end');
  expect(warningsOf(await logOf(10))).not.toContain('not always');
});

test('leaves out unreadable rows only when asked', async () => {
  const log = 'cause,minutes\nJam,5\nJam,open\n';
  expect(await refusalOf(readStops(log))).toMatchObject({ row: 3, column: 2, setting: 'skipUnreadable' });
  const imported = await add(text(log, 'log.csv', { skipUnreadable: true }));
  expect(imported.scenario.errors.kinds[0].duration.values).toEqual([300]);
  expect(warningsOf(imported)).toContain('left out. (row 3)');
});

test.each([
  ['cause,duration\nJam,5\n', {}, /B2.*no unit.*--unit/],
  ['cause,time\nJam,08:15\n', {}, /No column holds the durations/],
  ['cause,start,end\nJam,2026-01-05 09:00,2026-01-05 08:00\n', {}, /C2.*ends before it starts/],
  ['cause,start,end\nJam,2026-02-27 09:00,2026-02-30 08:00\n', {}, /C2.*not a date/],
  ['cause,start,end\nJam,2026-01-05 09:00,\nJam,08:00,08:05\n', {}, /C2.*no time of day for its end/],
  [LOG, { cars: undefined }, /--cars/],
  [LOG, { leaveOut: ['Lunch'] }, /no cause "Lunch".*"Jam"/],
  [LOG, { defaultGroup: 3 }, /no error group 3/],
  [`cause,minutes\n${'Jam,1\n'.repeat(101)}`, { cars: 1 }, /--cars/],
  ['id,time,pred\na,5,\nb,5,a\n', {}, /downtime log.*this is not one/],
])('refuses %j with %j', async (log, settings, message) => {
  expect((await refusalOf(add(log, settings))).message).toMatch(message);
});
