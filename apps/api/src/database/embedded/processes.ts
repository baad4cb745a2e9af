import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../causes.js';
import { SetupFault } from '../../server/setup-fault.js';

const VERSION_TIMEOUT_MS = 30_000;

export interface Account {
  uid: number;
  gid: number;
}

/** Postgres refuses to run as root, so root runs it as `nobody`. Anyone else runs it as themselves. */
export function postgresAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const idOf = (flag: string) =>
    Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8', stdio: 'pipe' }));
  try {
    return { uid: idOf('-u'), gid: idOf('-g') };
  } catch {
    throw new SetupFault(
      'Postgres cannot run as root and there is no user "nobody". Run as another user, or set DATABASE_URL.',
    );
  }
}

/** Postgres gets none of our environment: it holds secrets, and may hold PG settings meant for another server. */
export function spawnOptions(account: Account | undefined, cwd: string) {
  return { ...account, cwd, env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' }, windowsHide: true };
}

/** Asks the `postgres` in a folder for its version, under the conditions in which it would have to serve. */
export function postgresVersion(
  folder: string,
  account: Account | undefined,
): { version: string } | { fault: string } {
  const { error, stdout, stderr } = spawnSync(join(folder, 'postgres'), ['--version'], {
    ...spawnOptions(account, '/'),
    encoding: 'utf8',
    timeout: VERSION_TIMEOUT_MS,
  });
  if (codeOf(error) === 'EACCES')
    return {
      fault: `${account ? 'the user "nobody", as whom root runs Postgres,' : 'this user'} may not run it`,
    };
  if (error) return { fault: `it does not run: ${error.message}` };
  const version = /\(PostgreSQL\) (\d\S*)/.exec(stdout)?.[1];
  return version
    ? { version }
    : { fault: `it does not run: ${stderr.trim().split('\n')[0] || 'no version'}` };
}

/**
 * Whether a process is running, and on Linux whether it has the given name, since ids are used again after a
 * reboot. A killed process that nobody has reaped, as is common in containers, is not running.
 */
export function isRunning(pid: number, name?: string): boolean {
  if (!Number.isInteger(pid) || pid <= 0) return false;
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0);
    const [, command, state] = /\((.*)\) (\S)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? [];
    return state !== 'Z' && (name === undefined || command === name);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
