import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { restoreBackup } from '../../src/database/backup/restore.js';
import { writeBackup } from '../../src/database/backup/write.js';
import { applyMigrations } from '../../src/database/migrations.js';
import { createTestDatabase } from '../support/database.js';

const first = {
  name: '1_tables',
  checksum: 'a',
  sql: `CREATE TABLE band (id int PRIMARY KEY, "lastCar" int, note text, speed float8, big bigint, at timestamptz);
        CREATE TABLE car (id int PRIMARY KEY, band int REFERENCES band);
        ALTER TABLE band ADD FOREIGN KEY ("lastCar") REFERENCES car`,
};
const second = { name: '2_rename', checksum: 'b', sql: 'ALTER TABLE band RENAME note TO remark' };
const AWKWARD = 'Tür "1"\r\n\\n \u2028 🚗 \'); DROP TABLE car; --';
const BANDS = 'SELECT t::text FROM band t ORDER BY id';

const folder = mkdtempSync(join(tmpdir(), 'overtakt-'));
const file = join(folder, 'plant.backup');
let source;

beforeAll(async () => {
  source = await createTestDatabase({ empty: true });
  await applyMigrations(source.url, [first]);
  await source.query(
    `INSERT INTO band VALUES (1, NULL, $1, 0.1::float8 + 0.2, 9007199254740993, now()), (2, NULL, repeat('x', 3000000), 'NaN', NULL, NULL)`,
    [AWKWARD],
  );
  await source.query(
    'INSERT INTO car SELECT n, 1 FROM generate_series(1, 50) n; UPDATE band SET "lastCar" = 50',
  );
  expect(await writeBackup(source.url, file)).toBe(52);
});
afterAll(async () => {
  await source.drop();
  rmSync(folder, { recursive: true });
});

async function emptyDatabase() {
  const database = await createTestDatabase({ empty: true });
  onTestFinished(database.drop);
  return database;
}

test('restores every value exactly, and the keys between tables', async () => {
  const target = await emptyDatabase();
  expect(await restoreBackup(target.url, file, [first])).toBe(52);
  expect(await target.query(BANDS)).toEqual(await source.query(BANDS));
  await expect(target.query('INSERT INTO car VALUES (51, 3)')).rejects.toThrow(/foreign key/);
});

test('only its owner can read a backup', () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('an older backup is migrated as it is restored', async () => {
  const target = await emptyDatabase();
  await restoreBackup(target.url, file, [first, second]);
  expect(await target.query('SELECT remark FROM band WHERE id = 1')).toEqual([{ remark: AWKWARD }]);
  expect(await applyMigrations(target.url, [first, second])).toEqual([]);
});

test('refuses a backup from a newer version', async () => {
  await expect(restoreBackup((await emptyDatabase()).url, file, [])).rejects.toThrow(
    /backup is from a newer version/,
  );
});

test('leaves a database that holds data as it is', async () => {
  await expect(restoreBackup(source.url, file, [first])).rejects.toThrow(/already holds data/);
  expect(await source.query('SELECT FROM car')).toHaveLength(50);
});

test('says so when the folder for a backup is missing', async () => {
  await expect(writeBackup(source.url, join(folder, 'missing/a'))).rejects.toThrow(
    /Cannot write .*no such file/,
  );
});

const editLines = (edit) => (bytes) =>
  gzipSync(edit(gunzipSync(bytes).toString().trimEnd().split('\n')).join('\n'));

test.each([
  ['is cut short', (bytes) => bytes.subarray(0, -20), /damaged/],
  [
    'fails its checksum',
    (bytes) => Buffer.from(bytes).fill(0, bytes.length - 8, bytes.length - 4),
    /damaged/,
  ],
  ['lacks its end', editLines((lines) => lines.slice(0, -1)), /ends early/],
  ['lacks a row', editLines((lines) => lines.toSpliced(5, 1)), /line 53 is not what was written/],
  ['repeats a row', editLines((lines) => lines.with(5, lines[6])), /damaged \(duplicate key/],
  ['is empty', () => '', /damaged|not a backup/],
  ['is a scenario', () => '{"format":1}', /not a backup/],
  ['is another archive', () => gzipSync('hello'), /not a backup/],
])('restores nothing from a file that %s', async (_, spoil, message) => {
  const target = await emptyDatabase();
  const spoilt = join(folder, 'spoilt');
  writeFileSync(spoilt, spoil(readFileSync(file)));
  await expect(restoreBackup(target.url, spoilt, [first])).rejects.toThrow(message);
  expect(await target.query(`SELECT to_regclass('band') AS found`)).toEqual([{ found: null }]);
});
