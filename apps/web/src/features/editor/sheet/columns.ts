import { parseNumber, rescale } from '../../../ui/parse-number';
import { withValue } from '../draft/paths';

export interface SheetColumn<Row> {
  /** The field of the row, which is also the last step of its faults' paths. */
  key: string;
  heading: string;
  /** What a spreadsheet may call it instead. */
  aliases?: string[];
  /** By default the format's own. */
  help?: string;
  /** Its least width in rem; wider columns take more of what is left. */
  width: number;
  numeric?: boolean;
  placeholder?: string;
  read: (row: Row) => string;
  /** Throws, with the reason, on text that the column cannot hold. */
  write: (row: Row, text: string) => Row;
}

type About<Row> = Omit<SheetColumn<Row>, 'key' | 'read' | 'write'>;
type KeyOf<Row, Value> = {
  [Key in keyof Row]-?: NonNullable<Row[Key]> extends Value ? Key : never;
}[keyof Row] &
  string;

function column<Row, Value>(
  key: KeyOf<Row, Value>,
  about: About<Row> & { required?: boolean },
  format: (value: Value) => string,
  parse: (text: string) => Value | undefined,
): SheetColumn<Row> {
  return {
    key,
    ...about,
    read: (row) => (row[key] === undefined ? '' : format(row[key] as Value)),
    write(row, text) {
      const trimmed = text.trim();
      if (trimmed === '' && about.required) throw new Error('This cannot be empty.');
      return withValue(row, [key], trimmed === '' ? undefined : parse(trimmed));
    },
  };
}

export function textColumn<Row>(key: KeyOf<Row, string>, about: About<Row> & { required?: boolean }) {
  return column<Row, string>(key, about, String, String);
}

function readNumber(text: string): number {
  const value = parseNumber(text);
  if (value === undefined) throw new Error(`“${text}” is not a number such as 1250 or 0.5.`);
  return value;
}

export function numberColumn<Row>(key: KeyOf<Row, number>, about: About<Row> & { required?: boolean }) {
  return column<Row, number>(key, { ...about, numeric: true }, String, readNumber);
}

/** A fraction, shown and typed as a percentage. */
export function percentColumn<Row>(key: KeyOf<Row, number>, about: About<Row>) {
  const parse = (text: string) => rescale(readNumber(text.replace(/\s*%$/, '')), 0.01);
  return column<Row, number>(key, { ...about, numeric: true }, (value) => String(rescale(value, 100)), parse);
}

/** Names with commas between them. A name that holds a comma itself is quoted. */
export function listColumn<Row>(key: KeyOf<Row, readonly string[]>, about: About<Row>) {
  const quote = (name: string) => (/[,;"]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
  const parse = (text: string) =>
    [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=[,;]|$)|([^,;]+))/g)]
      .map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare.trim())
      .filter(Boolean);
  return column<Row, readonly string[]>(key, about, (names) => names.map(quote).join(', '), parse);
}

/** One of a few words; its first letters are enough. */
export function choiceColumn<Row>(key: KeyOf<Row, string>, choices: readonly string[], about: About<Row>) {
  return column<Row, string>(key, { ...about, required: true }, String, (text) => {
    const choice = choices.find((each) => each.startsWith(text.toLowerCase()));
    if (!choice) throw new Error(`“${text}” is none of ${choices.join(', ')}.`);
    return choice;
  });
}

export function flagColumn<Row>(key: KeyOf<Row, boolean>, about: About<Row>) {
  return column<Row, boolean>(
    key,
    about,
    (flag) => (flag ? 'yes' : ''),
    (text) => {
      if (/^(y|yes|true|x|1)$/i.test(text)) return true;
      if (/^(n|no|false|0)$/i.test(text)) return undefined;
      throw new Error(`“${text}” is neither yes nor no.`);
    },
  );
}
