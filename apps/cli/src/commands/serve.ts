import { serve } from '@overtakt/api';
import { type Command, InvalidArgumentError, Option } from 'commander';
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

interface Options extends ServiceOptions {
  port: number;
  worker: boolean;
  publicUrl?: string;
}

export function define(command: Command): void {
  command
    .description(
      'Serve the dashboard at /, GraphQL at /graphql, /healthz and /metrics, with a worker built in.',
    )
    .addOption(portOption('port of the dashboard and the API; 0 takes a free one').env('PORT').default(3000))
    .addOption(hostOption())
    .addOption(dataOption())
    .addOption(
      new Option('--public-url <url>', 'the address that users type, when behind a proxy')
        .env('OVERTAKT_PUBLIC_URL')
        .argParser(origin),
    )
    .addOption(threadsOption())
    .option('--no-worker', 'leave all simulation to "overtakt worker"')
    .addOption(logLevelOption())
    .action((options: Options) => {
      const { host, port, publicUrl } = options;
      const threads = options.worker ? options.threads : 0;
      return runUntilStopped(
        () => serve({ ...serviceSettings(options), threads, host, port, publicUrl }),
        (url = '') => `Overtakt is running at ${url}`,
      );
    });
}

function origin(text: string): string | undefined {
  if (text === '') return undefined;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError('Give an address without a path, such as https://overtakt.example.com.');
}
