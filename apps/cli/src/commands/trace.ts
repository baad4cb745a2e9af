import { carCount, createSimulator, LIMITS, type LogEntry, type Trace } from '@overtakt/engine';
import type { Command } from 'commander';
import { seedOption, withOverrides } from '../support/experiment.js';
import { loadScenario } from '../support/files.js';
import { listOf, number, wholeNumber } from '../support/options.js';
import { formatTable, print, printPieces } from '../support/output.js';
import { UserFault } from '../support/user-fault.js';

interface Options {
  design: string;
  level?: number;
  replication: number;
  cars?: number[];
  seed?: number;
  json?: boolean;
}

const ENTRIES_PER_PIECE = 2_000;

/** JSON in pieces: the tasks of a long trace would not fit in one string. */
function* toJson(value: unknown, isBands = false): Generator<string> {
  if (Array.isArray(value)) {
    yield '[';
    const step = isBands ? 1 : ENTRIES_PER_PIECE;
    for (let from = 0; from < value.length; from += step) {
      if (from > 0) yield ',';
      if (isBands) yield* toJson(value[from]);
      else yield JSON.stringify(value.slice(from, from + step)).slice(1, -1);
    }
    yield ']';
  } else if (typeof value === 'object' && value !== null) {
    for (const [index, [name, field]] of Object.entries(value).entries()) {
      yield `${index === 0 ? '{' : ','}${JSON.stringify(name)}:`;
      yield* toJson(field, name === 'bands');
    }
    yield '}';
  } else yield JSON.stringify(value);
}

function detailOf(entry: LogEntry): string {
  if (entry.type === 'error') return `${entry.kind}, ${entry.duration} s`;
  if (entry.type === 'launch') return entry.agents?.join(', ') ?? '';
  return 'spot' in entry ? entry.spot : '';
}

function printForPeople(trace: Trace, cars: number[] | undefined): void {
  const { design, errorLevel, replication, seed, completion, bands } = trace;
  print(
    `Design ${design}, level ${errorLevel}, replication ${replication}, seed ${seed}: complete at ${completion} s`,
  );
  bands.forEach(({ layout, log, tasks }, index) => {
    const events = log.filter(({ car }) => cars?.includes(car) ?? true);
    const rows = events.map((entry) => [
      entry.time.toFixed(3),
      String(entry.car),
      entry.type,
      detailOf(entry),
    ]);
    print(`\nBand ${index + 1}, ${layout}\n${formatTable([['Time (s)', 'Car', 'Event', ''], ...rows])}`);
    if (tasks.length === 0) return;
    const done = tasks.map(({ car, task, start, end, agents }) => {
      return [String(car), task, start.toFixed(3), end.toFixed(3), agents.join(', ')];
    });
    print(`\n${formatTable([['Car', 'Task', 'Start (s)', 'End (s)', 'Agents'], ...done])}`);
  });
}

export function define(command: Command): void {
  command
    .description('Simulate one replication of one design, and show everything that happened in it.')
    .argument('<file>', 'the scenario, or - for standard input')
    .requiredOption('--design <id>', 'the design')
    .option(
      '--level <level>',
      "the error level (default: the scenario's first)",
      number(0, LIMITS.errorLevel),
    )
    .option('--replication <n>', 'the replication', wholeNumber(1, LIMITS.replications), 1)
    .option('--cars <list>', 'the cars whose tasks to show, such as 3,4', listOf(wholeNumber(1, LIMITS.cars)))
    .addOption(seedOption())
    .option('--json', 'print the trace as JSON, with the tasks of all cars unless --cars names some')
    .action(async (file: string, options: Options) => {
      const scenario = withOverrides(await loadScenario(file), options);
      const { design, replication, cars, json } = options;
      const last = carCount(scenario.cars);
      const missing = cars?.find((car) => car > last);
      if (missing)
        throw new UserFault(`${file}: --cars: there is no car ${missing}; the last is car ${last}`);

      const errorLevel = options.level ?? scenario.experiment.errorLevels[0] ?? 0;
      const tasksOf = cars ?? (json ? undefined : []);
      const trace = createSimulator(scenario).trace({ design, errorLevel, replication }, { tasksOf });
      if (json) {
        await printPieces(toJson(trace));
        print();
      } else printForPeople(trace, cars);
    });
}
