// The built `overtakt` command as real processes. Free of Vitest, since the drill and the benchmarks use it too.
import { spawn } from 'node:child_process';
import { join } from 'node:path';

const BUILT_COMMAND = [process.execPath, join(import.meta.dirname, '../../bin/overtakt.js')];

export interface Launch {
  env?: Record<string, string>;
  cwd?: string;
  /** Another installation's command. */
  command?: string[];
  uid?: number;
  gid?: number;
}

/** Without the developer's own settings, so that no test can reach their database. */
export function cleanEnvironment() {
  return Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(DATABASE_URL$|PORT$|PG|OVERTAKT_(?!POSTGRES_BIN$))/.test(name),
    ),
  );
}

export function launch(args: string[], { env, command = BUILT_COMMAND, ...options }: Launch = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    ...options,
    env: { ...cleanEnvironment(), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const killOnExit = () => child.kill();
  process.setMaxListeners(0).once('exit', killOnExit);
  const ended = new Promise<typeof output & { status: number | null }>((resolve, reject) => {
    child.once('error', reject).once('close', (status) => {
      process.off('exit', killOnExit);
      resolve({ status, ...output });
    });
  });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  return { child, output, ended, stop };
}

/** The standard output of a command that has to succeed. */
export async function outputOf(args: string[], options?: Launch) {
  const { status, stdout, stderr } = await launch(args, options).ended;
  if (status !== 0) throw new Error(`"${args.join(' ')}" ended with status ${status}:\n${stderr}${stdout}`);
  return stdout.trim();
}

/** Starts `serve` or `worker`, and returns once it says that it is running. */
export async function startService(args: string[], options?: Launch) {
  const service = launch(args, options);
  await new Promise<void>((resolve, reject) => {
    service.child.stdout.on('data', () => /is running.*\n/.test(service.output.stdout) && resolve());
    service.ended.then(({ stderr }) => reject(new Error(`"${args[0]}" ended early:\n${stderr}`)), reject);
  });
  return { ...service, url: /http:\S+/.exec(service.output.stdout)?.[0] ?? '' };
}

export type Service = Awaited<ReturnType<typeof startService>>;

/** Sends operations to a server, and throws what it refuses. */
export function graphqlClient(url: string, headers: Record<string, string>) {
  return async (query: string, variables = {}) => {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors || !data) throw new Error(errors?.[0].message ?? `Status ${response.status}`);
    return data;
  };
}

export const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
