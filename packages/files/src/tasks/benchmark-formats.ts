import { tidy } from '../grid/cell.js';
import { counted, quote } from '../refusal.js';
import type { Source } from '../source.js';
import { readingsOf, roundSeconds } from '../values/number.js';
import { SECONDS_IN, UNIT_NAMES } from '../values/units.js';
import type { ProductDraft } from './draft.js';

interface Line {
  row: number;
  text: string;
}

/** The lines of an instance, and what its three formats have in common. */
class Instance {
  readonly lines: Line[];
  readonly #secondsPerUnit: number;

  constructor(
    readonly source: Source,
    private readonly draft: ProductDraft,
    text: string,
  ) {
    this.lines = text.split('\n').flatMap((line, index) => {
      const plain = tidy(line);
      return plain === '' || plain.startsWith('```') ? [] : { row: index + 1, text: plain };
    });
    const { unit } = source.options;
    this.#secondsPerUnit = SECONDS_IN[unit ?? 's'];
    if (unit) source.inform(`The times are in ${UNIT_NAMES[unit]}.`);
    else source.warn('This format states no unit, so its times are read as seconds.');
  }

  refuse(line: Line | undefined, reason: string): never {
    return this.source.refuse({ code: 'bad-value', reason }, { row: line?.row ?? this.lines.at(-1)?.row });
  }

  count(line: Line | undefined): number {
    return /^[1-9]\d{0,8}$/.test(line?.text ?? '')
      ? Number(line?.text)
      : this.refuse(line, `${quote(line?.text ?? '')} is not a number of tasks.`);
  }

  seconds(line: Line, text: string): number {
    const { point, comma } = readingsOf(text);
    const { decimal } = this.source.options;
    if (text.includes(',') && point !== undefined && comma !== undefined && point !== comma && !decimal) {
      const reason = `${quote(text)} is ambiguous: ${point} with a decimal point, ${comma} with a decimal comma.`;
      this.source.refuse(
        { code: 'ambiguous', reason, setting: 'decimal', flag: '--decimal point or --decimal comma' },
        { row: line.row },
      );
    }
    const value =
      (decimal === 'comma' ? (comma ?? point) : (point ?? comma)) ??
      this.refuse(line, `${quote(text)} is not a time.`);
    return roundSeconds(value * this.#secondsPerUnit);
  }

  addTask(line: Line, id: string, time: string): void {
    this.draft.addTask(
      { id, duration: this.seconds(line, time) },
      { source: this.source, place: { row: line.row } },
    );
  }

  addArc(line: Line, pair: string[] = line.text.split(/ ?[,;] ?| /)): void {
    if (pair.length !== 2) this.refuse(line, `${quote(line.text)} is not a pair of tasks such as 1,2.`);
    const [from = '', to = ''] = pair.map(
      (id) => this.draft.resolve(id) ?? this.refuse(line, `There is no task ${quote(id)}.`),
    );
    this.draft.addConstraint({ type: 'delay', from, to }, { source: this.source, place: { row: line.row } });
  }

  expectTasks(line: Line | undefined, count: number): void {
    const { length } = this.draft.tasks;
    if (length !== count)
      this.refuse(line, `The file announces ${counted(count, 'task')}, but gives the times of ${length}.`);
  }
}

/** Scholl's format: a count, the times, pairs, and -1,-1 before any notes. */
function readIn2(instance: Instance): void {
  const [head, ...rest] = instance.lines;
  const count = instance.count(head);
  const end = rest.findIndex(({ text }) => /^-1 ?[,; ] ?-1/.test(text));
  const body = end < 0 ? rest : rest.slice(0, end);
  const times = body.slice(0, count);
  // A pair where a time is due is a missing time, unless other times have decimal commas too.
  const isPair = ({ text }: Line) => /^\d+ ?, ?\d+$/.test(text);
  const firstPair = times.findIndex(isPair);
  const runsShort = firstPair > 0 && times.slice(firstPair).every(isPair) && !instance.source.options.decimal;
  (runsShort ? times.slice(0, firstPair) : times).forEach((line, index) =>
    instance.addTask(line, String(index + 1), line.text),
  );
  instance.expectTasks(head, count);
  for (const line of body.slice(count)) instance.addArc(line);
  if (end < 0) instance.source.warn('The closing -1,-1 is missing, so the file may be cut short.');
}

/** The format of Otto and others: sections under names in angle brackets. */
function readAlb(instance: Instance, draft: ProductDraft): void {
  const sections = new Map<string, Line[]>();
  let open: Line[] = [];
  for (const line of instance.lines) {
    const name = /^<([^<>]*)>$/.exec(line.text)?.[1]?.trim().toLowerCase();
    if (name === undefined) open.push(line);
    else sections.set(name, (open = sections.get(name) ?? []));
    if (name === 'end') break;
  }
  const take = (name: string) => {
    const lines = sections.get(name);
    sections.delete(name);
    return lines;
  };
  const [head] = take('number of tasks') ?? [];
  for (const line of take('task times') ??
    instance.refuse(undefined, 'The section <task times> is missing.')) {
    const [, id = '', time = ''] =
      /^(\w+)(?: ?[:;] ?| )(\S+)$/.exec(line.text) ??
      instance.refuse(line, `${quote(line.text)} is not a task and its time.`);
    instance.addTask(line, id, time);
  }
  if (head) instance.expectTasks(head, instance.count(head));
  for (const line of take('precedence relations') ?? []) instance.addArc(line);
  const [cycle] = take('cycle time') ?? [];
  if (cycle) draft.cycleTime = instance.seconds(cycle, cycle.text) || undefined;

  take('order strength');
  if (!take('end')) instance.source.warn('The closing <end> is missing, so the file may be cut short.');
  for (const name of [...sections.keys()].slice(0, 20))
    instance.source.warn(`The section ${quote(name)} is not used.`);
}

/** The Standard Task Graph set: a count, then each task's id, time and predecessors, between two dummies. */
function readStg(instance: Instance): void {
  const [head, ...rest] = instance.lines.filter(({ text }) => !text.startsWith('#'));
  const count = instance.count(head);
  const tasks = rest.slice(1, count + 1).map((line) => ({ line, fields: line.text.split(' ') }));
  for (const {
    line,
    fields: [id = '', time = ''],
  } of tasks)
    instance.addTask(line, id, time);
  instance.expectTasks(head, count);
  for (const {
    line,
    fields: [id = '', , announced, ...predecessors],
  } of tasks) {
    if (Number(announced) !== predecessors.length)
      instance.refuse(line, 'The number of predecessors is not the one announced.');
    for (const from of predecessors) if (from !== '0') instance.addArc(line, [from, id]);
  }
}

const FORMATS = [
  { extension: /\.alb$/i, content: /^\s*<\s*(?:number of tasks|task times)\s*>/im, read: readAlb },
  { extension: /\.in2$/i, content: /^\s*\d+[ \t]*\n\s*[\d.]+[ \t]*\n(?=[^]*\n-1 ?, ?-1)/, read: readIn2 },
  { extension: /\.stg$/i, content: /^\s*\d+\s+0[ \t]+0[ \t]+0[ \t]*\n/, read: readStg },
];

/** The reader of the benchmark format that this text is in, if it is in one. */
export function benchmarkReader(source: Source, text: string): ((draft: ProductDraft) => void) | undefined {
  const format =
    FORMATS.find(({ content }, index) => content.test(index === 0 ? text.slice(0, 2000) : text)) ??
    FORMATS.find(({ extension }) => extension.test(source.name ?? ''));
  return format && ((draft) => format.read(new Instance(source, draft, text), draft));
}
