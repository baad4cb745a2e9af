import { Command, Help, type Option } from 'commander';
import { outputOf } from '../../apps/cli/test/support/processes.js';
import { code, paragraphs, table } from './markdown.js';

/** Every command that `overtakt --help` lists, with its arguments and flags. */
export async function loadCommands(): Promise<Command[]> {
  const [, listing = ''] = (await outputOf(['--help'])).split(/^Commands:\n/m);
  const names = listing.split('\n\n')[0].match(/(?<=^ {2})[a-z-]+/gm) ?? [];
  const program = new Command('overtakt');
  for (const name of names.filter((name) => name !== 'help')) {
    const { define } = await import(`../../apps/cli/dist/commands/${name}.js`);
    define(program.command(name));
  }
  return [...program.commands];
}

function meaningOf(option: Option): string {
  const { description, argChoices, defaultValue, defaultValueDescription, envVar, mandatory } = option;
  return [
    description,
    argChoices && `one of ${argChoices.map(code).join(', ')}`,
    defaultValue !== undefined && `default: ${defaultValueDescription ?? code(String(defaultValue))}`,
    envVar && `also ${code(envVar)}`,
    mandatory && '**required**',
  ]
    .filter(Boolean)
    .join('; ');
}

/** What `--help` prints after the flags. */
function notesOf(command: Command): string {
  let printed = '';
  command.configureOutput({ writeOut: (text) => (printed += text) }).outputHelp();
  return printed.slice(command.helpInformation().length).trim();
}

function describeCommand(command: Command): string {
  const help = new Help();
  const rows = [
    ...command.registeredArguments.map((argument) => [
      code(help.argumentTerm(argument)),
      argument.description,
    ]),
    ...command.options.map((option) => [code(option.flags), meaningOf(option)]),
  ];
  const notes = notesOf(command);
  return paragraphs(
    `### ${command.name()}`,
    code(help.commandUsage(command)),
    command.description(),
    rows.length > 0 && table(['Argument or flag', 'Meaning'], rows),
    notes && `\`\`\`text\n${notes}\n\`\`\``,
  );
}

export function describeCommands(commands: Command[]): string {
  const links = commands.map((command) => `[${command.name()}](#${command.name()})`);
  return paragraphs(links.join(' · '), ...commands.map(describeCommand));
}
