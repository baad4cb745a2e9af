export type Path = readonly (string | number)[];

/** One thing wrong with a scenario. */
export interface Fault {
  /** The place, such as `product.tasks[3].duration`; empty for the whole file. Lists count from 0 here. */
  path: string;
  /** The cause, in a planner's words. */
  message: string;
  /** Where the scenario's text has it, if it was read from text. Both count from 1. */
  line?: number;
  column?: number;
}

/** Takes down a fault and lets the check go on, so that one pass finds them all. */
export type ReportFault = (path: Path, message: string) => void;

export function formatPath(path: Path): string {
  return path
    .map((step, index) => {
      if (typeof step === 'number') return `[${step}]`;
      // An unknown field can have a name of any length, which `quote` shortens.
      if (!/^[A-Za-z_$][\w$]{0,79}$/.test(step)) return `[${quote(step)}]`;
      return index === 0 ? step : `.${step}`;
    })
    .join('');
}

/** The place and the cause on one line. */
export function formatFault({ path, message }: Fault): string {
  return path ? `${path}: ${message}` : message;
}

/** Users' text inside a message: quoted, short, and without control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

export function quoteAll(texts: readonly string[], separator = ', '): string {
  const shown = texts.slice(0, 30).map(quote).join(separator);
  return texts.length > 30 ? `${shown} and ${texts.length - 30} more` : shown;
}

/** The input is at fault, not the program. */
export class InvalidScenario extends Error {
  override readonly name = 'InvalidScenario';

  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(formatFault).join('\n'));
  }
}

export function refuse(path: Path, message: string): never {
  throw new InvalidScenario([{ path: formatPath(path), message }]);
}
