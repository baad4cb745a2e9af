import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { reportFailure } from './support/failure.js';

interface Definition {
  define: (command: Command) => void;
}

/** Only the command that is asked for is loaded, so `--version` does not wait for a database driver. */
const COMMANDS: [name: string, summary: string, load: () => Promise<Definition>][] = [
  ['run', 'compare the designs of a scenario', () => import('./commands/run.js')],
  ['trace', 'show one replication in full', () => import('./commands/trace.js')],
  ['check', 'list the faults of a scenario', () => import('./commands/check.js')],
  ['example', 'print a bundled scenario, or list them', () => import('./commands/example.js')],
  ['schema', "print the scenario format's JSON Schema", () => import('./commands/schema.js')],
  ['import', 'read a task table, a downtime log or an order list', () => import('./commands/import.js')],
  ['export', "write a scenario's tasks as a table", () => import('./commands/export.js')],
  ['balance', 'assign tasks to stations', () => import('./commands/balance.js')],
  ['sweep', 'vary one or two parameters of a design', () => import('./commands/sweep.js')],
  ['search', 'find the best design within ranges', () => import('./commands/search.js')],
  ['serve', 'run the dashboard, the API and a worker', () => import('./commands/serve.js')],
  ['worker', "add a worker to a server's database", () => import('./commands/worker.js')],
  ['token', 'print a new API token for a user', () => import('./commands/token.js')],
  ['reset-password', 'give a user a new password', () => import('./commands/reset-password.js')],
  ['backup', "write a server's data to a file", () => import('./commands/backup.js')],
  ['restore', 'read a backup into an empty server', () => import('./commands/restore.js')],
];

async function main(): Promise<void> {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  const program = new Command('overtakt')
    .description('Compare conventional and flexible assembly lines, task by task.')
    .version((JSON.parse(manifest) as { version: string }).version)
    .addHelpText('after', '\nTo begin:\n  overtakt example door-line > door.json\n  overtakt run door.json')
    .exitOverride();
  const words = process.argv.slice(2).filter((word) => word !== '--');
  const asked = words[0] === 'help' ? words[1] : words[0];
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).summary(summary);
    if (name === asked) (await load()).define(command);
  }
  await program.parseAsync();
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : reportFailure(error));
});

try {
  await main();
} catch (error) {
  // Commander has already said what is wrong with the call.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else process.exitCode = reportFailure(error);
}
