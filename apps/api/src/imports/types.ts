import type * as files from '@overtakt/files';
import { Field, Float, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { doc, optional, plain, type Mirror } from '../graphql/fields.js';
import { DEFAULT_TEAM } from '../graphql/page.js';
import { Scenario } from '../scenarios/types.js';

const ImportFileKind = { TASKS: 'tasks', ARCS: 'arcs', LOG: 'log', ORDERS: 'orders' } as const;

registerEnumType(ImportFileKind, {
  name: 'ImportFileKind',
  description: 'A task table, its arcs, a downtime log or an order list.',
});

@InputType(doc('What one column holds.'))
class ImportColumnInput {
  @Field(() => String, doc('Its header, letter or number.')) column!: string;
  @Field(() => String, doc('A role such as `duration`, or `unused`.')) role!: string;
}

@InputType(doc('A file, and what settles how to read it, as the flags of `overtakt import` do.'))
export class ImportFileInput implements Partial<Mirror<files.ReadOptions>> {
  @Field(() => String) name!: string;
  @Field(() => String, doc('Its bytes.')) base64!: string;
  @Field(() => ImportFileKind, optional('Found from the headers by default.')) kind?: string;
  @Field(() => String, optional('By name, or by number from 1.')) sheet?: string;
  @Field(() => Int, optional('From 1; 0 if there is none.')) headerRow?: number;
  @Field(() => [ImportColumnInput], optional()) columns?: ImportColumnInput[];
  @Field(() => String, optional('Of durations, such as `s`, `min` or `mm:ss`.')) unit?: string;
  @Field(() => String, optional('`point` or `comma`.')) decimal?: string;
  @Field(() => String, optional('`day-first` or `month-first`.')) dateOrder?: string;
  @Field(() => String, optional('Whether the predecessors 2-5 are a `range` or a `list`.')) dashes?: string;
  @Field(() => String, optional('One character, `tab` or `space`.')) delimiter?: string;
  @Field(() => String, optional()) encoding?: string;
  @Field(() => Boolean, optional("Leave out a log's stops that cannot be read.")) skipUnreadable?: boolean;
}

@InputType(doc("The error group of one of a log's causes."))
class CauseGroupInput {
  @Field(() => String) cause!: string;
  @Field(() => Int) group!: number;
}

@InputType(doc('Files to make a scenario from, or to add to one.'))
export class ApplyImportInput {
  @Field(() => [ImportFileInput]) files!: ImportFileInput[];
  @Field(() => ID, DEFAULT_TEAM) teamId?: string;
  @Field(() => ID, optional('Save a new version of this scenario, instead of making one.'))
  scenarioId?: string;
  @Field(() => String, optional()) name?: string;
  @Field(() => Float, optional('Seconds.')) cycleTime?: number;
  @Field(() => Boolean, optional('Balance even if the table gives stations.')) rebalance?: boolean;
  @Field(() => Int, optional('Cars made while the log was kept.')) cars?: number;
  @Field(() => [CauseGroupInput], optional()) groups?: CauseGroupInput[];
  @Field(() => Int, optional('For the causes that `groups` does not name.')) defaultGroup?: number;
  @Field(() => [String], optional('Causes that are no errors.')) leaveOut?: string[];
  @Field(() => Boolean, optional('Leave out the stops that the log marks as planned.'))
  leaveOutPlanned?: boolean;
  @Field(() => Boolean, optional('Give the notes, and store nothing.')) dryRun?: boolean;
}

@ObjectType(plain('What the reader used or assumed.'))
class ImportNote implements Mirror<files.Note> {
  @Field(() => String, doc('`info`, or `warning` for something to check.')) level!: string;
  @Field(() => String, optional()) file!: string | null;
  @Field(() => String) message!: string;
}

@ObjectType(plain('Why a file cannot be imported as it is.'))
class ImportRefusal {
  @Field(
    () => String,
    doc('`unreadable`, `too-large`, `missing`, `ambiguous`, `bad-value` or `inconsistent`.'),
  )
  code!: string;
  @Field(() => String, optional()) file?: string;
  @Field(() => String, optional()) sheet?: string;
  @Field(() => Int, optional('From 1.')) row?: number;
  @Field(() => Int, optional('From 1.')) column?: number;
  @Field(() => String, optional('The place in words.')) place?: string;
  @Field(() => String) reason!: string;
  @Field(() => String, optional('The input field that settles it.')) setting?: string;
}

@ObjectType(plain('A column, and what it was taken for.'))
class ImportColumn implements Mirror<files.ColumnPreview> {
  @Field(() => String) letter!: string;
  @Field(() => String) header!: string;
  @Field(() => String, optional('Null if it is not used.')) role!: string | null;
  @Field(() => [String], doc('Its first values, as the file has them.')) samples!: string[];
}

@ObjectType(plain('A sum or a count, to check against the source.'))
class ImportTotal {
  @Field(() => String) label!: string;
  @Field(() => Float) value!: number;
  @Field(() => String, optional()) unit?: string;
}

@ObjectType(plain('One cause in a downtime log.'))
class ImportCause implements Mirror<files.CausePreview> {
  @Field(() => String) name!: string;
  @Field(() => Int) stops!: number;
  @Field(() => Float) seconds!: number;
  @Field(() => Int, doc('Those that the log marks as planned.')) plannedStops!: number;
  @Field(() => Boolean, doc('Its name suggests a break or a changeover.')) looksPlanned!: boolean;
}

@ObjectType(plain('As much as could be read of one file.'))
export class ImportPreview implements Mirror<files.FilePreview> {
  @Field(() => String) name!: string;
  @Field(() => ImportFileKind, optional()) kind!: string | null;
  @Field(() => [String]) sheets!: string[];
  @Field(() => String, optional('The one that was read.')) sheet!: string | null;
  @Field(() => Int, optional()) headerRow!: number | null;
  @Field(() => [ImportColumn]) columns!: ImportColumn[];
  @Field(() => [String]) headings!: string[];
  @Field(() => [[String]], doc('The first rows as they were understood, under `headings`.'))
  rows!: string[][];
  @Field(() => Int) rowCount!: number;
  @Field(() => [ImportTotal]) totals!: ImportTotal[];
  @Field(() => [ImportCause]) causes!: ImportCause[];
  @Field(() => [ImportNote]) notes!: ImportNote[];
  @Field(() => ImportRefusal, optional()) refusal!: ImportRefusal | null;
}

@ObjectType(plain('What came of an import.'))
export class ImportOutcome {
  @Field(() => Scenario, optional('Null after a refusal or a dry run.')) scenario?: Scenario;
  @Field(() => [ImportNote]) notes!: ImportNote[];
  @Field(() => ImportRefusal, optional()) refusal?: ImportRefusal;
}
