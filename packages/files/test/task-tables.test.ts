import { describe, expect, test } from 'vitest';
import { importOne, readProduct, refusalOf, text, warningsOf } from './support/files.js';

const THREE = { ids: ['1', '2', '3'], seconds: [30, 90, 45], arcs: ['1>2', '1>3', '2>3'] };
const under = (header) => `${header}\n1;a;30;\n2;b;90;1\n3;c;45;1,2\n`;

test.each([
  'ID;Name;Duration;Predecessors',
  'Task No.;Task Description;Task Time (sec);Immediate Predecessor(s)',
  'TASK_ID;TASK_NAME;PROCESSING_TIME;DEPENDS_ON',
  'taskId;taskName;durationSeconds;predecessorIds',
  '#;Task;Std time;Must follow',
  'Work Element;Description;Time(s);Preceded by',
  'Op;Operation description;Cycle time [s];Prerequisites',
  'Nr.;Tätigkeit;Dauer in Sek.;Vorgänger',
  'AVO;Bezeichnung;Vorgabezeit;Direkte Vorgaenger',
  'Vorgangsnummer;Vorgangsname;Bearbeitungszeit [s];Vorgänger-Nr.',
  'Tarea;Descripción;Tiempo (seg);Tareas precedentes',
  'Nº;Actividad;Duración;Predecesoras',
  'N°;Tâche;Durée (s);Antécédents',
  'Opération;Libellé;Temps opératoire;Prédécesseurs',
  'Codice;Attività;Durata (secondi);Precedenze',
  'Tarefa;Descrição;Duração;Predecessoras',
  'Taak;Omschrijving;Duur;Voorgangers',
  'Nr zadania;Nazwa;Czas trwania;Poprzedniki',
  'Číslo;Název;Čas (s);Předchůdci',
  'Sorszám;Megnevezés;Műveleti idő;Megelőző',
  'Görev No;Görev Adı;Süre (sn);Öncüller',
  '№;Операция;Время, с;Предшественники',
  '工序号;工序名称;作业时间(秒);紧前工序',
  '作業番号;作業名;作業時間（秒）;先行作業',
  '번호;작업명;소요 시간(초);선행 작업',
  'Elemen Kerja;Deskripsi;Waktu (detik);Pendahulu',
  'Tehtävä;Name;Kesto (s);Edeltäjät',
])('reads the header %s', async (header) => {
  expect(await readProduct(under(header))).toEqual(THREE);
});

test.each([
  ['Duration (min)', '1.5', 90],
  ['Duration_min', '1,5', 90],
  ['Zeit in Minuten', '0,1', 6],
  ['Dauer in Std', '0,5', 1800],
  ['Time [h]', '0.25', 900],
  ['Time (1/100 min)', '150', 90],
  ['TMU', '1000', 36],
  ['SMV', '0.75', 45],
  ['duration_ms', '1500', 1.5],
  ['Time (min/unit)', '2', 120],
  ['Min time', '2', 2],
  ['作业时间（分钟）', '2', 120],
  ['Time', '90 s', 90],
  ['Time', '1.5min', 90],
  ['Time (min)', '90 sec', 90],
  ['Time', '1 min 30 s', 90],
  ['Time', '1h30', 5400],
  ['Time', `1'30''`, 90],
  ['Time', '1分30秒', 90],
  ['Time', 'PT1M30S', 90],
  ['Time', '01:30', 90],
  ['Time', '1:30,5', 90.5],
  ['Time (min)', '1:30', 90],
  ['Time (hh:mm)', '1:30', 5400],
  ['Time (min)', '00:01:30', 90],
  ['Time', '12:01:30 AM', 90],
  ['Time', '0 days 00:01:30', 90],
  ['Time', '1.234,5', 1234.5],
  ['Time', '1,234.5', 1234.5],
  ['Time', '1\u00a0234,5', 1234.5],
  ['Time', '0,750', 0.75],
  ['Time', '9.0e1', 90],
  ['Time', '９０', 90],
])('under %s, %s is %d s', async (header, cell, seconds) => {
  expect((await readProduct(`Task;${header}\nA;${cell}\n`)).seconds).toEqual([seconds]);
});

