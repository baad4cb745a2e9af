import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '../../../apps/cli/test/support/processes.js';
import { columnsOfCsv, columnsOfWorkbook } from './columns.js';
import { FIXTURES } from './releases.js';

/** The calls whose exit status and columns a release records. A file called OUT goes to a scratch folder. */
export const OUTCOMES = [
  'run scenarios/drawn.json --csv',
  'run scenarios/drawn.json --report OUT.xlsx',
  'sweep scenarios/drawn.json --agents 4,6 --replications 2 --csv',
  'search scenarios/drawn.json --agents 4,6 --confirmations 2 --csv',
  'export scenarios/drawn.json',
  'export scenarios/drawn.json --out OUT.xlsx',
  '--version',
  'no-such-command',
  'check scenarios/least.json --no-such-flag',
  'check no-such-file.json',
  'run inputs/faulty.json',
  'import inputs/faulty.json',
  'backup OUT.backup',
];

/** The database of these calls hangs up on whoever connects. */
export async function outcomeOf(release: string, line: string) {
  const folder = mkdtempSync(join(tmpdir(), 'overtakt-'));
  const database = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  try {
    await once(database, 'listening');
    const env = {
      DATABASE_URL: `postgres://planner@127.0.0.1:${(database.address() as AddressInfo).port}/none`,
    };
    const args = line.split(' ').map((word) => (word.startsWith('OUT.') ? join(folder, word) : word));
    const { status, stdout } = await launch(args, { cwd: join(FIXTURES, release), env }).ended;
    if (status !== 0) return { line, status, columns: [] };
    if (line.includes('OUT.xlsx'))
      return { line, status, columns: columnsOfWorkbook(readFileSync(join(folder, 'OUT.xlsx'))) };
    return { line, status, columns: /^export |--csv/.test(line) ? columnsOfCsv(stdout) : [] };
  } finally {
    database.close();
    rmSync(folder, { recursive: true });
  }
}
