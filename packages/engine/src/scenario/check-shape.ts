import type * as z from 'zod';
import { quote, type Path, type ReportFault } from './fault.js';
import { nearest } from './nearest.js';

type Issue = z.core.$ZodIssue;

const KINDS_OF_VALUE: Record<string, string> = {
  int: 'a whole number',
  number: 'a number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a pair in [ ]',
  object: 'an object in { }',
};

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const step of path) value = typeof value === 'object' && value ? Reflect.get(value, step) : undefined;
  return value;
}

function show(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

function oneOf(allowed: readonly unknown[], value: unknown): string {
  const list = allowed.map((choice) => JSON.stringify(choice)).join(', ');
  const expected = allowed.length === 1 ? list : `one of ${list}`;
  return value === undefined
    ? `this field is missing; it must be ${expected}`
    : `must be ${expected}, not ${show(value)}`;
}

function describeBound(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall, value: unknown): string {
  if (typeof value === 'string' || Array.isArray(value)) {
    const unit = typeof value === 'string' ? 'characters' : 'entries';
    if (issue.code === 'too_big') return `has ${value.length} ${unit}, past the limit of ${issue.maximum}`;
    return value.length === 0 ? 'must not be empty' : `must have at least ${issue.minimum} ${unit}`;
  }
  if (issue.code === 'too_big')
    return `${show(value)} is past the limit: it must be at most ${issue.maximum}`;
  return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, not ${show(value)}`;
}

function describe(issue: Issue, value: unknown): string {
  switch (issue.code) {
    case 'invalid_type': {
      const expected = KINDS_OF_VALUE[issue.expected] ?? issue.expected;
      if (value === undefined) return `this field is missing; it must be ${expected}`;
      return `must be ${expected}, not ${show(value)}`;
    }
    case 'invalid_value':
      return oneOf(issue.values, value);
    case 'too_big':
    case 'too_small':
      return describeBound(issue, value);
    case 'invalid_union':
      return 'options' in issue && issue.options ? oneOf(issue.options, value) : issue.message;
    default:
      return issue.message;
  }
}

/** A union that is not tagged is a number or an object, so the value's own type says which was meant. */
function flatten(issues: readonly Issue[], root: unknown, prefix: Path = []): { issue: Issue; path: Path }[] {
  return issues.flatMap((issue) => {
    const path = [...prefix, ...(issue.path as Path)];
    if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [{ issue, path }];
    return flatten(issue.errors.at(isRecord(valueAt(root, path)) ? -1 : 0)!, root, path);
  });
}

/** Passes the object's known fields along in the message, since a finished issue no longer has its schema. */
const keepKnownFields: z.core.$ZodErrorMap = (issue) => {
  if (issue.code !== 'unrecognized_keys' || !issue.inst) return undefined;
  return Object.keys((issue.inst as z.ZodObject).shape).join();
};

/** Only so many misspellings get a suggestion, which takes a search each. */
const MOST_SUGGESTIONS = 2_000;

/**
 * Checks types, bounds and field names. `repaired` is the input with misspelt fields renamed and other unknown
 * ones dropped, so that one slip is one fault and the other checks can go on.
 */
export function checkShape<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  report: ReportFault,
): { parsed: z.output<Schema> | undefined; repaired: unknown } {
  let result = schema.safeParse(input, { error: keepKnownFields });
  if (result.success) return { parsed: result.data, repaired: input };

  const repaired: unknown = input === undefined ? input : JSON.parse(JSON.stringify(input));
  let unknownFields = 0;
  for (const { issue, path } of flatten(result.error.issues, input)) {
    const owner = valueAt(repaired, path);
    if (issue.code !== 'unrecognized_keys' || !isRecord(owner)) continue;
    for (const field of issue.keys) {
      const known = issue.message.split(',');
      const match = ++unknownFields <= MOST_SUGGESTIONS ? nearest(field, known) : undefined;
      const hint = !match
        ? ''
        : match.isClose
          ? `; did you mean ${quote(match.name)}?`
          : `; the nearest is ${quote(match.name)}, of ${known.join(', ')}`;
      report([...path, field], `unknown field ${quote(field)}${hint}`);
      if (match?.isClose && !(match.name in owner)) owner[match.name] = owner[field];
      Reflect.deleteProperty(owner, field);
    }
  }
  if (unknownFields > 0) result = schema.safeParse(repaired);
  if (result.success) return { parsed: result.data, repaired };
  for (const { issue, path } of flatten(result.error.issues, input)) {
    report(path, describe(issue, valueAt(unknownFields > 0 ? repaired : input, path)));
  }
  return { parsed: undefined, repaired };
}
