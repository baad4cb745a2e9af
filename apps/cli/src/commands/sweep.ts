import { STUDY_LIMITS, sweepTable } from '@overtakt/search';
import type { Command } from 'commander';
import { printTable } from '../run/print.js';
import { conduct } from '../studies/conduct.js';
import { addStudyOptions, variationOf, type StudyOptions } from '../studies/options.js';
import { printStudy } from '../studies/print.js';
import { withOverrides } from '../support/experiment.js';
import { loadScenario } from '../support/files.js';
import { wholeNumber } from '../support/options.js';

const EXAMPLE = `
The thesis's study of the band's length:
  overtakt example thesis | overtakt sweep - --length 56,60,75,90 --error-level 0,1,2,4,8`;

export function define(command: Command): void {
  const flags = addStudyOptions(command, { variesErrorLevel: true });
  command
    .description('Simulate every value of one or two parameters of a design, on the same cars and errors.')
    .option(
      '--replications <n>',
      "for each combination; the scenario's by default",
      wholeNumber(1, STUDY_LIMITS.replicationsPerDesign),
    )
    .addHelpText('after', EXAMPLE)
    .action(async (file: string, options: StudyOptions & { replications?: number }) => {
      const { seed, replications, threads } = options;
      const scenario = withOverrides(await loadScenario(file), { seed });
      const input = { kind: 'sweep', ...variationOf(scenario, flags, options.design), replications } as const;
      const sweep = await conduct(scenario, input, threads);
      const table = sweepTable(sweep);
      printStudy(sweep, table, options, () => printTable(table));
    });
}
