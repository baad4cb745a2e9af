import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useApi } from '../support/api.js';

const api = useApi();
const guide = readFileSync(new URL('../../../../docs/api.md', import.meta.url), 'utf8');

/** Each GraphQL block of the guide, with the JSON block that follows it as its answer. */
const examples = [...guide.matchAll(/```graphql\n([^`]+)```\s*(?:```json\n([^`]+)```)?/g)];

/** An answer in the guide has `…` for what differs from one server to the next. */
const pattern = (json: string) =>
  JSON.parse(json, (_key, value) => (value === '…' ? expect.anything() : value));

test('the examples of the API guide run in order, and give the answers that it shows', async () => {
  const planner = await api.person('Body shop');
  const variables = { teamId: (await api.person('Paint shop')).teamId, scenarioId: '', runId: '' };
  expect(examples.length).toBeGreaterThan(10);

  for (const [, document, answer] of examples) {
    let response;
    if (document.startsWith('subscription')) for await (response of planner.subscribe(document, variables));
    else response = await planner.send(document, variables);

    expect(response.errors, document).toBeUndefined();
    if (answer) expect(response.data, document).toEqual(pattern(answer));
    variables.scenarioId ||= response.data.createScenario?.id ?? '';
    variables.runId ||= response.data.startRun?.id ?? '';
  }
});
