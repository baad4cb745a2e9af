import type { Logger } from 'pino';
import { Cluster } from './embedded/cluster.js';
import { type DatabaseHandle, openEmbeddedPostgres } from './embedded/index.js';
import { applyMigrations } from './migrations.js';
import { outlastOutage } from './outage.js';

export interface DatabaseLocation {
  /** Holds the embedded Postgres, unless `databaseUrl` names another. */
  dataFolder: string;
  databaseUrl?: string | undefined;
}

/** The database as it is, without migrating it. */
export async function reachDatabase(
  { dataFolder, databaseUrl }: DatabaseLocation,
  logger?: Logger,
): Promise<DatabaseHandle> {
  return databaseUrl
    ? { url: databaseUrl, close: () => Promise.resolve() }
    : openEmbeddedPostgres(dataFolder, logger);
}

/** The database, brought up to date. */
export async function openDatabase(location: DatabaseLocation, logger?: Logger): Promise<DatabaseHandle> {
  const database = await reachDatabase(location, logger);
  try {
    const wasThere = !location.databaseUrl;
    const migrations = await outlastOutage(() => applyMigrations(database.url), { logger, wasThere });
    if (migrations.length > 0) logger?.info({ migrations }, 'Migrated the database');
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Whether there is a database to find, for commands that would be pointless on a new one. */
export function hasDatabase({ dataFolder, databaseUrl }: DatabaseLocation): boolean {
  return Boolean(databaseUrl) || new Cluster(dataFolder).exists;
}
