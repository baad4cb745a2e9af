import {
  FILE_KINDS,
  IMPORT_LIMITS,
  importFiles,
  ImportRefused,
  UNITS,
  type FileKind,
  type Imported,
  type ImportFile,
  type ImportSettings,
  type ReadOptions,
} from '@overtakt/files';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { readInputFile } from './files.js';
import { wholeNumber } from './options.js';
import { warn } from './output.js';
import { UserFault } from './user-fault.js';

type Mapping = NonNullable<ReadOptions['columns']>;

export interface ReadFlags extends Omit<ReadOptions, 'columns'> {
  kind?: FileKind;
  arcs?: string;
  column?: Mapping;
  columns?: Mapping;
}

/** The reader checks the role, since it knows which kind of file this is. */
const asRole = (text: string) => text.trim().toLowerCase() as Mapping[number]['role'];

function addColumn(text: string, earlier: Mapping = []): Mapping {
  const [, role, column] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!role || !column) throw new InvalidArgumentError('It must be ROLE=COLUMN, such as duration=C.');
  return [...earlier, { role: asRole(role), column }];
}

function listColumns(text: string): Mapping {
  return text.split(',').map((role, index) => ({
    role: asRole(/^\s*-?\s*$/.test(role) ? 'unused' : role),
    column: `#${index + 1}`,
  }));
}

/** The flags that settle what a file leaves open. */
export function addReadOptions(command: Command): Command {
  const choice = (flags: string, help: string, choices: readonly string[]) =>
    new Option(flags, help).choices(choices);
  return command
    .optionsGroup('Reading a table:')
    .option('--arcs <file>', 'a table of arcs between the tasks')
    .addOption(choice('--kind <kind>', 'what the file is; by default its headers say', FILE_KINDS))
    .option('--sheet <name>', "the workbook's sheet, by name or number")
    .option(
      '--header-row <n>',
      'the row of the column names; 0 if there is none',
      wholeNumber(0, IMPORT_LIMITS.rows),
    )
    .option(
      '--column <role=column>',
      'a column by header, letter or number, as in duration=C; repeatable',
      addColumn,
    )
    .option(
      '--columns <roles>',
      'the role of each column in order, as in id,predecessors,-,duration',
      listColumns,
    )
    .addOption(choice('--unit <unit>', 'the unit of durations that state none', UNITS))
    .addOption(choice('--decimal <mark>', 'the decimal mark, which settles 1,234', ['point', 'comma']))
    .addOption(choice('--dashes <meaning>', 'what the predecessors 2-5 are', ['range', 'list']))
    .option('--delimiter <sign>', 'what parts the columns: one sign, tab or space')
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250')
    .optionsGroup('Options:');
}

/** The flags that name a place are for the first file, and those of spelling for all. */
async function loadFiles(paths: readonly string[], flags: ReadFlags): Promise<ImportFile[]> {
  const { decimal, dateOrder, dashes, encoding, skipUnreadable, sheet, headerRow, unit, delimiter } = flags;
  const spelling = { decimal, dateOrder, dashes, encoding, skipUnreadable };
  const columns = [...(flags.columns ?? []), ...(flags.column ?? [])];
  const files: Omit<ImportFile, 'bytes'>[] = paths.map((name, index) =>
    index === 0
      ? { name, kind: flags.kind, options: { ...spelling, sheet, headerRow, unit, delimiter, columns } }
      : { name, options: spelling },
  );
  if (flags.arcs !== undefined) files.splice(1, 0, { name: flags.arcs, kind: 'arcs', options: spelling });
  return Promise.all(
    files.map(async (file) => ({ ...file, bytes: await readInputFile(file.name, IMPORT_LIMITS.fileBytes) })),
  );
}

/** Imports the files, and says on standard error what was used and assumed. */
export async function importFromCommandLine(
  paths: readonly string[],
  flags: ReadFlags,
  settings?: ImportSettings,
): Promise<Imported> {
  try {
    const imported = await importFiles(await loadFiles(paths, flags), settings);
    for (const [index, { level, file, message }] of imported.notes.entries()) {
      if (file !== imported.notes[index - 1]?.file) warn(`${file ?? ''}:`);
      warn(`  ${level === 'warning' ? 'Warning: ' : ''}${message}`);
    }
    return imported;
  } catch (error) {
    throw error instanceof ImportRefused ? new UserFault(error.message) : error;
  }
}