const withPredecessors = (cell, options) =>
  text(`id\ttime\tpredecessors\n1\t5\t\n2\t5\t\n3\t5\t\n4\t5\t\n5\t5\t${cell}\n`, 'a.tsv', options);

test.each([
  '2,3',
  '2; 3',
  '2 3',
  '2 and 3',
  '2, and 3',
  '2 und 3',
  '2 y 3',
  '[2, 3]',
  "['2', '3']",
  '(2,3)',
  '{2;3}',
  '2|3',
  '2/3',
  '2 & 3',
  '2+3',
  '2-3',
  '2.3',
  '2.0, 3.0',
  '02,03',
  '2、3',
  '2,3,',
  '2FS,3FS',
  'Task 2, Task 3',
  '2 to 3',
  '"2\n3"',
])('reads the predecessors %j', async (cell) =>
  expect((await readProduct(withPredecessors(cell))).arcs).toEqual(['2>5', '3>5']),
);

test.each(['', '-', '–', '---', '0', '0.0', 'None', 'n/a', 'N/A', 'NaN', '[]', 'keine', 'ninguna', '无'])(
  'reads %j as no predecessor',
  async (cell) => {
    expect((await readProduct(withPredecessors(cell))).arcs).toEqual([]);
  },
);

test.each(
  Object.entries({
    'a title, gaps and a total':
      'Door line: task times\n\n,id,time,,pred\n,1,30,,\n\n,2,90,,1\n,3,45,,"1,2"\n,Total,165,,\n',
    'details of the export':
      'Operation:,Doors\nTime study by:,Planning\nDate:,2026-01-05\n\nid,time,pred\n1,30,\n2,90,1\n3,45,1 2\n',
    'a total in the name column': 'id,name,time,pred\n1,a,30,\n2,b,90,1\n3,c,45,1 2\n,Gesamtzeit:,165,\n',
    'a total without a label': 'id,name,time,pred\n1,a,30,\n2,b,90,1\n3,c,45,1 2\n,,165,\n',
    'headings, subtotals and a footnote':
      'id,name,time,pred\nFront of the car,,,\n1,a,30,\n2,b,90,1\nSubtotal,,120,\n,Rear,,\n3,c,45,1 2\n\nSource: time study of 2026\n',
    'figures under the total':
      'id,time,pred\n1,30,\n2,90,1\n3,45,1 2\nTotal,165,\nIdle time,15,\nEfficiency,92%,\n\nPrepared by:,Planning,\n',
    'a remark past the last header': 'id,time,pred,\n1,30,,\n2,90,1,check this\n3,45,1 2,\n',
    'a header on every page': 'id,time,pred\n1,30,\n2,90,1\nid,time,pred\n3,45,1 2\n',
    'a row of units': 'id,time,pred\n-,[min],-\n1,0.5,\n2,1.5,1\n3,0.75,1 2\n',
    'the unit in the title': 'All times in minutes\nid,time,pred\n1,0.5,\n2,1.5,1\n3,0.75,1 2\n',
    'a column of units': 'id,time,unit,pred\n1,30,s,\n2,1.5,min,1\n3,45,sec,1 2\n',
    'a declared separator': 'sep=;\nid;time;pred\n1;30;\n2;90;1\n3;45;1,2\n',
    'semicolons in a list': 'id,time,pred\n1,30,\n2,90,1\n3,45,1;2\n',
    'an unquoted list at the end': 'id,time,pred\n1,30,\n2,90,1\n3,45,1,2\n',
    'a column for each predecessor': 'id,time,Pred 1,Pred 2\n1,30,,\n2,90,1,\n3,45,1,2\n',
    'a row for each predecessor': 'id,time,pred\n1,30,\n2,90,1\n3,45,1\n3,45,2\n',
    successors: 'id,time,successors\n1,30,"2,3"\n2,90,3\n3,45,-\n',
    'both directions': 'id,time,predecessors,successors\n1,30,-,2 3\n2,90,1,3\n3,45,2,-\n',
    'arcs below the tasks': 'id,time\n1,30\n2,90\n3,45\n\nfrom,to\n1,2\n1,3\n2,3\n',
    'arcs beside the tasks': 'id,time,,from,to\n1,30,,1,2\n2,90,,1,3\n3,45,,2,3\n',
    'a deviation and a running total':
      'id,mean time,time std dev,cumulative time,pred\n1,30,2,30,\n2,90,3,120,1\n3,45,1,165,1 2\n',
    "a data frame's index": ',task,time,pred\n0,1.0,30,\n1,2.0,90,1.0\n2,3.0,45,"1,2"\n',
    'no ids': 'name,time,pred\nFit the seal,30,\nFit the glass,90,1\nCheck it,45,1 2\n',
    Markdown: '| id | time | pred |\n|---|---|---|\n| 1 | 30 | - |\n| 2 | 90 | 1 |\n| 3 | 45 | 1, 2 |\n',
    'single spaces': 'id time pred\n1 30 -\n2 90 1\n3 45 1, 2\n',
    'aligned text':
      'Id   Task name       Time   Pred\n1    Fit the seal    30     -\n2    Fit the glass   90     1\n3    Check it        45     1, 2\n',
    'a list on two lines': 'id,time,pred\n1,30,\n2,90,1\n3,45,"1,\n2,"\n',
    'an inch mark': 'id,name,time,pred\n1,Fit the 17" wheel,30,\n2,b,90,1\n3,c,45,1 2\n',
    'names that sound like totals':
      'id,name,time,pred\n1,Total check,30,\n2,Sum,90,1\n3,Count bolts,45,1 2\n',
    'a start and an end as well':
      'ID,Name,Duration,Start,Finish,Predecessors\n1,a,30 s,08:00,08:01,\n2,b,90 s,08:01,08:03,1\n3,c,45 s,08:03,08:04,1;2\n',
  }),
)('reads a table with %s', async (_, table) => {
  expect(await readProduct(table)).toEqual(THREE);
});

