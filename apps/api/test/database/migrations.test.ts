import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { applyMigrations } from '../../src/database/migrations.js';
import { createTestDatabase } from '../support/database.js';

const first = { name: '1_cars', sql: 'CREATE TABLE car (id int)', checksum: 'a' };
const second = { name: '2_bands', sql: 'CREATE TABLE band (id int)', checksum: 'b' };

let database;
beforeEach(async () => {
  database = await createTestDatabase({ empty: true });
});
afterEach(() => database.drop());

test('applies each migration once, however many processes start together', async () => {
  const applied = await Promise.all([1, 2, 3].map(() => applyMigrations(database.url, [first, second])));
  expect(applied.flat()).toEqual(['1_cars', '2_bands']);
});

test('an upgrade applies only what is new', async () => {
  await applyMigrations(database.url, [first]);
  expect(await applyMigrations(database.url, [first, second])).toEqual(['2_bands']);
});

test('a migration that fails leaves no trace', async () => {
  const broken = { ...second, sql: 'CREATE TABLE band (id int); SELECT 1 / 0' };
  await expect(applyMigrations(database.url, [first, broken])).rejects.toThrow(
    /2_bands failed.*division by zero/,
  );
  expect(await applyMigrations(database.url, [first, second])).toEqual(['2_bands']);
});

test('refuses a database from a newer version', async () => {
  await applyMigrations(database.url, [first, second]);
  await expect(applyMigrations(database.url, [first])).rejects.toThrow(/newer version.*2_bands/);
});

test('refuses a database whose migration differs from ours', async () => {
  await applyMigrations(database.url, [first]);
  await expect(applyMigrations(database.url, [{ ...first, checksum: 'c' }])).rejects.toThrow(
    /1_cars differs/,
  );
});

test('refuses a new database that cannot hold every letter', async () => {
  const latin = await createTestDatabase({ empty: true, options: 'ENCODING LATIN1 LOCALE_PROVIDER libc' });
  onTestFinished(latin.drop);
  await expect(applyMigrations(latin.url, [first])).rejects.toThrow(/encoding is LATIN1/);
});
