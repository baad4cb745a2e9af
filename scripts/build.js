// Takes a fresh clone to a working product. Turbo's cache makes it quick when nothing has changed.
import { stage } from './stage.js';
import { install, turbo } from './tools.js';

install();
turbo('run', 'build', '--output-logs=errors-only');
stage();
