import { UNREADABLE, type Draft } from './draft.js';
import { quote, type Path, type ReportFault } from './fault.js';
import { nearest } from './nearest.js';

/** Reports each value of a list that an earlier entry already has. */
export function checkUnique(
  values: readonly (string | number | undefined)[],
  what: string,
  pathOf: (index: number) => Path,
  report: ReportFault,
): void {
  if (values.length < 2) return;
  const first = new Map<string | number, number>();
  values.forEach((value, index) => {
    if (value === undefined || value === UNREADABLE) return;
    if (!first.has(value)) first.set(value, index);
    else {
      const shown = typeof value === 'string' ? quote(value) : value;
      report(pathOf(index), `the ${what} ${shown} is repeated; it is already at [${first.get(value)!}]`);
    }
  });
}

/** An accented letter is one character or two, and both look the same in a message. */
const unseenDifference = (one: string, other: string) =>
  one.normalize() === other.normalize() ? ', with its accents encoded in another way' : '';

/** Agents are declared nowhere, so "Left" beside "left" would add one to the station unnoticed. */
function checkAgentSpellings(tasks: Draft['product']['tasks'], report: ReportFault): void {
  const first = new Map<string, { name: string; task: number }>();
  const reported = new Set<string>();
  tasks.forEach(({ agents, band = 1, station }, task) => {
    agents?.forEach((name, index) => {
      const key = `${band}/${station}/${name.normalize('NFKC').toLowerCase().trim().replace(/\.$/, '')}`;
      const other = first.get(key);
      if (!other) first.set(key, { name, task });
      else if (other.name !== name && !reported.has(name)) {
        reported.add(name);
        report(
          ['product', 'tasks', task, 'agents', index],
          `the agent ${quote(name)} is written ${quote(other.name)} in product.tasks[${other.task}]${unseenDifference(name, other.name)}; use one spelling, or another name for another agent`,
        );
      }
    });
  });
}

/** Names compared for suggestions, over the whole check. */
const SUGGESTION_BUDGET = 100_000;

/** Checks that ids are unique, and that every task and option that is named exists. */
export function checkNames({ product, cars, designs }: Draft, report: ReportFault): void {
  const known = {
    task: new Set(product.tasks.map(({ id }) => id)),
    option: new Set(product.options.map(({ id }) => id)),
  };
  let budget = SUGGESTION_BUDGET;
  const checkExists = (what: keyof typeof known, id: string, path: Path) => {
    if (id === UNREADABLE || known[what].has(id)) return;
    const match = (budget -= known[what].size) >= 0 ? nearest(id, known[what]) : undefined;
    const hint =
      match?.isClose && id.length > 2
        ? `did you mean ${quote(match.name)}${unseenDifference(id, match.name)}?`
        : `it is not in product.${what}s`;
    report(path, `unknown ${what} ${quote(id)}; ${hint}`);
  };
  const checkOptions = (ids: string[] | undefined, ...path: Path) => {
    ids?.forEach((id, index) => checkExists('option', id, [...path, index]));
  };
  const checkIds = (items: ({ id: string } | undefined)[], what: string, ...path: Path) => {
    const ids = items.map((item) => item?.id);
    checkUnique(ids, `${what} id`, (index) => [...path, index, 'id'], report);
  };

  checkIds(product.options, 'option', 'product', 'options');
  checkIds(product.tasks, 'task', 'product', 'tasks');
  checkIds(designs, 'design', 'designs');
  for (const list of ['tasks', 'constraints'] as const) {
    product[list].forEach(({ when, unless }, index) => {
      if (when) checkOptions(when, 'product', list, index, 'when');
      if (unless) checkOptions(unless, 'product', list, index, 'unless');
    });
  }
  product.tasks.forEach(({ agents = [] }, task) => {
    checkUnique(agents, 'agent', (index) => ['product', 'tasks', task, 'agents', index], report);
  });
  checkAgentSpellings(product.tasks, report);
  product.constraints.forEach(({ type, from, to, delay }, index) => {
    const path = ['product', 'constraints', index];
    checkExists('task', from, [...path, 'from']);
    checkExists('task', to, [...path, 'to']);
    if (from === to && from !== UNREADABLE)
      report(path, `a constraint from ${quote(from)} to itself is a cycle`);
    if (type !== 'delay' && delay)
      report([...path, 'delay'], `only a delay constraint has a delay; this one is ${type}`);
  });
  cars?.sequence?.forEach(({ options }, index) =>
    checkOptions(options, 'cars', 'sequence', index, 'options'),
  );
}