test('takes the column that the predecessors refer to as the id', async () => {
  const read = await readProduct(
    'No.,Task,Description,Time,Predecessors\n1,A,Seal,5,-\n2,B,Glass,6,a\n3,C,Check,7,A and B\n',
  );
  expect(read).toEqual({ ids: ['A', 'B', 'C'], seconds: [5, 6, 7], arcs: ['A>B', 'A>C', 'B>C'] });
});

test('reads predecessors by name, and forward', async () => {
  const read = await readProduct(
    'Task,Time,After\nCheck it,5,Fit seal; Fit glass\nFit seal,6,\nFit glass,7,Fit seal\nSign,1,Fit seal and Check it\n',
  );
  expect(read.arcs).toEqual([
    'Check it>Sign',
    'Fit glass>Check it',
    'Fit seal>Check it',
    'Fit seal>Fit glass',
    'Fit seal>Sign',
  ]);
});

test('keeps ids that look like something else', async () => {
  const read = await readProduct('id,time,pred\n0,1,\n1.1,1,0\n1.10,1,1.1\nA-1,1,1.10\nN,1,A-1\nS,1,N\n');
  expect(read.arcs).toEqual(['0>1.1', '1.10>A-1', '1.1>1.10', 'A-1>N', 'N>S']);
});

