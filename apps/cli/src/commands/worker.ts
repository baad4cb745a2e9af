import { work } from '@overtakt/api';
import type { Command } from 'commander';
import { runUntilStopped } from '../operating/lifetime.js';
import {
  dataOption,
  hostOption,
  logLevelOption,
  portOption,
  type ServiceOptions,
  serviceSettings,
} from '../operating/options.js';
import { threadsOption } from '../support/options.js';

export function define(command: Command): void {
  command
    .description(
      "Simulate the runs that are queued in a server's database. Any number of workers share them.",
    )
    .addOption(dataOption())
    .addOption(threadsOption())
    .addOption(portOption('answer /healthz and /metrics on this port'))
    .addOption(hostOption())
    .addOption(logLevelOption())
    .action((options: ServiceOptions & { port?: number }) => {
      const monitor = options.port === undefined ? undefined : { host: options.host, port: options.port };
      return runUntilStopped(
        () => work({ ...serviceSettings(options), monitor }),
        (url) => `The worker is running${url ? `, with /healthz and /metrics at ${url}` : ''}`,
      );
    });
}
