import { statSync } from 'node:fs';
import { reachDatabase, restoreBackup } from '@overtakt/api';
import type { Command } from 'commander';
import { withDatabase } from '../operating/lifetime.js';
import { databaseLocation, dataOption, type DataOptions } from '../operating/options.js';
import { print } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

export function define(command: Command): void {
  command
    .description('Fill a new data folder or an empty database from a backup.')
    .argument('<file>', 'a file made by "overtakt backup"')
    .addOption(dataOption())
    .action((file: string, options: DataOptions) => {
      if (!statSync(file, { throwIfNoEntry: false })) throw new UserFault(`There is no file ${file}.`);
      return withDatabase(reachDatabase(databaseLocation(options)), async (databaseUrl) => {
        const rows = await restoreBackup(databaseUrl, file);
        print(`Restored ${rows.toLocaleString('en')} rows from ${file}`);
      });
    });
}
