import type { Constraint, ScenarioFile, Task } from '@overtakt/engine';
import { tidy } from '../grid/cell.js';
import { mentionsTotal } from '../table/summary-rows.js';
import { spellingKey } from '../values/spellings.js';
import { saysNothing, yesOrNo } from '../values/words.js';

type Value = string | number;
interface Block {
  name: string;
  rows: Value[][];
}

/** In double quotes a text is read to the letter, and no spreadsheet takes it for a formula. */
function exact(text: string): string {
  const quoted = JSON.stringify(text);
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return tidy(quoted) === quoted && !/_x[\da-f]{4}_/i.test(text)
    ? quoted
    : quoted.replace(/[^!-~]|_/g, escape);
}

/** A name, as it is if that reads back the same. */
function prose(text = ''): string {
  return text === '' || (/^[\p{L}\p{N}(]/u.test(text) && tidy(text) === text && !mentionsTotal(text))
    ? text
    : exact(text);
}

/** An id, which also has to stand in lists. */
function word(text: string): string {
  const isSimple = /^(?:[1-9]\d{0,8}|\p{L}[\p{L}\p{N}_.-]*)$/u.test(text) && tidy(text) === text;
  const hasMeaning =
    saysNothing(text) || mentionsTotal(text) || /^(?:nan|inf|infinity|cycle|takt|stations)/i.test(text);
  return isSimple && !hasMeaning ? text : exact(text);
}

/** Writes lists of options or of agents. These are read loosely, so some need quotes to stay what they are. */
function listWriter(all: Iterable<string>): (texts: readonly string[] | undefined) => string {
  const spellings = new Map<string, Set<string>>();
  for (const text of all)
    spellings.set(spellingKey(text), (spellings.get(spellingKey(text)) ?? new Set<string>()).add(text));
  const isPlain = (text: string) =>
    spellings.get(spellingKey(text))?.size === 1 &&
    yesOrNo(text) === undefined &&
    word(text) === text &&
    !/^\d/.test(text);
  return (texts = []) => texts.map((text) => (isPlain(text) ? text : exact(text))).join(', ');
}

/** A table without the columns that no row uses, beyond the first few. */
function tabulate<Item>(
  name: string,
  items: readonly Item[],
  required: number,
  columns: Record<string, (item: Item) => Value | undefined>,
): Block[] {
  const used = Object.entries(columns).filter(
    ([, valueOf], index) => index < required || items.some((item) => (valueOf(item) ?? '') !== ''),
  );
  const rows = items.map((item) => used.map(([, valueOf]) => valueOf(item) ?? ''));
  return items.length === 0 ? [] : [{ name, rows: [used.map(([header]) => header), ...rows] }];
}

const isPlainArc = ({ type, delay, when, unless }: Constraint) =>
  type === 'delay' && !delay && !when?.length && !unless?.length;
/** Far fewer than would fill a cell. */
const MOST_PREDECESSORS = 20;

function blocksOf({ product, designs }: ScenarioFile): Block[] {
  const { tasks, constraints = [], options = [] } = product;
  const predecessors = new Map<string, string[]>(tasks.map(({ id }) => [id, []]));
  const others = constraints.filter((constraint) => {
    const list = predecessors.get(constraint.to) ?? [];
    const fits = isPlainArc(constraint) && list.length < MOST_PREDECESSORS;
    if (fits) list.push(word(constraint.from));
    return !fits;
  });
  const listOptions = listWriter(options.flatMap(({ id, name }) => (name === undefined ? id : [id, name])));
  const listAgents = listWriter(tasks.flatMap(({ agents = [] }) => agents));
  const condition = {
    When: ({ when }: Task | Constraint) => listOptions(when),
    Unless: ({ unless }: Task | Constraint) => listOptions(unless),
  };
  const blocks = [
    ...tabulate('Tasks', tasks, 4, {
      Id: ({ id }) => word(id),
      Name: ({ name }) => prose(name),
      'Duration (s)': ({ duration }) => duration,
      // With a space after the comma, no spreadsheet takes the list for a number.
      Predecessors: ({ id }) => predecessors.get(id)?.join(', '),
      Station: ({ station }) => station,
      Agents: ({ agents }) => listAgents(agents),
      Band: ({ band }) => band,
      Fixed: ({ fixed }) => (fixed ? 'yes' : ''),
      ...condition,
    }),
    ...tabulate('Constraints', others, 3, {
      From: ({ from }) => word(from),
      To: ({ to }) => word(to),
      Type: ({ type }) => type,
      'Delay (s)': ({ delay }) => delay,
      ...condition,
    }),
    ...tabulate('Options', options, 3, {
      Option: ({ id }) => word(id),
      Name: ({ name }) => prose(name),
      'Take rate': ({ takeRate }) => takeRate,
    }),
  ];
  const belt = designs.flatMap(({ bands }) => bands).find((band) => band.layout === 'conventional');
  const stations = tasks.reduce((most, { station = 0 }) => Math.max(most, station), 0);
  const facts = [
    ...(belt ? [['Cycle time (s)', belt.cycleTime]] : []),
    ...(stations > 0 ? [['Stations', stations]] : []),
  ];
  if (facts.length > 0) blocks[0]?.rows.push([], ...facts);
  return blocks;
}

function toCsv(blocks: readonly Block[]): Uint8Array {
  const field = (value: Value) =>
    /[",;\t|]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : String(value);
  const tables = blocks.map(({ rows }) => rows.map((row) => `${row.map(field).join(',')}\r\n`).join(''));
  // Excel reads UTF-8 only with the mark.
  return new TextEncoder().encode(`\ufeff${tables.join('\r\n')}`);
}

async function toWorkbook(blocks: readonly Block[]): Promise<Uint8Array> {
  const { utils, write } = await import('@e965/xlsx');
  const workbook = utils.book_new();
  for (const { name, rows } of blocks) {
    const sheet = utils.aoa_to_sheet(rows.map((row) => row.map((value) => (value === '' ? null : value))));
    sheet['!cols'] = rows[0]?.map((header) => ({ wch: header === 'Name' ? 40 : 16 }));
    utils.book_append_sheet(workbook, sheet, name);
  }
  return new Uint8Array(
    write(workbook, { type: 'array', bookType: 'xlsx', compression: true }) as ArrayBuffer,
  );
}

/**
 * The scenario's product as a task table that imports back to the same. Constraints that a list of predecessors
 * cannot say, and the options, follow as tables of their own: on sheets in a workbook, below in a CSV file.
 */
export async function exportTaskTable(scenario: ScenarioFile, format: 'csv' | 'xlsx'): Promise<Uint8Array> {
  const blocks = blocksOf(scenario);
  return format === 'csv' ? toCsv(blocks) : toWorkbook(blocks);
}
