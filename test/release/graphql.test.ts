import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from 'graphql';
import { expect, test } from 'vitest';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const schemaIn = (...path: string[]) => buildSchema(readFileSync(join(...path, 'schema.graphql'), 'utf8'));

test.each(readdirSync(FIXTURES))('no client of release %s is broken by the GraphQL schema', (release) => {
  const [then, now] = [schemaIn(FIXTURES, release), schemaIn(import.meta.dirname, '../../apps/api')];
  const changes = [
    ...findBreakingChanges(then, now),
    ...findDangerousChanges(then, now).filter(
      ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
    ),
  ];
  expect(changes.map(({ description }) => description)).toEqual([]);
});
