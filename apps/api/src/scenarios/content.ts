import { formatFault, InvalidScenario, type Fault, type Scenario } from '@overtakt/engine';
import type { Platform } from '../platform.js';
import { versionKey, type ScenarioRow } from '../store/loaders.js';
import { Memo } from '../store/memo.js';
import { offThread } from '../threads/threads.js';

/** A scenario that has passed its checks and can be saved. */
export interface Draft {
  scenario: Scenario;
  /** JSON text, as it was written. */
  content: string;
}

/** The typed result for a scenario that has not. */
export interface Invalid {
  message: string;
  faults: readonly Fault[];
}

export function invalid(faults: readonly Fault[]): Invalid {
  const [first = '', ...others] = faults.map(formatFault);
  return { message: others.length > 0 ? `${first} (and ${others.length} more)` : first, faults };
}

/** Turns the engine's refusal into the typed result. */
export function orInvalid(error: unknown): Invalid {
  if (error instanceof InvalidScenario) return invalid(error.faults);
  throw error;
}

/** Clients send a scenario as an object, or as the text of its file, where faults can have lines. */
export async function checkContent(content: unknown): Promise<Draft | Invalid> {
  const isText = typeof content === 'string';
  const checked = await offThread('check', isText ? content : textOf(content));
  if (checked.ok) return checked;
  return invalid(isText ? checked.faults : checked.faults.map(({ path, message }) => ({ path, message })));
}

function textOf(content: unknown): string {
  try {
    return JSON.stringify(content);
  } catch {
    throw new InvalidScenario([{ path: '', message: 'The scenario is nested too deeply.' }]);
  }
}

/** For content that is known to be good. */
export async function draftOf(content: unknown): Promise<Draft> {
  const draft = await checkContent(content);
  if ('faults' in draft) throw new InvalidScenario(draft.faults);
  return draft;
}

/** The latest by default. */
export function versionOf({ load }: Pick<Platform, 'load'>, scenario: ScenarioRow, number?: number | null) {
  return load.numberedVersion.get(versionKey(scenario.id, number ?? scenario.latestVersion));
}

// Versions never change, so the API and a worker in one process can share this. Its size is in characters.
const parsedVersions = new Memo<{ scenario: Scenario; size: number }>(64_000_000, ({ size }) => size);

const sized = ({ scenario, content }: Draft) => ({ scenario, size: content.length });

export function rememberVersion(versionId: string, draft: Draft): void {
  void parsedVersions.get(versionId, () => Promise.resolve(sized(draft)));
}

/** A version with its defaults filled in. It is shared: do not change it. */
export async function scenarioOfVersion(
  { load }: Pick<Platform, 'load'>,
  versionId: string,
): Promise<Scenario> {
  const parse = async () => sized(await draftOf((await load.versionContent.get(versionId)).content));
  return (await parsedVersions.get(versionId, parse)).scenario;
}
