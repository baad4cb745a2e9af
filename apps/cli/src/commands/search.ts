import { formatScenario, parseScenario, type Design, type ScenarioFile } from '@overtakt/engine';
import {
  FIRST_STAGE,
  frontTable,
  searchTable,
  tiedTable,
  STUDY_DEFAULTS,
  STUDY_LIMITS,
  winnerTable,
  type SearchResult,
} from '@overtakt/search';
import { Option, type Command } from 'commander';
import { printTable } from '../run/print.js';
import { conduct } from '../studies/conduct.js';
import { addStudyOptions, variationOf, type StudyOptions } from '../studies/options.js';
import { printDigest, printStudy } from '../studies/print.js';
import { withOverrides } from '../support/experiment.js';
import { loadScenarioAsWritten, writeOutputFile } from '../support/files.js';
import { number, wholeNumber } from '../support/options.js';
import { warn } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

interface Options extends StudyOptions {
  errorLevel?: number;
  target?: number;
  by?: 'cost' | 'investment' | 'area' | 'agents';
  maxArea?: number;
  maxAgents?: number;
  maxCost?: number;
  maxInvestment?: number;
  tolerance: number;
  maxReplications: number;
  confirmations: number;
  save?: string;
}

const EXAMPLES = `
Examples:
  overtakt search thesis.json --length 52..68:2 --agents 24..30 --crew 2..4 --max-area 520
  overtakt search thesis.json --length 52..68:2 --agents 21..30 --target 30 --save best.json`;

const amount = number(0, Number.MAX_SAFE_INTEGER);

function aimOf(options: Options) {
  const {
    target,
    by,
    maxArea,
    maxAgents,
    maxCost,
    maxInvestment,
    tolerance,
    maxReplications,
    confirmations,
  } = options;
  if (by && target === undefined) throw new UserFault('--by: needs --target, the cars an hour to reach.');
  return {
    goal:
      target === undefined ? undefined : { type: 'cheapest', target, by: by === 'cost' ? 'yearlyCost' : by },
    limits: { area: maxArea, agents: maxAgents, yearlyCost: maxCost, investment: maxInvestment },
    errorLevel: options.errorLevel,
    tolerance: tolerance / 100,
    maxReplications,
    confirmations,
  };
}

function printDetails(search: SearchResult): void {
  printTable(winnerTable(search));
  if (search.designs.some(({ standing }) => standing === 'tied')) printDigest(tiedTable(search));
  printDigest(frontTable(search, 'area'));
  printDigest(frontTable(search, 'yearlyCost'));
}

async function save(path: string, file: ScenarioFile, winner: Design | undefined): Promise<void> {
  if (!winner) {
    warn(`There is no winner, so ${path} was not written.`);
    return;
  }
  const extended = { ...file, designs: [...file.designs, winner] };
  parseScenario(extended);
  await writeOutputFile(path, formatScenario(extended));
  warn(`Wrote ${path}, with the winner as design "${winner.id}".`);
}

export function define(command: Command): void {
  const flags = addStudyOptions(command, { variesErrorLevel: false });
  const { replicationsPerDesign } = STUDY_LIMITS;
  command
    .description(
      'Find the design with the highest throughput within limits, or the cheapest that reaches a target.',
    )
    .option('--target <cars>', 'find the cheapest design that makes this many cars an hour', amount)
    .addOption(
      new Option('--by <what>', 'what cheapest means; cost by default, or area without prices').choices([
        'cost',
        'investment',
        'area',
        'agents',
      ]),
    )
    .option('--max-area <m2>', 'a limit on square metres', amount)
    .option('--max-agents <n>', "a limit on the whole design's agents", amount)
    .option('--max-cost <money>', "a limit on a year's wages, floor and share of the investment", amount)
    .option('--max-investment <money>', 'a limit on the investment', amount)
    .option(
      '--tolerance <percent>',
      'smaller differences in throughput are ties',
      number(0.01, 20),
      100 * STUDY_DEFAULTS.tolerance,
    )
    .option(
      '--max-replications <n>',
      'the cap for any one design',
      wholeNumber(FIRST_STAGE, replicationsPerDesign),
      STUDY_DEFAULTS.maxReplications,
    )
    .option(
      '--confirmations <n>',
      'fresh replications for the winner',
      wholeNumber(2, replicationsPerDesign),
      STUDY_DEFAULTS.confirmations,
    )
    .option('--save <file>', 'write the scenario with the winner added')
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, options: Options) => {
      const given = await loadScenarioAsWritten(file);
      const scenario = withOverrides(given.scenario, { seed: options.seed });
      const input = {
        kind: 'search',
        ...variationOf(scenario, flags, options.design),
        ...aimOf(options),
      } as const;
      const search = await conduct(scenario, input, options.threads);
      printStudy(search, searchTable(search), options, () => printDetails(search));
      if (options.save !== undefined) await save(options.save, given.file, search.winner?.design);
    });
}
