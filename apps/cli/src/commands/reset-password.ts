import { openDatabase } from '@overtakt/api';
import { resetPassword } from '@overtakt/api/administration';
import type { Command } from 'commander';
import { withDatabase } from '../operating/lifetime.js';
import { dataOption, type DataOptions, existingDatabase } from '../operating/options.js';
import { print } from '../support/output.js';

export function define(command: Command): void {
  command
    .description('Set a generated password and print it. Works while the server runs.')
    .argument('<email>', 'who gets a new password, and is signed out everywhere')
    .addOption(dataOption())
    .action((email: string, options: DataOptions) =>
      withDatabase(openDatabase(existingDatabase(options)), async (databaseUrl) => {
        print(await resetPassword({ databaseUrl, email }));
      }),
    );
}
