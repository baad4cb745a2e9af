// Reads uploaded files. It runs on a background thread.
import type { ScenarioFile } from '@overtakt/engine';
import {
  importFiles,
  ImportRefused,
  previewFiles,
  type FileKind,
  type ImportFile,
  type ImportSettings,
  type Note,
  type ReadOptions,
  type Refusal,
} from '@overtakt/files';
import { withoutNulls } from '../input.js';

/** A file as it travels in JSON. The reader itself checks the options' values. */
export type Upload = { name: string; base64: string; kind?: FileKind } & ReadOptions;

function fileOf(upload: Upload): ImportFile {
  const { name, base64, kind, ...options } = withoutNulls(upload);
  return { name, kind, bytes: Buffer.from(base64, 'base64'), options };
}

export const previewUploads = (uploads: Upload[]) => previewFiles(uploads.map(fileOf));

/** `into` and `content` are scenarios as JSON text. */
export async function importUploads(
  uploads: Upload[],
  settings: ImportSettings,
  into: string | undefined,
): Promise<{ content: string; notes: Note[] } | { refusal: Refusal; notes: Note[] }> {
  try {
    const all = { ...withoutNulls(settings), ...(into && { into: JSON.parse(into) as ScenarioFile }) };
    const { scenario, notes } = await importFiles(uploads.map(fileOf), all);
    return { content: JSON.stringify(scenario), notes };
  } catch (error) {
    if (error instanceof ImportRefused) return { refusal: error.refusal, notes: [] };
    throw error;
  }
}