test('reads arcs from a file of their own', async () => {
  for (const arcs of [
    'from,to\n1,2\n1,3\n2,3\n',
    'Task;Predecessor\n1;-\n2;1\n3;1,2\n',
    'Nachfolger;Vorgänger\n2;1\n3;1\n3;2\n',
    'before,after\n1,2\n1,3\n2,3\n',
    '1,2\n1,3\n2,3\n',
  ]) {
    expect(await readProduct(['id,time\n1,30\n2,90\n3,45\n', { ...text(arcs), kind: 'arcs' }])).toEqual(
      THREE,
    );
  }
});

test('reads stations, agents, options and delays', async () => {
  const { scenario } = await importOne(
    'id;time (min);pred;station;agents;options;take rate;delay\n' +
      'a;1;;ST20;left;;;\nb;2;a;ST100;Left + right;sunroof;30%;0,5\nc;1;b;ST100;right;not Sunroof, tow bar;;10 s\n',
  );
  expect(scenario.product).toEqual({
    options: [
      { id: 'sunroof', takeRate: 0.3 },
      { id: 'tow bar', takeRate: 0.5 },
    ],
    tasks: [
      { id: 'a', duration: 60, station: 1, agents: ['left'] },
      { id: 'b', duration: 120, station: 2, agents: ['left', 'right'], when: ['sunroof'] },
      { id: 'c', duration: 60, station: 2, agents: ['right'], when: ['tow bar'], unless: ['sunroof'] },
    ],
    constraints: [
      { type: 'delay', from: 'a', to: 'b', delay: 30 },
      { type: 'delay', from: 'b', to: 'c', delay: 10 },
    ],
  });
});

test.each([
  ['10,30,20', [1, 3, 2]],
  ['1,4,2', [1, 4, 2]],
  ['Trim,Final,Chassis', [1, 3, 2]],
])('numbers the stations %s', async (labels, stations) => {
  const [a, c, b] = labels.split(',');
  const { scenario } = await importOne(`id,time,pred,station\na,5,,${a}\nc,5,b,${c}\nb,5,a,${b}\n`);
  expect(scenario.product.tasks.map(({ station }) => station)).toEqual(stations);
});

test('tells a number of workers from a worker with a number', async () => {
  const agentsUnder = async (header) =>
    (await importOne(`id,time,${header}\na,5,2\n`)).scenario.product.tasks[0].agents;
  expect(await agentsUnder('Workers')).toHaveLength(2);
  expect(await agentsUnder('Worker')).toEqual(['2']);
});

describe('warnings', () => {
  test('says so if no unit is given, and only then', async () => {
    expect(warningsOf(await importOne('id,time\na,5\n'))).toContain('read as seconds');
    expect(warningsOf(await importOne('id,time (s)\na,5\n'))).not.toContain('read as seconds');
  });

  test('notices a total that is off, and a table without arcs', async () => {
    const warnings = warningsOf(await importOne('id,time (s)\na,5\nb,6\nTotal,20\n'));
    expect(warnings).toContain('The total says 20 s, but the rows add up to 11 s');
    expect(warnings).toContain('any order');
  });
});

