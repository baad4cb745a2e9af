import { openFrontDoor } from '../../../../scripts/front-door.js';
import { freePort } from '../../../api/src/database/embedded/index.js';
import { createTestDatabase } from '../../../api/test/support/database.js';
import { outputOf, startService } from '../../../cli/test/support/processes.js';

/**
 * `overtakt serve` on a database of its own. With OVERTAKT_TEST_DASHBOARD set to the address of a running
 * `next dev`, the pages come from there and need no build.
 */
export async function startServer() {
  const database = await createTestDatabase();
  const env = { DATABASE_URL: database.url };
  const port = await freePort();
  const start = (flags: string[] = []) =>
    startService(['serve', '--port', String(port), '--threads', '1', ...flags], { env });
  let service = await start();
  const development = process.env.OVERTAKT_TEST_DASHBOARD;
  const door =
    development &&
    (await openFrontDoor({ port: 0, apiPort: port, dashboardPort: new URL(development).port }));

  return {
    url: door ? door.url : service.url,
    database,
    /** Runs a command such as `token` on this server's database. */
    overtakt: (...args: string[]) => outputOf(args, { env }),
    log: () => service.output.stderr,
    kill: () => service.stop('SIGKILL'),
    /** On the same port. With `--no-worker`, runs stay queued until the next restart. */
    async restart(...flags: string[]) {
      await service.stop();
      service = await start(flags);
    },
    async close() {
      if (door) door.close();
      await service.stop();
      await database.drop();
    },
  };
}
