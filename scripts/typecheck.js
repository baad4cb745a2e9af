import { install, turbo } from './tools.js';

install();
turbo('run', 'typecheck', '--output-logs=errors-only');
