import { join } from 'node:path';
import { launch } from '../../../apps/cli/test/support/processes.js';
import { FIXTURES } from './releases.js';

/** The calls whose JSON a release records. Its own fixtures keep them, so this list is free to change. */
export const CALLS = {
  run: 'run scenarios/drawn.json --json',
  'run-once': 'run scenarios/listed.json --json',
  'run-until-sure': 'run scenarios/drawn.json --levels 1 --until-sure 50 --max-replications 10 --json',
  'trace-conventional': 'trace scenarios/listed.json --design line --json',
  'trace-flexible': 'trace scenarios/listed.json --design flex --json',
  check: 'check scenarios/least.json --json',
  'check-faults': 'check inputs/faulty.json --json',
  examples: 'example --json',
  import: 'import inputs/tasks.csv --cycle-time 60 --json',
  balance: 'balance scenarios/least.json --cycle-time 60 --work 50 --json',
  rebalance: 'balance inputs/lopsided.json --rebalance-baseline --work 50 --json',
  sweep: 'sweep scenarios/drawn.json --agents 1,4,6 --replications 2 --json',
  search: 'search scenarios/drawn.json --agents 1,2,4,6 --max-agents 20 --confirmations 2 --json',
};

/** SERVER stands for the address of one. */
export const CALL_ON_SERVER = 'run scenarios/drawn.json --server SERVER --json';

export async function call(release: string, line: string, server?: { url: string; token: string }) {
  const args = line.split(' ').map((word) => (server && word === 'SERVER' ? server.url : word));
  const env = server && { OVERTAKT_TOKEN: server.token };
  const { status, stdout, stderr } = await launch(args, { cwd: join(FIXTURES, release), env }).ended;
  if (stdout === '') throw new Error(`"${line}" printed nothing:\n${stderr}`);
  return { line, status, output: JSON.parse(stdout) };
}
