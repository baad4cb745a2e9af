import { formatScenario, LIMITS, type ErrorGroup } from '@overtakt/engine';
import { CAUSE_GROUPS, type ImportSettings } from '@overtakt/files';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { loadScenarioAsWritten } from '../support/files.js';
import { addReadOptions, importFromCommandLine, type ReadFlags } from '../support/import-options.js';
import { number, wholeNumber } from '../support/options.js';
import { print } from '../support/output.js';

type Groups = NonNullable<ImportSettings['groups']>;

interface Flags extends ReadFlags, Omit<ImportSettings, 'into' | 'groups'> {
  into?: string;
  group?: Groups;
}

const GROUP_WORDS = CAUSE_GROUPS.map(({ word }) => word).join(', ');
const GROUP_HELP = CAUSE_GROUPS.map(({ word, group, meaning }) => `  ${word.padEnd(8)}${group}  ${meaning}`);

function parseGroup(text: string): ErrorGroup {
  if (text === '9') return 9;
  const found = CAUSE_GROUPS.find(({ word, group }) => [word, String(group)].includes(text.toLowerCase()));
  if (!found) throw new InvalidArgumentError(`The group must be one of ${GROUP_WORDS}, or its number.`);
  return found.group;
}

function addGroup(text: string, earlier: Groups = []): Groups {
  const [, cause, group] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!cause || !group)
    throw new InvalidArgumentError('It must be CAUSE=GROUP, such as "Missing part=wait".');
  return [...earlier, { cause, group: parseGroup(group.trim()) }];
}

const addCause = (cause: string, earlier: readonly string[] = []) => [...earlier, cause];

export function define(command: Command): void {
  command
    .description(
      'Print a scenario made from a task table, an .alb or an .IN2 file; or add a downtime log or an order list ' +
        'to a scenario. What was used and assumed goes to standard error.',
    )
    .argument('<files...>', 'CSV, text or .xlsx; a log and an order list may follow their task table')
    .option(
      '--cycle-time <s>',
      "seconds between two cars; by default the file's own, else a stated one",
      number(0.001, LIMITS.seconds),
    )
    .option('--rebalance', 'balance the tasks even if the table gives their stations')
    .option('--into <scenario>', 'the scenario to add to; its file is not changed')
    .option('--name <text>', 'the name of the scenario')
    .option('--json', 'changes nothing: the scenario is always JSON')
    .optionsGroup('A downtime log:')
    .option('--cars <n>', 'cars made while the log was kept', wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .option('--group <cause=group>', 'what a cause does to a flexible band; repeatable', addGroup)
    .option('--default-group <group>', 'the group of every other cause (default: wait)', parseGroup)
    .option('--leave-out <cause>', 'a cause that is no error, such as a break; repeatable', addCause)
    .option('--leave-out-planned', 'leave out the rows that the log marks as planned')
    .option('--skip-unreadable', 'leave out rows that cannot be read, and say so')
    .addOption(new Option('--date-order <order>', 'settles 01/02/2026').choices(['day-first', 'month-first']))
    .addHelpText('after', `\nGroups of causes:\n${GROUP_HELP.join('\n')}`);

  addReadOptions(command).action(async (paths: string[], flags: Flags) => {
    const into = flags.into === undefined ? undefined : (await loadScenarioAsWritten(flags.into)).file;
    const { scenario } = await importFromCommandLine(paths, flags, { ...flags, into, groups: flags.group });
    print(formatScenario(scenario).trimEnd());
  });
}
