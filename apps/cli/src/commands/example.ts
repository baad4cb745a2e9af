import { formatScenario } from '@overtakt/engine';
import { exampleScenario, listExamples } from '@overtakt/examples';
import type { Command } from 'commander';
import { formatTable, print, printJson } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

export function define(command: Command): void {
  command
    .description('Print a bundled scenario, or list them. All are synthetic.')
    .argument('[name]', 'the example to print')
    .option('--json', 'print the list as JSON; a scenario always is')
    .action((name: string | undefined, { json }: { json?: boolean }) => {
      const examples = listExamples();
      if (name === undefined) {
        if (json) printJson(examples);
        else print(formatTable(examples.map(({ name, summary }) => [name, summary])));
        return;
      }
      const scenario = exampleScenario(name);
      if (!scenario) {
        const names = examples.map((example) => example.name).join(', ');
        throw new UserFault(`There is no example ${JSON.stringify(name)}. The examples are ${names}.`);
      }
      process.stdout.write(formatScenario(scenario));
    });
}
