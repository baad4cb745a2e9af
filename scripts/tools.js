// Runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export const QUIET_ENVIRONMENT = {
  ...process.env,
  CHECKPOINT_DISABLE: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  // Given any file here, Prisma does not download its native engine, which nothing of ours uses.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  TURBO_NO_UPDATE_NOTIFIER: '1',
  TURBO_TELEMETRY_DISABLED: '1',
};

export const TURBO = join(ROOT, 'node_modules/turbo/bin/turbo');

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The workspaces that Node runs, which is all but the dashboard. */
export function nodeWorkspaces() {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => manifest.exports ?? manifest.bin);
}

/** Ends this process if the command fails. Its output goes to standard error, which keeps `npm pack --json` whole. */
function run(command, args, options) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    env: QUIET_ENVIRONMENT,
    stdio: ['ignore', 2, 2],
    ...options,
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export const turbo = (...args) => run(process.execPath, [TURBO, ...args]);

/** Installs the locked dependencies, unless npm's own record of the last install is newer than the lock file. */
export function install() {
  const record = join(ROOT, 'node_modules/.package-lock.json');
  const installed = existsSync(record) && existsSync(TURBO);
  if (installed && statSync(record).mtimeMs >= statSync(join(ROOT, 'package-lock.json')).mtimeMs) return;

  console.error('Installing dependencies. The first time, this and the build take a few minutes.');
  // Inside `npm install --global` or `npm pack --dry-run`, those settings would reach this install too.
  const here = [
    '--include=dev',
    '--global=false',
    '--location=project',
    '--dry-run=false',
    '--install-links=false',
    '--prefix=.',
  ];
  // On Node 20, npm would first print 200 lines about packages that ask for 22: see docs/installing.md.
  run('npm', [...(installed ? ['install', '--no-save'] : ['ci']), ...here, '--loglevel=error'], {
    shell: process.platform === 'win32',
  });
  utimesSync(record, new Date(), new Date());
}
