import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import type { Logger } from 'pino';
import { SetupFault } from '../../server/setup-fault.js';
import { npmCopy } from './npm-copy.js';
import { type Account, postgresVersion } from './processes.js';

/** A data folder opens only under the major version that made it. */
const MAJOR = 17;
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR}/bin`;
const SUFFIX = process.platform === 'win32' ? '.exe' : '';

interface Search {
  /** A folder, or `npm`. */
  setting?: string | undefined;
  folders?: string[];
  logger?: Logger | undefined;
}

/** The folder of Postgres's programs: the one in the setting, else an installed one, else the copy from npm. */
export function findPrograms(
  account: Account | undefined,
  { setting = process.env.OVERTAKT_POSTGRES_BIN, folders = usualFolders(), logger }: Search = {},
): string {
  if (setting === 'npm') return npmCopy(account);
  if (setting) return namedPrograms(resolve(setting), account);

  for (const folder of new Set(folders.flatMap((candidate) => homeOfPostgres(candidate) ?? []))) {
    const fault = faultOf(folder, account);
    if (!fault) return folder;
    logger?.info({ folder }, `Passed over an installed Postgres: ${fault}`);
  }
  return npmCopy(account);
}

/** A relative entry of PATH would run whatever lies in the working directory. */
function usualFolders(): string[] {
  return [...(process.env.PATH ?? '').split(delimiter).filter(isAbsolute), DEBIAN_FOLDER];
}

function namedPrograms(named: string, account: Account | undefined): string {
  const folder = homeOfPostgres(named);
  const fault = folder ? faultOf(folder, account) : 'it has no program "postgres"';
  if (folder && !fault) return folder;
  throw new SetupFault(
    `Cannot use OVERTAKT_POSTGRES_BIN, ${named}: ${fault}. Name the bin folder of a PostgreSQL ${MAJOR}, or unset it.`,
  );
}

/** Follows a link, since the other programs need not have been linked along with `postgres`. */
function homeOfPostgres(folder: string): string | undefined {
  const postgres = join(folder, `postgres${SUFFIX}`);
  return existsSync(postgres) ? dirname(realpathSync(postgres)) : undefined;
}

function faultOf(folder: string, account: Account | undefined): string | undefined {
  const missing = ['initdb', 'pg_ctl'].find((name) => !existsSync(join(folder, name + SUFFIX)));
  if (missing) return `it has no program "${missing}"`;
  const answer = postgresVersion(folder, account);
  if ('fault' in answer) return answer.fault;
  return Number.parseInt(answer.version) === MAJOR
    ? undefined
    : `it is version ${answer.version}, not ${MAJOR}`;
}
