import { createReadStream } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { LIMITS, parseScenario, type Scenario, type ScenarioFile } from '@overtakt/engine';
import { decodeText } from '@overtakt/files/decode';
import { blameFile } from './failure.js';
import { warn } from './output.js';
import { UserFault } from './user-fault.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

function explain(path: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new UserFault(`${path}: ${cause}`) : error;
}

/** `-` is standard input. A pipe has no size to ask for, so the limit is also kept while reading. */
export async function readInputFile(path: string, maxBytes: number): Promise<Buffer> {
  const tooLarge = () => new UserFault(`${path}: the file is past the limit of ${maxBytes / 2 ** 20} MiB`);
  const isInput = path === '-' || path === '/dev/stdin';
  try {
    if (!isInput && (await stat(path)).size > maxBytes) throw tooLarge();
    const chunks: Buffer[] = [];
    let size = 0;
    const stream = isInput ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > maxBytes) throw tooLarge();
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw explain(path, error);
  }
}

export async function writeOutputFile(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await writeFile(path, content);
  } catch (error) {
    throw explain(path, error);
  }
}

export async function readScenarioText(path: string): Promise<string> {
  const { text, encoding, guessed } = decodeText(await readInputFile(path, LIMITS.fileBytes));
  if (guessed && !encoding.startsWith('utf')) {
    warn(`${path}: this is not UTF-8, so it was read as ${encoding}; save it as UTF-8 if names look wrong`);
  }
  blameFile(path);
  return text;
}

export async function loadScenario(path: string): Promise<Scenario> {
  return parseScenario(await readScenarioText(path));
}

/** For commands that write a scenario out again: `file` is as it was written, without the defaults. */
export async function loadScenarioAsWritten(
  path: string,
): Promise<{ scenario: Scenario; file: ScenarioFile }> {
  const text = await readScenarioText(path);
  return { scenario: parseScenario(text), file: JSON.parse(text.replace(/^\uFEFF/, '')) as ScenarioFile };
}
