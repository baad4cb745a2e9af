import { existsSync } from 'node:fs';
import { reachDatabase, writeBackup } from '@overtakt/api';
import type { Command } from 'commander';
import { withDatabase } from '../operating/lifetime.js';
import { dataOption, type DataOptions, existingDatabase } from '../operating/options.js';
import { print } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

export function define(command: Command): void {
  command
    .description('Write all accounts, scenarios and runs to one file. Works while the server runs.')
    .argument('<file>', 'where to write the backup, such as plant.backup')
    .option('--force', 'replace the file if it exists')
    .addOption(dataOption())
    .action((file: string, options: DataOptions & { force?: boolean }) => {
      if (existsSync(file) && !options.force)
        throw new UserFault(`${file} exists. Add --force to replace it.`);
      // Not migrated first: a backup taken before an upgrade must suit the old version.
      return withDatabase(reachDatabase(existingDatabase(options)), async (databaseUrl) => {
        const rows = await writeBackup(databaseUrl, file);
        print(`Backed up ${rows.toLocaleString('en')} rows to ${file}`);
      });
    });
}
