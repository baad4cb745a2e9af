import { printParseErrorCode, visit, type JSONPath, type ParseErrorCode } from 'jsonc-parser';
import { formatPath, quote, type Fault } from './fault.js';
import { LIMITS } from './limits.js';

/** The format nests ten deep at most; the scanner would overflow its stack on thousands. */
const DEEPEST = 64;
const STRICT = { disallowComments: true, allowTrailingComma: false };

const SYNTAX_FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'unexpected text; names and text need straight double quotes',
  InvalidNumberFormat: 'a malformed number',
  PropertyNameExpected: 'a field name in double quotes is expected; is there a comma too many?',
  ValueExpected: 'a value is expected; is there a comma too many?',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is text after the end of the scenario',
  InvalidCommentToken: 'JSON has no comments; use "description"',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash must be written as \\\\',
  InvalidCharacter: 'text cannot hold a tab or a control character; write \\t',
};

/** Stray text that quotes would not mend. */
const STRAY_TEXTS: [RegExp, string][] = [
  [/^```/, 'remove the ``` lines around the scenario'],
  [/^-?(?:nan|inf(?:inity)?)\b/i, 'a number must be finite and written in digits'],
  [/^(?:True|TRUE|False|FALSE)\b/, 'true and false are written in lower case'],
];

function causeOf(code: ParseErrorCode, rest: string): string {
  if (rest === '') return 'the file ends too soon';
  const name = printParseErrorCode(code);
  const stray = name === 'InvalidSymbol' ? STRAY_TEXTS.find(([start]) => start.test(rest)) : undefined;
  return stray?.[1] ?? SYNTAX_FAULTS[name] ?? 'a malformed value';
}

class StopScanning extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

const at = (line: number, column: number) => ({ line: line + 1, column: column + 1 });

/** Finds the first syntax fault, or else each field that is given twice, where `JSON.parse` would drop one. */
function scan(text: string): Fault[] {
  const faults: Fault[] = [];
  const open: (Set<string> | undefined)[] = [];
  const enter = (fields: Set<string> | undefined, line: number, column: number) => {
    if (open.push(fields) <= DEEPEST) return;
    throw new StopScanning({
      path: '',
      message: `the JSON nests more than ${DEEPEST} deep`,
      ...at(line, column),
    });
  };
  try {
    visit(
      text,
      {
        onObjectBegin: (_offset, _length, line, column) => enter(new Set(), line, column),
        onArrayBegin: (_offset, _length, line, column) => enter(undefined, line, column),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty(field, _offset, _length, line, column, path) {
          const fields = open.at(-1)!;
          if (fields.has(field) && faults.length < 100) {
            const message = `the field ${quote(field)} is given twice`;
            faults.push({ path: formatPath([...path(), field]), message, ...at(line, column) });
          }
          fields.add(field);
        },
        onError(code, offset, _length, line, column) {
          const message = `not valid JSON: ${causeOf(code, text.slice(offset))}`;
          throw new StopScanning({ path: '', message, ...at(line, column) });
        },
      },
      STRICT,
    );
  } catch (error) {
    if (error instanceof StopScanning) return [error.fault];
    throw error;
  }
  return faults;
}

function countFields(value: unknown, depth = 0): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (depth > DEEPEST) return NaN;
  const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let count = Array.isArray(value) ? 0 : children.length;
  for (const child of children) count += countFields(child, depth + 1);
  return count;
}

/** `value` is undefined if the text is not JSON. */
export function readJson(text: string): { value: unknown; faults: Fault[] } {
  const refusal = (message: string) => ({ value: undefined, faults: [{ path: '', message }] });
  if (text.length > LIMITS.fileBytes)
    return refusal(`the scenario is past the limit of ${LIMITS.fileBytes} bytes`);
  if (text.trim() === '') return refusal('not valid JSON: the file is empty');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const faults = scan(text).filter(({ path }) => path === '');
    return faults.length > 0 ? { value: undefined, faults } : refusal('not valid JSON');
  }
  // Every field name ends in a quote and a colon, so the slow scan is needed only if the text has more of those.
  const faults = countFields(value) === (text.match(/"\s*:/g)?.length ?? 0) ? [] : scan(text);
  return { value: faults.some(({ path }) => path === '') ? undefined : value, faults };
}

/** Gives each fault the line and column of its place, or of the nearest thing around it that the text has. */
export function locate(faults: Fault[], text: string): Fault[] {
  const placesOf = (path: string) => [
    path,
    ...[...path.matchAll(/[.[]/g)].map(({ index }) => path.slice(0, index)).reverse(),
  ];
  const found = new Map<string, ReturnType<typeof at> | undefined>();
  for (const { path } of faults) for (const place of placesOf(path)) found.set(place, undefined);

  /** Returns whether anything inside it is wanted. */
  const note = (path: JSONPath, line: number, column: number) => {
    const place = formatPath(path);
    if (place !== '' && found.has(place) && !found.get(place)) found.set(place, at(line, column));
    return place === '' || found.has(place);
  };
  const onBegin = (_offset: number, _length: number, line: number, column: number, path: () => JSONPath) =>
    note(path(), line, column);
  visit(text, {
    onObjectBegin: onBegin,
    onArrayBegin: onBegin,
    // Without these the scanner never stops skipping.
    onObjectEnd: () => undefined,
    onArrayEnd: () => undefined,
    onObjectProperty: (field, _offset, _length, line, column, path) =>
      void note([...path(), field], line, column),
    onLiteralValue: (_value, _offset, _length, line, column, path) => void note(path(), line, column),
  });
  return faults.map((fault) => ({
    ...placesOf(fault.path)
      .map((place) => found.get(place))
      .find((position) => position),
    ...fault,
  }));
}
