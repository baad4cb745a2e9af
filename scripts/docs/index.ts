// Writes the reference pages that come from the source. With --check it only names those that are out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scenarioJsonSchema } from '@overtakt/engine';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../tools.js';
import { describeCommands, loadCommands } from './commands.js';
import { describeFields } from './fields.js';
import { describeLimits } from './limits.js';
import { withGenerated } from './markdown.js';

const schema = scenarioJsonSchema();
const commands = await loadCommands();

const FILES: Record<string, (present: string) => string> = {
  'scenario.schema.json': () => JSON.stringify(schema, null, 2),
  'docs/scenario-format.md': (page) => withGenerated(page, describeFields(schema)),
  'docs/commands.md': (page) => withGenerated(page, describeCommands(commands)),
  'docs/limits.md': (page) => withGenerated(page, describeLimits()),
};

for (const [name, renew] of Object.entries(FILES)) {
  const filepath = join(ROOT, name);
  const present = existsSync(filepath) ? readFileSync(filepath, 'utf8') : '';
  const fresh = await format(renew(present), { ...(await resolveConfig(filepath)), filepath });
  if (fresh === present) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is out of date. Run "npm run docs".`);
    process.exitCode = 1;
  } else {
    writeFileSync(filepath, fresh);
    console.log(`Wrote ${name}`);
  }
}
