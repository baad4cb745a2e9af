import { checkScenario, InvalidScenario, type Scenario, type ScenarioFile } from '@overtakt/engine';

/** A scenario that is sound but perhaps for its stations. */
export interface Draft {
  /** As it was written, without defaults filled in. */
  file: ScenarioFile;
  scenario: Scenario;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** Missing or impossible stations are what balancing mends, so the check sees every task at station 1. */
function atOneStation(file: unknown): unknown {
  if (!isObject(file) || !isObject(file.product) || !Array.isArray(file.product.tasks)) return undefined;
  const isStation = (value: unknown) =>
    value === undefined || (Number.isInteger(value) && Number(value) >= 1);
  const tasks = file.product.tasks.map((task: unknown) =>
    isObject(task) && isStation(task.station)
      ? { ...task, station: 1, fixed: task.fixed === true ? false : task.fixed }
      : task,
  );
  return { ...file, product: { ...file.product, tasks } };
}

/** Takes JSON text or a parsed value. */
export function readDraft(input: unknown): Draft {
  const file = typeof input === 'string' ? parseJson(input) : input;
  const asGiven = checkScenario(input);
  if (asGiven.ok) return { file: (file ?? asGiven.scenario) as ScenarioFile, scenario: asGiven.scenario };

  const standIn = atOneStation(file);
  if (standIn === undefined) throw new InvalidScenario(asGiven.faults);
  const checked = checkScenario(standIn);
  if (!checked.ok) {
    // Only the faults of the text know their lines.
    const located = checked.faults.map(
      (fault) =>
        asGiven.faults.find(({ path, message }) => path === fault.path && message === fault.message) ?? fault,
    );
    throw new InvalidScenario(located);
  }
  const sound = file as ScenarioFile;
  return {
    file: sound,
    scenario: { ...checked.scenario, product: { ...checked.scenario.product, tasks: sound.product.tasks } },
  };
}
