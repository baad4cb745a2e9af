import type { BandBalance } from '@overtakt/balance';
import { checkScenario, formatFault, LIMITS, type ScenarioFile } from '@overtakt/engine';
import { checkFileCount } from './grid/size.js';
import { errorsOf } from './log/error-kinds.js';
import { withOrders } from './orders/apply-orders.js';
import { Reader, type FileReading } from './reader.js';
import { counted, figure } from './refusal.js';
import { asSentence, scenarioOf } from './scenario/from-product.js';
import { Source } from './source.js';
import type { ProductDraft } from './tasks/draft.js';
import type { Imported, ImportFile, ImportSettings } from './types.js';

/** No errors, the log's own, and twice as many. */
const DEFAULT_ERROR_LEVELS = [0, 1, 2];

function checkCall(files: readonly ImportFile[], { cycleTime = 1, cars = 1 }: ImportSettings): void {
  const call = new Source(undefined);
  if (files.length === 0) call.refuse({ code: 'missing', reason: 'There is no file to import.' });
  checkFileCount(files.length);
  if (!(cycleTime >= 0.001 && cycleTime <= LIMITS.seconds)) {
    call.refuse({
      code: 'bad-value',
      reason: `The cycle time must be from 0.001 to ${figure(LIMITS.seconds)} s.`,
      setting: 'cycleTime',
    });
  }
  if (!Number.isSafeInteger(cars) || cars < 1) {
    call.refuse({
      code: 'bad-value',
      reason: 'The number of cars must be a whole number from 1.',
      setting: 'cars',
    });
  }
}

function describeProduct(source: Source, { tasks, constraints }: ProductDraft): void {
  const seconds = tasks.reduce((sum, { duration }) => sum + duration, 0);
  source.inform(
    `${counted(tasks.length, 'task')} of ${figure(seconds)} s in all, and ${counted(constraints.length, 'constraint')}.`,
  );
  if (constraints.length === 0 && tasks.length > 1) {
    source.warn('No predecessors or successors were found, so the tasks may be done in any order.');
  }
}

function refuseWithoutTasks({ source, kind }: FileReading): never {
  const reason = `This is ${kind === 'log' ? 'a downtime log' : 'an order list'}, which needs a scenario or a task table to go with.`;
  return source.refuse({
    code: 'missing',
    reason,
    setting: 'into',
    flag: '--into SCENARIO, or --kind tasks if it is a task table',
  });
}

/** The scenario with its product and cars, but not yet the log's errors. */
function startScenario(
  { readings, draft }: Reader,
  settings: ImportSettings,
  last: FileReading,
): { scenario: ScenarioFile; balances: BandBalance[] } {
  const tasks = readings.find(({ kind }) => kind === 'tasks');
  const { source, orders } = readings.find((reading) => reading.orders) ?? {};
  const addCars = source && orders && ((scenario: ScenarioFile) => withOrders(source, scenario, orders));
  if (tasks && draft) {
    describeProduct(tasks.source, draft);
    return scenarioOf(tasks.source, draft, settings, addCars);
  }
  if (settings.cycleTime !== undefined || settings.rebalance) {
    last.source.warn(
      'A cycle time and a new balance apply only to a task table, so the designs stay as they are.',
    );
  }
  let scenario = settings.into ?? refuseWithoutTasks(last);
  if (draft) {
    const options = [...draft.options.values()];
    scenario = { ...scenario, product: { ...scenario.product, options, constraints: draft.constraints } };
  }
  return { scenario: addCars?.(scenario) ?? scenario, balances: [] };
}

/**
 * Makes a scenario that the engine accepts from a task table, its arcs, a downtime log and an order list, or adds
 * any of them to `settings.into`. Throws `ImportRefused` if a file or a setting is at fault.
 */
export async function importFiles(
  files: readonly ImportFile[],
  settings: ImportSettings = {},
): Promise<Imported> {
  checkCall(files, settings);
  const reader = new Reader(settings);
  for (const file of files) await reader.read(file);
  const { readings } = reader;
  const last = readings.reduce((_, reading) => reading);
  const log = readings.find(({ stops }) => stops);
  if (!log && settings.cars !== undefined) {
    const reason = 'A number of cars says what a downtime log covers, and this is not one.';
    if (last.kind === 'tasks' && settings.into)
      last.source.refuse({ code: 'inconsistent', reason, setting: 'kind', flag: '--kind log if it is' });
    last.source.warn(reason);
  }

  const started = startScenario(reader, settings, last);
  const scenario = { ...started.scenario, name: settings.name ?? started.scenario.name };
  if (log?.stops) {
    if (scenario.errors) log.source.inform("The scenario's own errors are replaced.");
    scenario.errors = errorsOf(log.source, log.stops, settings, scenario.designs[0]?.bands.length ?? 1);
    if (!settings.into) scenario.experiment = { ...scenario.experiment, errorLevels: DEFAULT_ERROR_LEVELS };
    if (scenario.experiment?.errorLevels?.every((level) => level === 0)) {
      log.source.warn(
        "The scenario's only error level is 0, so these errors will not strike until you add another.",
      );
    }
  }

  const check = checkScenario(scenario);
  if (!check.ok) {
    const [fault] = check.faults;
    const isRate = log && /^errors\.perCar|^experiment\.errorLevels/.test(fault?.path ?? '');
    const reason = asSentence(
      `the scenario would not run: ${check.faults.slice(0, 3).map(formatFault).join('; ')}`,
    );
    (isRate ? log : last).source.refuse({
      code: 'inconsistent',
      reason,
      setting: isRate ? 'cars' : undefined,
      flag: isRate ? '--cars with all the cars made while the log was kept' : undefined,
    });
  }
  return {
    // Without the fields that were left undefined.
    scenario: JSON.parse(JSON.stringify(scenario)) as ScenarioFile,
    notes: readings.flatMap(({ source }) => source.notes()),
    balances: started.balances,
  };
}
