import { expect, test } from 'vitest';
import { decodeText } from '../src/decode/index.js';
import { readProduct } from './support/files.js';

const TABLE = 'id,name\n1,Tür 门\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const around = (hex) =>
  Buffer.concat([Buffer.from('id,name\n1,'), Buffer.from(hex, 'hex'), Buffer.from(',4\n')]);

test.each([
  ['utf-8', Buffer.from(TABLE)],
  ['utf-8', Buffer.from(`\ufeff${TABLE}`)],
  ['utf-16le', utf16(`\ufeff${TABLE}`)],
  ['utf-16be', utf16(`\ufeff${TABLE}`).swap16()],
  ['utf-16le', utf16(TABLE)],
  ['utf-16be', utf16(TABLE).swap16()],
])('reads %s', (encoding, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TABLE, encoding, guessed: false });
});

test.each([
  ['windows-1252', '54fc7220962080', 'Tür – €'],
  ['windows-1250', '4d6f6e74e19e20647665f8ed', 'Montáž dveří'],
  ['windows-1251', 'c4e2e5f0fc', 'Дверь'],
  ['gb18030', 'b0b2d7b0b3b5c3c5', '安装车门'],
  ['shift_jis', '8368834191679574', 'ドア組付'],
  ['euc-kr', 'c0dbbef7bdc3b0a3', '작업시간'],
])('guesses %s, and says that it guessed', (encoding, hex, name) => {
  expect(decodeText(around(hex))).toEqual({ text: `id,name\n1,${name},4\n`, encoding, guessed: true });
});

test('takes a given encoding, and mends a stray byte in UTF-8', () => {
  expect(decodeText(around('4b6170fd'), 'windows-1254')).toMatchObject({
    text: 'id,name\n1,Kapı,4\n',
    guessed: false,
  });
  expect(decodeText(around('c3bc20e9'))).toEqual({
    text: 'id,name\n1,ü é,4\n',
    encoding: 'utf-8',
    guessed: true,
  });
});

test('lets the headers choose between code pages', async () => {
  // 工序,工时 is valid Korean too.
  const bytes = Buffer.concat([Buffer.from('b9a4d0f22cb9a4cab1', 'hex'), Buffer.from('\nA,5\n')]);
  expect((await readProduct({ name: 'a.csv', bytes })).seconds).toEqual([5]);
});
