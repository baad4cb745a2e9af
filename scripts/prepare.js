// npm runs this before it packs the repository, also for an install from a git URL. It runs it as well on every
// `npm install` and first `npx overtakt` in a checkout, where nobody has asked for a build.
import { realpathSync } from 'node:fs';
import { ROOT } from './tools.js';

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;
const inCheckout = realpathSync(project) === realpathSync(ROOT);

if (!inCheckout || command === 'pack' || command === 'publish') await import('./build.js');
