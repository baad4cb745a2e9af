import { textOf, type Cell } from '../grid/cell.js';
import { fold } from '../values/words.js';
import { LOG_WORDS, ORDER_WORDS, TASK_WORDS } from './header-words.js';

/** What a header would mean in each kind of file. */
export interface Meaning {
  task?: keyof typeof TASK_WORDS;
  log?: keyof typeof LOG_WORDS;
  order?: keyof typeof ORDER_WORDS;
}

/** A list of options with their take rates goes with a task table. */
export type TableKind = 'tasks' | 'arcs' | 'options' | 'log';

const LONGEST_HEADER = 80;

function firstMatch<Term extends string>(rules: Record<Term, RegExp>, folded: string): Term | undefined {
  return (Object.keys(rules) as Term[]).find((term) => rules[term].test(folded));
}

export function meaningOf(header: string): Meaning {
  if (header.length > LONGEST_HEADER || !/[\p{L}#№]/u.test(header)) return {};
  // What is in brackets qualifies the rest: "Duration (end - start)" is no end.
  const [outside = '', whole = ''] = [header.replace(/[([（].*/, ''), header].map(fold);
  const match = <Term extends string>(rules: Record<Term, RegExp>) =>
    firstMatch(rules, outside) ?? firstMatch(rules, whole);
  return { task: match(TASK_WORDS), log: match(LOG_WORDS), order: match(ORDER_WORDS) };
}

const meaningsOf = (cells: readonly Cell[]) => cells.slice(0, 100).map((cell) => meaningOf(textOf(cell)));

/** How many different things a row would name if it were a header. */
export function countKnownHeaders(cells: readonly Cell[]): number {
  const terms = meaningsOf(cells).map(({ task, log, order }) => task ?? log ?? order);
  return new Set(terms.filter(Boolean)).size;
}

/** The kind of table that these cells are a sufficient header of. */
export function kindOfHeader(cells: readonly Cell[]): TableKind | undefined {
  const meanings = meaningsOf(cells);
  const task = (...terms: Meaning['task'][]) => meanings.some((meaning) => terms.includes(meaning.task));
  const log = (...terms: Meaning['log'][]) => meanings.some((meaning) => terms.includes(meaning.log));
  const isTimed = task('duration', 'cycle');
  const isLinked = task('predecessors', 'successors');
  const namesTasks = task('id', 'task', 'name');
  const hasSpan = log('start') && log('end', 'stop');

  if (isTimed && isLinked) return 'tasks';
  if (log('cause') && (log('duration', 'time', 'stop') || hasSpan)) return 'log';
  // The from and to of arcs come with a type, and those of stops with a date or a fault.
  const hasFault = meanings.some((meaning) => meaning.log === 'category' && meaning.task !== 'type');
  if (task('from') && task('to') && !isTimed && !log('date') && !hasFault) return 'arcs';
  if (
    log('category', 'description') &&
    !task('task') &&
    (hasSpan || (log('duration') && log('date', 'start')))
  )
    return 'log';
  if (isTimed && namesTasks) return 'tasks';
  if (task('from', 'before', 'predecessors') && task('to', 'successors')) return 'arcs';
  if (isLinked && (namesTasks || task('before'))) return 'arcs';
  if (log('category') && log('duration')) return 'log';
  return task('take-rate') && task('options', 'id', 'name') ? 'options' : undefined;
}