describe('what is ambiguous is refused, and a setting settles it', () => {
  test('1,234', async () => {
    const table = 'id;time\na;20\nb;1,234\n';
    expect(await refusalOf(importOne(table))).toMatchObject({
      code: 'ambiguous',
      row: 3,
      column: 2,
      setting: 'decimal',
      message: expect.stringMatching(/B3.*1,234.*--decimal/),
    });
    expect((await readProduct(text(table, 'a.csv', { decimal: 'comma' }))).seconds).toEqual([20, 1.234]);
    expect((await readProduct(text(table, 'a.csv', { decimal: 'point' }))).seconds).toEqual([20, 1234]);
    expect((await readProduct(`${table}c;2,5\n`)).seconds).toEqual([20, 1.234, 2.5]);
  });

  test('two durations', async () => {
    const table = 'id,planned time,actual time\na,20,25\n';
    expect((await refusalOf(importOne(table))).message).toMatch(
      /"planned time".*"actual time".*--column duration=B/,
    );
    for (const column of ['Actual Time', 'C', '3']) {
      expect(
        (await readProduct(text(table, 'a.csv', { columns: [{ role: 'duration', column }] }))).seconds,
      ).toEqual([25]);
    }
  });

  test('a number among minutes', async () => {
    const table = 'id,time\na,2 min\nb,3\n';
    expect(await refusalOf(importOne(table))).toMatchObject({ row: 3, setting: 'unit' });
    expect((await readProduct(text(table, 'a.csv', { unit: 'min' }))).seconds).toEqual([120, 180]);
  });

  test('1-3', async () => {
    expect(await refusalOf(importOne(withPredecessors('1-3')))).toMatchObject({
      row: 6,
      column: 3,
      setting: 'dashes',
    });
    expect((await readProduct(withPredecessors('1-3', { dashes: 'range' }))).arcs).toEqual([
      '1>5',
      '2>5',
      '3>5',
    ]);
    expect((await readProduct(withPredecessors('1-3', { dashes: 'list' }))).arcs).toEqual(['1>5', '3>5']);
    expect((await readProduct(withPredecessors('1-3-4'))).arcs).toEqual(['1>5', '3>5', '4>5']);
  });

  test('no header', async () => {
    const table = '1 0 30 0.4\n2 1 90 2.5\n3 1,2 45 1.1\n';
    expect(await refusalOf(importOne(table))).toMatchObject({ code: 'missing', setting: 'columns' });
    const columns = ['id', 'predecessors', 'duration'].map((role, index) => ({
      role,
      column: `#${index + 1}`,
    }));
    expect(await readProduct(text(table, 'a.txt', { columns }))).toEqual(THREE);
  });
});

test.each([
  ['id,time,pred\na,5,\nb,6,x7\n', /row 3, cell C3.*"x7"/],
  ['id,time,pred\na,5,\nb,6,a\na,7,\n', /cell A4.*duplicate: row 2/],
  ['id,time,pred\na,5,b\nb,6,a\n', /cycle.*"a"/],
  ['id,time,pred\na,5,a\n', /cell C2.*itself/],
  ['id,time\na,5\nb,\n', /cell B3.*no duration/],
  ['id,time\n1,5\n2\n3,4\n', /cell B3.*no duration/],
  ['name,time\nFit the seal,5\nFit the glass,\n', /cell B3.*no duration/],
  ['id,time\na,-5\n', /cell B2.*negative/],
  ['id,time\na,5-6\n', /cell B2.*not a duration/],
  ['id,time\na,5 kg\n', /cell B2.*not a duration/],
  ['id,time\na,1:75\n', /cell B2.*not a duration/],
  ['id,time,pred\na,5,\nb,6,#REF!\n', /cell C3.*spreadsheet error/],
  ['id,pred,time\na,,5\nb,a,6,5\n', /row 3.*4 cells.*header has 3/],
  ['id,name,time\na,"Fit it,5\nb,Check,6\nc,"Sign",7\n', /row 2.*quotation mark/],
  ['id,name,time\na,Fit,5\nb,"Check,6\n', /row 3.*quotation mark/],
  ['id,name,cost\na,Fit,5\n', /No column holds the durations/],
  ['id,time,options\na,5,red or blue\n', /cell C2.*one option or another/],
  ['id,time,pred,station\na,5,,2\nb,6,a,1\n', /cell C3.*earlier station.*--rebalance/],
  ['id,time\n', /no tasks/],
  [' \n', /empty/],
  ['{"format": 1}', /JSON/],
  ['cause,minutes\nJam,5\n', /downtime log.*--into/],
  ['order,sunroof\n1,0\n2,1\n', /order list.*--into/],
])('refuses %j', async (table, message) => {
  expect((await refusalOf(importOne(table))).message).toMatch(message);
});
