import { execFile, spawn } from 'node:child_process';
import {
  closeSync,
  existsSync,
  lchownSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Logger } from 'pino';
import { codeOf, messageOf } from '../../causes.js';
import { SetupFault } from '../../server/setup-fault.js';
import { isRunning, postgresAccount, spawnOptions } from './processes.js';
import { findPrograms } from './programs.js';

export const SUPERUSER = 'overtakt';
const POLL_MS = 50;
const RETRY_MS = 500;
const START_ATTEMPTS = 20;
const PATIENCE_MS = 300_000;

/**
 * Postgres makes the path of its data absolute, and so needs the right to pass through every folder above it,
 * which `nobody` lacks below root's home. Naming the working directory through /proc needs no such right, and
 * leaves the permissions of the user's folders as they are.
 */
const WORKING_DIRECTORY = process.platform === 'linux' ? '/proc/self/cwd' : '.';

export interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

/** The Postgres that is running on the data folder, whoever started it. */
export function findPostmaster(dataFolder: string): Postmaster | undefined {
  const lines = readIfPresent(lockFileOf(dataFolder)).split('\n');
  const pid = Number(lines[0]);
  if (!isRunning(pid, 'postgres')) return undefined;
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

/** One Postgres cluster in `dataFolder/postgres`. Several processes may call any of these methods at once. */
export class Cluster {
  private readonly account = postgresAccount();
  private readonly folder: string;
  private readonly logFile: string;
  private programs: string | undefined;

  constructor(
    private readonly dataFolder: string,
    private readonly logger?: Logger,
  ) {
    this.folder = join(dataFolder, 'postgres');
    this.logFile = join(dataFolder, 'postgres.log');
  }

  get exists(): boolean {
    return existsSync(join(this.folder, 'PG_VERSION'));
  }

  /** The program that last started on this cluster, which another process may have chosen. */
  get startedWith(): string {
    return readIfPresent(join(this.folder, 'postmaster.opts')).split(' "-D"')[0] ?? '';
  }

  /** Looks for Postgres's programs once, and again only if they have been removed since. */
  findPrograms(): string {
    if (this.programs === undefined || !existsSync(this.programs))
      this.programs = findPrograms(this.account, { logger: this.logger });
    return this.programs;
  }

  /** Builds the cluster beside its place and then moves it there, so that a crash leaves no half of one. */
  async create(password: string): Promise<void> {
    const initdb = join(this.findPrograms(), 'initdb');
    const draft = mkdtempSync(`${this.folder}.`);
    const cluster = join(draft, 'cluster');
    try {
      mkdirSync(cluster);
      writeFileSync(join(draft, 'password'), password, { mode: 0o600 });
      this.handOver(draft);
      const flags = ['-E', 'UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
      const access = ['-U', SUPERUSER, '-A', 'scram-sha-256', '--pwfile=../password'];
      await promisify(execFile)(
        initdb,
        ['-D', WORKING_DIRECTORY, ...flags, ...access],
        spawnOptions(this.account, cluster),
      );
      renameSync(cluster, this.folder);
    } catch (error) {
      if (!this.exists)
        throw new SetupFault(`Cannot create a database in ${this.folder}: ${causeIn(messageOf(error))}`);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }

  /** Waits until Postgres takes connections, and starts it if nobody else has. Returns its port. */
  async ensureRunning(choosePort: () => Promise<number>): Promise<number> {
    const deadline = Date.now() + PATIENCE_MS;
    let attempts = 0;
    while (Date.now() < deadline) {
      const postmaster = findPostmaster(this.dataFolder);
      if (postmaster?.ready) return postmaster.port;
      if (postmaster) await delay(POLL_MS);
      else if (attempts === START_ATTEMPTS) break;
      else {
        // The backends of a killed Postgres take a moment to notice, and block a new one until they have.
        if (attempts++ > 0) await delay(RETRY_MS);
        await this.launch(await choosePort());
      }
    }
    const cause = causeIn(readIfPresent(this.logFile));
    throw new SetupFault(`The embedded Postgres did not start: ${cause} (see ${this.logFile})`);
  }

  async stop(): Promise<void> {
    const postmaster = findPostmaster(this.dataFolder);
    if (!postmaster) return;
    const pgCtl = join(this.findPrograms(), 'pg_ctl');
    // pg_ctl can deliver the signal for a fast shutdown on Windows too. It fails if Postgres has just gone.
    await promisify(execFile)(
      pgCtl,
      ['kill', 'INT', String(postmaster.pid)],
      spawnOptions(this.account, this.folder),
    ).catch(() => undefined);
    const deadline = Date.now() + PATIENCE_MS;
    while (isRunning(postmaster.pid) && Date.now() < deadline) await delay(POLL_MS);
  }

  /** Returns once the new process holds the cluster's lock, or has given up. */
  private async launch(port: number): Promise<void> {
    const postgres = join(this.findPrograms(), 'postgres');
    if (statSync(this.folder).uid !== this.account?.uid) this.handOver(this.folder);
    this.removeMisleadingLock();
    const settings = {
      port,
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      max_connections: 300,
    };
    const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
    const log = openSync(this.logFile, 'a', 0o600);
    // Detached, as it serves other processes too and must not get the Ctrl-C that is meant for this one.
    const child = spawn(postgres, ['-D', WORKING_DIRECTORY, ...flags], {
      ...spawnOptions(this.account, this.folder),
      detached: true,
      stdio: ['ignore', log, log],
    });
    closeSync(log);
    child.on('error', () => undefined).unref();
    while (child.pid !== undefined && isRunning(child.pid) && !findPostmaster(this.dataFolder))
      await delay(POLL_MS);
  }

  /** Postgres clears the lock of a dead process, but not when its id is unreaped or has gone to another. */
  private removeMisleadingLock(): void {
    const lockFile = lockFileOf(this.dataFolder);
    const pid = Number.parseInt(readIfPresent(lockFile));
    if (existsSync(`/proc/${pid}`) && !isRunning(pid, 'postgres')) rmSync(lockFile, { force: true });
  }

  private handOver(folder: string): void {
    if (!this.account) return;
    for (const entry of [...readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.']) {
      lchownSync(join(folder, entry), this.account.uid, this.account.gid);
    }
  }
}

function lockFileOf(dataFolder: string): string {
  return join(dataFolder, 'postgres', 'postmaster.pid');
}

export function readIfPresent(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return '';
    throw new SetupFault(`Cannot read the data folder: ${messageOf(error)}`);
  }
}

function causeIn(output: string): string {
  const lines = output.trim().split('\n');
  return lines.findLast((line) => /FATAL|PANIC|error:/.test(line)) ?? lines.at(-1) ?? '';
}
