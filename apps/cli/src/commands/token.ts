import { openDatabase } from '@overtakt/api';
import { issueToken } from '@overtakt/api/administration';
import type { Command } from 'commander';
import { withDatabase } from '../operating/lifetime.js';
import { databaseLocation, dataOption, type DataOptions } from '../operating/options.js';
import { print } from '../support/output.js';

export function define(command: Command): void {
  command
    .description('Print a new API token. Works while the server runs.')
    .argument('<email>', 'whose token it is; the user is created if missing')
    .requiredOption('--team <name>', 'the team that it acts for; created if missing')
    .addOption(dataOption())
    .action((email: string, options: DataOptions & { team: string }) =>
      withDatabase(openDatabase(databaseLocation(options)), async (databaseUrl) => {
        print(await issueToken({ databaseUrl, email, team: options.team }));
      }),
    );
}
