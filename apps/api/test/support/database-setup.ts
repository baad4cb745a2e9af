import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { withConnection } from '../../src/database/connection.js';
import { openEmbeddedPostgres } from '../../src/database/embedded/index.js';
import { applyMigrations } from '../../src/database/migrations.js';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: { url: string; template: string };
  }
}

// Each project loads its own copy of this module, so the one Postgres of the run is kept on the process.
const shared = globalThis as { testPostgres?: ReturnType<typeof startPostgres> };

export default async function setup(project: TestProject) {
  const isFirst = !shared.testPostgres;
  const { url, template, stop } = await (shared.testPostgres ??= startPostgres());
  project.provide('postgres', { url, template });
  return isFirst ? stop : undefined;
}

async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'overtakt-test-'));
  const { url, close } = await openEmbeddedPostgres(folder);
  const stop = async () => {
    await close();
    rmSync(folder, { recursive: true, force: true });
  };
  const template = 'migrated';
  try {
    await withConnection(url, async (client) => {
      await client.query('ALTER SYSTEM SET fsync = off');
      await client.query('SELECT pg_reload_conf()');
      await client.query(`CREATE DATABASE ${template}`);
    });
    await applyMigrations(new URL(`/${template}?sslmode=disable`, url).href);
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, template, stop };
}
