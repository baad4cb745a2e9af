import type { ImportSettings } from '@overtakt/files';
import { IMPORT_LIMITS } from '@overtakt/files/vocabulary';
import type { Context } from '../access/context.js';
import { API_LIMITS } from '../limits.js';
import { badInput, checkLimit } from '../refusal.js';
import { versionOf } from '../scenarios/content.js';
import { createScenario } from '../scenarios/create.js';
import { saveScenario } from '../scenarios/versions.js';
import { inBackground } from '../threads/threads.js';
import type { Upload } from './read.js';

export interface ImportRequest extends Omit<ImportSettings, 'into' | 'timeLimit'> {
  files: Upload[];
  teamId?: string | null;
  scenarioId?: string | null;
  dryRun?: boolean | null;
}

function checkUploads(uploads: Upload[]): void {
  // Node would skip what is not base64, and so read another file than the one that was meant.
  const spoilt = uploads.find(({ base64 }) => /[^\w+/=\s-]/.test(base64));
  if (spoilt) throw badInput(`The content of ${JSON.stringify(spoilt.name)} is not base64.`);
}

export function previewImport({ stopping }: Context, uploads: Upload[]) {
  checkLimit('files in one import', uploads.length, IMPORT_LIMITS.files);
  checkUploads(uploads);
  return inBackground(stopping, 'previewUploads', uploads);
}

/** Makes a scenario from the files, or a new version of one. Nothing is stored unless all of it can be. */
export async function applyImport(context: Context, request: ImportRequest) {
  const { load, access, stopping } = context;
  const { files, teamId, scenarioId, dryRun, ...settings } = request;
  const target = scenarioId ? await access.scenario('edit', scenarioId) : undefined;
  if (!target) access.team('edit', teamId);
  checkUploads(files);

  const base = target && (await versionOf(context, target));
  const into = base && (await load.versionContent.get(base.id)).content;
  const imported = await inBackground(stopping, 'importUploads', files, settings, into);
  if ('refusal' in imported || dryRun) return imported;

  const { content, notes } = imported;
  const message = `Imported ${files.map(({ name }) => name).join(', ')}`.slice(0, API_LIMITS.messageLength);
  const saved = await (base
    ? saveScenario(context, { id: base.scenarioId, baseVersion: base.number, content, message })
    : createScenario(context, { teamId, content, message }));
  if ('message' in saved) throw badInput(saved.message);
  return { scenario: saved, notes };
}
