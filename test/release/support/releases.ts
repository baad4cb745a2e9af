import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FIXTURES = join(import.meta.dirname, '../fixtures');

/** Oldest first. */
export const listReleases = () =>
  readdirSync(FIXTURES).sort(new Intl.Collator('en', { numeric: true }).compare);

export const listFixtures = (release: string, folder: string) => readdirSync(join(FIXTURES, release, folder));

export const readFixture = (...path: string[]) => readFileSync(join(FIXTURES, ...path), 'utf8');

/** `[release, name]` for each file in that folder of each release. */
export const inEveryRelease = (folder: string) =>
  listReleases().flatMap((release) => listFixtures(release, folder).map((name) => [release, name]));
