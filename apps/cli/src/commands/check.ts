import { carCount, checkScenario, InvalidScenario } from '@overtakt/engine';
import { formatCount } from '@overtakt/report';
import type { Command } from 'commander';
import { readScenarioText } from '../support/files.js';
import { print, printJson } from '../support/output.js';

export function define(command: Command): void {
  command
    .description('Check a scenario, and list all the faults that can be found without running it.')
    .argument('<file>', 'the scenario, or - for standard input')
    .option('--json', 'print { "ok", "faults" } as JSON')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const check = checkScenario(await readScenarioText(file));
      if (json) printJson({ ok: check.ok, faults: check.ok ? [] : check.faults });
      if (!check.ok) throw new InvalidScenario(check.faults);
      if (json) return;
      const { product, cars, designs } = check.scenario;
      const counts = [
        formatCount(product.tasks.length, 'task'),
        formatCount(product.constraints.length, 'constraint'),
        formatCount(carCount(cars), 'car'),
        formatCount(designs.length, 'design'),
      ];
      print(`${file} is valid: ${counts.join(', ')}.`);
    });
}
