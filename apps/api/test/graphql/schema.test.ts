import { isIntrospectionType, lexicographicSortSchema, printSchema } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { missingSql, prismaSchema } from '../../scripts/schema-diff.js';
import { schema } from '../../src/graphql/schema.js';
import { createTestDatabase } from '../support/database.js';
import { committedSchema } from '../support/selection.js';

test('schema.graphql is what the server serves; `npm run schema -w apps/api` writes it', () => {
  const [served, committed] = [schema, committedSchema].map((one) =>
    printSchema(lexicographicSortSchema(one)),
  );
  expect(committed).toBe(served);
});

test('every type and every operation has a description', () => {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !roots.includes(type),
  );
  const operations = roots.flatMap((root) => Object.values(root.getFields()));
  expect([...types, ...operations].filter(({ description }) => !description).map(({ name }) => name)).toEqual(
    [],
  );
});

test('the migrations and the Prisma schema agree', async () => {
  const database = await createTestDatabase();
  onTestFinished(database.drop);
  expect(await missingSql(database.url)).toBe('');

  const drifted = prismaSchema.replace('model Setting {', 'model Setting {\n  note String?');
  expect(await missingSql(database.url, drifted)).toMatch(/ADD COLUMN\s+"note"/);
});
