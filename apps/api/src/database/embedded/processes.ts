import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { codeOf } from '../../causes.js';
import { SetupFault } from '../../server/setup-fault.js';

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
