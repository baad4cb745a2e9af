import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI, overtakt, save, scratch } from './measure.js';

/** Runs a scenario with `--server` on a new server, three times, each with a seed that it has not seen. */
export async function throughServer(scenario) {
  const data = ['--data', scratch('data')];
  const env = { ...process.env, DATABASE_URL: undefined };
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...data], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    let url;
    for await (const line of server.stdout.iterator({ destroyOnReturn: false })) {
      if ((url = /http:\S+/.exec(line)?.[0])) break;
    }
    const token = overtakt(
      ['token', 'planner@example.com', '--team', 'Planning', ...data],
      1,
      env,
    ).output.trim();
    const file = save('scenario', scenario);
    return [1, 2, 3].map((seed) =>
      overtakt(['run', file, '--json', '--server', url, '--seed', String(seed)], 1, {
        ...env,
        OVERTAKT_TOKEN: token,
      }),
    );
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
}
