// Installs the last commit from a tarball and from a git URL, each into an empty project, and uses it as a new
// user would. Run as root, it tries each install as `nobody` too.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { postgresAccount } from '../apps/api/src/database/embedded/processes.js';
import { cleanEnvironment, type Launch, outputOf, startService } from '../apps/cli/test/support/processes.js';
import { ROOT } from './tools.js';

const LIBRARY_USE = `
  import { readFileSync } from 'node:fs';
  import { parseScenario, runExperiment } from 'overtakt';
  console.log(JSON.stringify(runExperiment(parseScenario(readFileSync(process.argv[1], 'utf8')))));`;

// Without what `npm run` has set, which would point npm and the shell back at this checkout.
const env = Object.fromEntries(
  Object.entries(cleanEnvironment()).filter(
    ([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name),
  ),
);
env.PATH = env
  .PATH!.split(':')
  .filter((folder) => !folder.includes('node_modules'))
  .join(':');
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const scratch = mkdtempSync(join(tmpdir(), 'overtakt-installs-'));
chmodSync(scratch, 0o755);

function install(name: string, spec: string): string {
  const project = join(scratch, `from ${name}`);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', spec);
  return project;
}

const stateOf = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
    (path) => `${path} ${lstatSync(join(folder, path)).mtimeMs}`,
  );

async function use(project: string, account?: { uid: number; gid: number }) {
  const cwd = mkdtempSync(join(scratch, 'my work '));
  if (account) chownSync(cwd, account.uid, account.gid);
  const as: Launch = {
    ...account,
    cwd,
    command: [process.execPath, join(project, 'node_modules/.bin/overtakt')],
  };
  const overtakt = (...args: string[]) => outputOf(args, as);
  const before = stateOf(join(project, 'node_modules'));

  for (const name of ['thesis', 'door-line'])
    writeFileSync(join(cwd, `${name}.json`), await overtakt('example', name));
  const local = JSON.parse(await overtakt('run', 'thesis.json', '--json'));
  assert.equal(local.results.length, 14);
  const fromLibrary = run(
    project,
    process.execPath,
    '--input-type=module',
    '-e',
    LIBRARY_USE,
    join(cwd, 'door-line.json'),
  );
  assert.deepEqual(JSON.parse(fromLibrary), JSON.parse(await overtakt('run', 'door-line.json', '--json')));

  const server = await startService(['serve', '--port', '0'], as);
  try {
    const script = /src="(\/_next\/[^"]+)"/.exec(await (await fetch(server.url)).text());
    assert.ok(script && (await fetch(server.url + script[1])).ok, 'The dashboard is not served.');
    const OVERTAKT_TOKEN = await overtakt('token', 'planner@example.com', '--team', 'Planning');
    const remote = JSON.parse(
      await outputOf(['run', 'thesis.json', '--json', '--server', server.url], {
        ...as,
        env: { OVERTAKT_TOKEN },
      }),
    );
    assert.deepEqual(remote, { runId: remote.runId, ...local });
  } finally {
    await server.stop();
  }
  assert.equal(server.child.exitCode, 0, server.output.stderr);
  assert.deepEqual(
    stateOf(join(project, 'node_modules')),
    before,
    'Something was written in the installation.',
  );
}

try {
  const clone = join(scratch, 'clone');
  run(scratch, 'git', 'clone', '--quiet', ROOT, clone);
  const [{ filename, size }] = JSON.parse(run(clone, 'npm', 'pack', '--json'));
  console.log(`${filename} has ${(size / 1e6).toFixed(1)} MB`);

  const nobody = postgresAccount();
  for (const [name, spec] of Object.entries({
    'a tarball': join(clone, filename),
    git: `git+${pathToFileURL(clone)}`,
  })) {
    const project = install(name, spec);
    for (const account of nobody ? [undefined, nobody] : [undefined]) {
      await use(project, account);
      console.log(
        `From ${name}, as user ${account?.uid ?? process.getuid?.()}: the study, the library, the API and the dashboard work`,
      );
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
