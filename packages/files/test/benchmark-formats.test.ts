import { expect, test } from 'vitest';
import { importOne, readProduct, refusalOf, text } from './support/files.js';

const THREE = { ids: ['1', '2', '3'], seconds: [4, 5, 6], arcs: ['1>2', '1>3'] };
const IN2 = '3\r\n4\r\n5\r\n6\r\n1,2\r\n1,3\r\n-1,-1\r\n\r\nA note, 1,2\u001a';
const ALB =
  '<number of tasks>\n3\n\n<cycle time>\n10\n\n<order strength>\n0,667\n\n' +
  '<task times>\n1 4\n2 5\n3 6\n\n<precedence relations>\n1,2\n1,3\n\n<end>\n';
const STG = '   3\n 0 0 0\n 1 4 1 0\n 2 5 1 1\n 3 6 1 1\n 4 0 2 2 3\n# A note\n';

test.each([
  ['a.IN2', IN2],
  ['a.alb', ALB],
  ['a.stg', STG],
])('reads %s, also under another name', async (name, content) => {
  expect(await readProduct(text(content, name))).toEqual(THREE);
  expect(await readProduct(text(content, 'instance.txt'))).toEqual(THREE);
});

test("uses the file's cycle time unless another is given", async () => {
  const bandOf = async (settings) =>
    (await importOne(text(ALB, 'a.alb'), settings)).scenario.designs[0].bands[0];
  expect(await bandOf()).toMatchObject({ cycleTime: 10, stations: 2 });
  expect(await bandOf({ cycleTime: 15 })).toMatchObject({ cycleTime: 15, stations: 1 });
});

test.each([
  ['a.IN2', IN2.replace('6\r\n', ''), /row 1.*announces 3 tasks.*times of 2/],
  ['a.IN2', IN2.replace('1,3', '1,4'), /row 6.*no task "4"/],
  ['a.IN2', IN2.replace('5', 'five'), /row 3.*"five"/],
  ['a.IN2', '999999999\n1\n', /announces/],
  ['a.alb', ALB.replace('3 6\n', ''), /announces 3 tasks/],
  ['a.alb', ALB.replace('1,3', '1,3,2'), /row 17.*not a pair/],
  ['a.alb', ALB.replace('1,3', '2,1'), /cycle/],
  ['a.alb', 'id,time\n', /<task times>/],
  ['a.alb', ALB.replace('3 6', '3 60'), /row 13.*"3".*--cycle-time/],
])('refuses a broken %s', async (name, content, message) => {
  expect((await refusalOf(importOne(text(content, name)))).message).toMatch(message);
});
