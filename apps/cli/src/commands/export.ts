import { exportTaskTable } from '@overtakt/files';
import type { Command } from 'commander';
import { loadScenario, writeOutputFile } from '../support/files.js';
import { UserFault } from '../support/user-fault.js';

export function define(command: Command): void {
  command
    .description("Print a scenario's tasks, constraints and options as a CSV table that `import` reads back.")
    .argument('<file>', 'the scenario')
    .option('--out <file>', 'write a .csv or an .xlsx file instead')
    .action(async (path: string, { out }: { out?: string }) => {
      if (out !== undefined && !/\.(csv|xlsx)$/i.test(out))
        throw new UserFault(`${out}: the name must end in .csv or .xlsx`);
      const table = await exportTaskTable(
        await loadScenario(path),
        /\.xlsx$/i.test(out ?? '') ? 'xlsx' : 'csv',
      );
      if (out === undefined) process.stdout.write(table);
      else await writeOutputFile(out, table);
    });
}
