import { scenarioJsonSchema } from '@overtakt/engine';
import type { Command } from 'commander';
import { print } from '../support/output.js';

export function define(command: Command): void {
  command
    .description(
      'Print the JSON Schema of the scenario format. Name the saved file in "$schema" for an editor\'s help.',
    )
    .action(() => print(JSON.stringify(scenarioJsonSchema(), null, 2)));
}
