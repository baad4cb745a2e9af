import { createSimulator, listReplications, parseScenario, verifyTrace } from '@overtakt/engine';
import { describe, expect, test } from 'vitest';
import { alternativesOf, type Schema, tagOf } from '../../scripts/docs/fields.js';
import { inEveryRelease, listFixtures, listReleases, readFixture } from './support/releases.js';

function fits(schema: Schema, value): boolean {
  const tag = tagOf(schema);
  return tag ? value[tag[0]] === tag[1] : typeof value === schema.type;
}

/** The fields, alternatives and choices of a schema that none of the values uses. */
function unused(schema: Schema, values, path = ''): string[] {
  if (values.length === 0) return [path];
  const alternatives = alternativesOf(schema);
  if (alternatives.length > 1) {
    return alternatives.flatMap((one) =>
      unused(
        one,
        values.filter((value) => fits(one, value)),
        `${path}(${tagOf(one)?.[1] ?? one.type})`,
      ),
    );
  }
  if (schema.enum)
    return schema.enum.filter((choice) => !values.includes(choice)).map((choice) => `${path}=${choice}`);
  if (schema.items) return unused(schema.items, values.flat(), `${path}[]`);
  return Object.entries(schema.properties ?? {}).flatMap(([name, field]) =>
    unused(
      field,
      values.filter((value) => name in value).map((value) => value[name]),
      `${path}.${name}`,
    ),
  );
}

test.each(listReleases())('the scenario files of %s use every field and choice of its format', (release) => {
  const schema = JSON.parse(readFixture(release, 'scenario.schema.json'));
  const files = listFixtures(release, 'scenarios').map((name) =>
    JSON.parse(readFixture(release, 'scenarios', name)),
  );
  expect(unused(schema, files)).toEqual([]);

  const least = JSON.parse(readFixture(release, 'scenarios/least.json'));
  expect(unused(schema, [least])).toEqual(
    expect.arrayContaining(['.costs', '.product.tasks[].when', '.designs[].bands[](flexible).headway']),
  );
});

describe.each(inEveryRelease('scenarios'))('a scenario file of %s, %s,', (release, name) => {
  const text = readFixture(release, 'scenarios', name);

  test('opens with every value that it has, and the defaults that it had', () => {
    const scenario = parseScenario(text);
    expect(scenario).toMatchObject(JSON.parse(text));
    expect(scenario).toMatchObject(JSON.parse(readFixture(release, 'opened', name)));
  });

  test('runs by the rules', () => {
    const scenario = parseScenario(text);
    const simulator = createSimulator(scenario);
    const violations = listReplications(scenario).flatMap((key) =>
      verifyTrace(scenario, simulator.trace(key)),
    );
    expect(violations).toEqual([]);
  });
});
