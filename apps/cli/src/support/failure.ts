import type { Fault } from '@overtakt/engine';
import { warn } from './output.js';
import { UserFault } from './user-fault.js';

let scenarioPath = 'overtakt';

/** The engine does not know where a scenario came from, and some of its faults only show in mid-run. */
export function blameFile(path: string): void {
  scenarioPath = path;
}

function describe({ path, message, line, column }: Fault): string {
  const place = line === undefined ? scenarioPath : `${scenarioPath}:${line}:${column ?? 1}`;
  return [place, path, message].filter((part) => part !== '').join(': ');
}

/** Told by its name, since loading the engine for its class would slow every command. */
const isInvalidScenario = (error: unknown): error is { faults: Fault[] } =>
  error instanceof Error && error.name === 'InvalidScenario';

/** Says what went wrong, and returns the exit status. */
export function reportFailure(error: unknown): 1 | 2 {
  if (isInvalidScenario(error)) {
    warn(error.faults.map(describe).join('\n'));
    return 2;
  }
  if (error instanceof UserFault) {
    warn(error.message);
    return 2;
  }
  const detail =
    error instanceof Error ? (process.env.OVERTAKT_DEBUG ? error.stack : error.message) : undefined;
  warn(`overtakt: ${detail ?? String(error)}`);
  return 1;
}
