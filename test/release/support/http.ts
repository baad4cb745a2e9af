import { bearer, graphqlClient } from '../../../apps/cli/test/support/processes.js';
import { columnsOfCsv, columnsOfWorkbook } from './columns.js';
import { breakingChanges, missing } from './json-shape.js';

export interface Request {
  path: string;
  /** Makes it a POST. An `invitation` is replaced by a fresh one. */
  body?: Record<string, string>;
  /** The cookie is the last that the server set. */
  as?: 'token' | 'cookie';
}

export interface Answer {
  status: number;
  type: string | undefined;
  json?: unknown;
  /** The cookies that it sets, and its columns or metrics. */
  names: string[];
}

/** The requests that a release records, in order. The ids are those of its own database. */
export function requestsFor(scenario: string, runs: string[], pages: string[]): Request[] {
  const download = (path: string): Request => ({ path: `/download/${path}`, as: 'token' });
  const entries = `entry=${runs[0]}:line&entry=${runs[1]}:flex`;
  const person = { email: 'newcomer@example.com', password: 'the first password' };
  const newPassword = 'the second password';
  return [
    { path: '/healthz' },
    ...pages.map((path) => ({ path })),
    { path: '/no-such-page' },
    { path: '/graphql', body: { query: '{ viewer { id } }' }, as: 'token' },

    ...['json', 'csv', 'xlsx'].map((format) => download(`scenarios/${scenario}.${format}?version=1`)),
    ...['json', 'csv', 'xlsx', 'html'].map((format) => download(`runs/${runs[0]}.${format}?level=1`)),
    ...['csv', 'xlsx', 'html'].map((format) => download(`comparison.${format}?${entries}&level=1`)),
    // A parameter that was no longer read would not be refused.
    download(`scenarios/${scenario}.json?version=99`),
    download(`runs/${runs[0]}.html?level=99`),
    download(`comparison.csv?${entries}&level=99`),
    download('runs/none.json'),
    { path: `/download/runs/${runs[0]}.json` },

    { path: '/api/auth/sign-up/email', body: { ...person, name: 'Newcomer' } },
    { path: '/api/auth/sign-up/email', body: { ...person, name: 'Newcomer', invitation: 'fresh' } },
    {
      path: '/api/auth/change-password',
      body: { currentPassword: person.password, newPassword },
      as: 'cookie',
    },
    { path: '/api/auth/sign-in/email', body: person },
    { path: '/api/auth/sign-in/email', body: { ...person, password: newPassword } },
    { path: `/download/scenarios/${scenario}.json`, as: 'cookie' },
    { path: '/api/auth/sign-out', body: {}, as: 'cookie' },

    { path: '/metrics' },
  ];
}

/** Our own metrics with their types, and each label that they have. */
function metricsIn(text: string): string[] {
  const labels = [...text.matchAll(/^(overtakt_\w+)\{(.*)\}/gm)].flatMap(([, metric, list]) =>
    list.match(/\w+(?==")/g).map((label) => `${metric}{${label}}`),
  );
  return [...new Set([...(text.match(/(?<=^# TYPE )overtakt_.*/gm) ?? []), ...labels])];
}

async function contentOf(response: Response, type = ''): Promise<Pick<Answer, 'json' | 'names'>> {
  const bytes = Buffer.from(await response.arrayBuffer());
  if (type === 'application/json') return { json: JSON.parse(String(bytes)), names: [] };
  if (type === 'text/csv') return { names: columnsOfCsv(String(bytes)) };
  return { names: type.endsWith('.sheet') ? columnsOfWorkbook(bytes) : metricsIn(String(bytes)) };
}

export async function answersOf(url: string, token: string, requests: Request[]): Promise<Answer[]> {
  const invited = await graphqlClient(url, bearer(token))('mutation { createInvitation { token } }');
  const senders = { token: bearer(token), cookie: { cookie: '' } };
  const answers: Answer[] = [];
  for (const { path, body, as } of requests) {
    const invitation = body?.invitation && invited.createInvitation.token;
    const response = await fetch(url + path, {
      headers: { 'content-type': 'application/json', origin: url, ...(as && senders[as]) },
      ...(body && { method: 'POST', body: JSON.stringify({ ...body, invitation }) }),
    });
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    if (cookies.length > 0) senders.cookie.cookie = cookies.join('; ');
    const type = response.headers.get('content-type')?.split(';')[0];
    const { json, names } = await contentOf(response, type);
    const session = cookies.filter((cookie) => !cookie.endsWith('=')).map((cookie) => cookie.split('=')[0]);
    answers.push({ status: response.status, type, json, names: [...session, ...names] });
  }
  return answers;
}

/** What would trip a program that was written for the answer `before`. */
export function breaksIn(before: Answer, after: Answer): string[] {
  const labels = ({ status, type, json }: Answer) => {
    const { code, status: state } = (json ?? {}) as Record<string, unknown>;
    return [status, type, code, state].filter(Boolean).join(' ');
  };
  if (labels(after) !== labels(before)) return [`${labels(before)} has become ${labels(after)}`];
  return [
    ...missing(before.names, after.names).map((name) => `${name} is gone`),
    ...breakingChanges(before.json, after.json),
  ];
}
