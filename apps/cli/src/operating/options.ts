import { createLogger, type DatabaseLocation, hasDatabase } from '@overtakt/api';
import { InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from '../support/options.js';
import { UserFault } from '../support/user-fault.js';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const;

export interface DataOptions {
  data: string;
}

export interface ServiceOptions extends DataOptions {
  host: string;
  threads: number;
  logLevel: (typeof LOG_LEVELS)[number];
}

export const dataOption = () =>
  new Option('--data <dir>', 'folder of the embedded Postgres; not used if DATABASE_URL is set')
    .env('OVERTAKT_DATA')
    .argParser(notEmpty)
    .default('.overtakt');

export const hostOption = () =>
  new Option('--host <address>', 'address to listen on; 0.0.0.0 opens it to the network')
    .argParser(notEmpty)
    .default('127.0.0.1');

export const portOption = (description: string) =>
  new Option('--port <port>', description).argParser(wholeNumber(0, 65_535));

export const logLevelOption = () =>
  new Option('--log-level <level>', 'least level that is logged')
    .choices(LOG_LEVELS)
    .env('OVERTAKT_LOG_LEVEL')
    .default('info');

/** An unset shell variable must not come to mean every address, or the current folder. */
function notEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

export function databaseLocation({ data }: DataOptions): DatabaseLocation {
  return { dataFolder: data, databaseUrl: process.env.DATABASE_URL };
}

export function existingDatabase(options: DataOptions): DatabaseLocation {
  const location = databaseLocation(options);
  if (hasDatabase(location)) return location;
  throw new UserFault(
    `There is no database in ${options.data}. Name the server's folder with --data, or set DATABASE_URL.`,
  );
}

export function serviceSettings(options: ServiceOptions) {
  return { ...databaseLocation(options), threads: options.threads, logger: createLogger(options.logLevel) };
}
