import { randomBytes } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  linkSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { codeOf, messageOf } from '../causes.js';
import { SetupFault } from './setup-fault.js';

/** Creates the folder if it is missing, for its owner's eyes only, and returns its absolute path. */
export function openDataFolder(path: string): string {
  const folder = resolve(path);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    const cause = codeOf(error) === 'EEXIST' ? 'it is a file' : messageOf(error);
    throw new SetupFault(`Cannot keep data in ${folder}: ${cause}. Choose another folder with --data.`);
  }
  return folder;
}

/** The random secret in `folder/name`, made on first use. Processes that race for it all get the same one. */
export function storedSecret(folder: string, name: string): string {
  const file = join(folder, name);
  if (!existsSync(file)) {
    const secret = randomBytes(32).toString('hex');
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, secret, { mode: 0o600, flush: true });
    try {
      linkSync(draft, file);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(file, 'utf8').trim();
}
