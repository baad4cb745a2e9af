// The API and the dashboard on one port, each reloading when its source changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { openFrontDoor } from './front-door.js';
import { install, QUIET_ENVIRONMENT, ROOT, TURBO, turbo } from './tools.js';

const TASKS = ['@overtakt/cli#build', '@overtakt/web#codegen', '--output-logs=errors-only'];

install();
turbo('run', ...TASKS);

const { freePort, openEmbeddedPostgres } = await import('../apps/api/dist/database/embedded/index.js');
const [apiPort, dashboardPort] = [await freePort(), await freePort()];
const door = await openFrontDoor({ port: Number(process.env.PORT ?? 3000), apiPort, dashboardPort });
// Postgres outlives a process that a signal ends, so listen before it starts. A terminal that closes sends SIGHUP.
const stopping = new AbortController();
const stopped = once(stopping.signal, 'abort');
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopping.abort());
// Held here, so that it stays up while the API restarts, and apart from the data of `npm start`.
const database = await openEmbeddedPostgres(process.env.OVERTAKT_DATA ?? join(ROOT, '.cache/dev-data'));

const env = { ...QUIET_ENVIRONMENT, DATABASE_URL: database.url };
const commands = [
  [TURBO, 'watch', ...TASKS],
  ['--watch', '--watch-preserve-output', 'apps/cli/bin/overtakt.js', 'serve', `--port=${apiPort}`],
  ['node_modules/next/dist/bin/next', 'dev', 'apps/web', '--hostname=127.0.0.1', `--port=${dashboardPort}`],
];
const children = (stopping.signal.aborted ? [] : commands).map((args) =>
  spawn(process.execPath, args, { cwd: ROOT, env, stdio: ['ignore', 'inherit', 'inherit'] }),
);
const exits = children.map((child) => once(child, 'exit'));
console.log(`\nOpen ${door.url}. The other addresses below are its parts.\n`);

await Promise.race([...exits, stopped]);
door.close();
for (const child of children) child.kill();
await Promise.all(exits);
await database.close();
