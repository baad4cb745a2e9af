import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { useApi, type Client } from '../support/api.js';
import { committedSchema } from '../support/selection.js';
import {
  DOWNLOADS,
  MUTATIONS,
  OUTCOMES,
  PEOPLE,
  QUERIES,
  SUBSCRIPTIONS,
  type Ids,
  type Row,
} from './matrix.js';

const api = useApi({ worker: false });
let people: Client[];
let owner: Client;
let known: Ids;

beforeAll(async () => {
  const administrator = await api.person();
  owner = await api.person();
  const [editing, viewing, other] = [await api.person(), await api.person(), await api.person()];
  people = [
    owner,
    await api.teammate(owner, 'EDITOR'),
    await api.teammate(owner, 'VIEWER'),
    await api.teammate(editing, 'EDITOR'),
    await api.teammate(editing, 'VIEWER'),
    viewing,
    administrator,
  ];
  // A second owner, so that the first may leave.
  await api.teammate(owner, 'OWNER');
  const scenario = await owner.createScenario();
  await owner.share(scenario, editing.teamId, 'EDIT');
  await owner.share(scenario, viewing.teamId, 'VIEW');
  const worker = await api.startWorker();
  known = {
    team: owner.teamId,
    otherTeam: other.teamId,
    scenario,
    run: await owner.finishedRun(scenario),
    item: '',
  };
  await worker.close();
  await api.database.query('CREATE TABLE first_members AS SELECT * FROM member');
});

/** Undoes what would change the next try's outcome. */
const reset = () =>
  api.database.query(`
    DELETE FROM member; INSERT INTO member SELECT * FROM first_members;
    UPDATE scenario SET archived = false; UPDATE study SET state = 'CANCELLED'`);

interface Answer {
  code?: string;
  message?: string;
  value?: unknown;
}

const answerOf = ({ data, errors }): Answer =>
  errors
    ? { code: errors[0].extensions?.code, message: errors[0].message }
    : { value: Object.values(data)[0] };

async function overWebsocket(person: Client, document: string): Promise<Answer> {
  const responses = person.subscribe(document);
  // A team's activity only answers once something happens.
  const comment = () =>
    void owner.send(`mutation { addComment(scenarioId: "${known.scenario}", text: "Hello") { id } }`);
  const commenting = document.includes('teamActivity') ? setInterval(comment, 100) : undefined;
  try {
    return answerOf((await responses.next()).value);
  } catch (thrown) {
    if (Array.isArray(thrown)) return answerOf({ data: null, errors: thrown });
    return { code: thrown.code === 4403 ? 'UNAUTHENTICATED' : String(thrown.code) };
  } finally {
    clearInterval(commenting);
    await responses.return();
  }
}

async function download(person: Client, path: string): Promise<Answer> {
  const response = await person.get(path);
  return response.ok ? { value: (await response.arrayBuffer()).byteLength } : response.json();
}

function outcomeOf({ code, message, value }: Answer, row: Row, ids: Ids): string {
  if (code === 'FORBIDDEN') return 'forbidden';
  if (code === 'UNAUTHENTICATED') return 'told to sign in';
  if (code === 'NOT_FOUND' || value === null) return 'hidden';
  if (code) return `${code}: ${message}`;
  return row.lists && !JSON.stringify(value).includes(ids[row.lists]) ? 'hidden' : 'allowed';
}

async function check(row: Row, send: (person: Client, request: string) => Promise<Answer>) {
  const outcomes = {};
  const expected = { stranger: row.stranger ?? 'told to sign in' };
  PEOPLE.forEach((name, index) => (expected[name] = OUTCOMES[row.outcomes[index]]));

  let ids: Ids | undefined;
  for (const [name, person] of [
    ...PEOPLE.map((name, index) => [name, people[index]]),
    ['stranger', api.stranger()],
  ]) {
    ids ??= {
      ...known,
      item: (await row.prepare?.(owner, known, () => api.teammate(owner, 'EDITOR'))) ?? '',
    };
    const answer = await send(person, row.request(ids));
    outcomes[name] = outcomeOf(answer, row, ids);
    if (outcomes[name] === 'hidden') {
      const madeUp = Object.fromEntries(Object.keys(ids).map((key) => [key, randomUUID()])) as unknown as Ids;
      expect(await send(person, row.request(madeUp)), `${name}, for what does not exist`).toEqual(answer);
    } else if (outcomes[name] === 'allowed' && Object.values(MUTATIONS).includes(row)) {
      await reset();
      ids = undefined;
    }
  }
  expect(outcomes).toEqual(expected);
}

describe.each([
  ['query', QUERIES],
  ['mutation', MUTATIONS],
  ['subscription', SUBSCRIPTIONS],
] as const)('%s', (type, rows) => {
  test('every one in the schema has a row', () => {
    expect(Object.keys(rows).sort()).toEqual(
      Object.keys(committedSchema.getRootType(type).getFields()).sort(),
    );
  });

  test.each(Object.entries(rows))('%s', (name, row) => {
    expect(row.request(known)).toMatch(new RegExp(`^${name}\\b`));
    return check(row, async (person, field) => {
      const document = `${type} { ${field} }`;
      return type === 'subscription'
        ? overWebsocket(person, document)
        : answerOf(await person.send(document));
    });
  });
});

test.each(DOWNLOADS.map((row) => [row.request({ scenario: 'ID', run: 'ID' } as Ids), row]))('%s', (_, row) =>
  check(row, download),
);
