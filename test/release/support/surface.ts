import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { routes } from '../../../apps/web/src/routes.js';
import { loadCommands } from '../../../scripts/docs/commands.js';
import { ROOT } from '../../../scripts/tools.js';
import { libraryExports } from './library.js';
import { parametersOf } from './parameters.js';

/** One line for each thing that a call may contain. */
function accepted(command: Command): string[] {
  const positions = command.registeredArguments.flatMap(({ variadic }, index) => [
    `argument ${index + 1}`,
    ...(variadic ? ['further arguments'] : []),
  ]);
  const flags = command.options.flatMap(({ long, short, required, argChoices = [], envVar }) => [
    ...[long, short].filter(Boolean).map((flag) => (required ? `${flag} VALUE` : flag)),
    ...argChoices.map((choice) => `${long} ${choice}`),
    ...(envVar ? [`${long} from ${envVar}`] : []),
  ]);
  return [...positions, ...flags];
}

/** One line for each thing that a call must contain. */
const demanded = ({ registeredArguments, options }: Command) => [
  ...registeredArguments.flatMap(({ required }, index) => (required ? [`argument ${index + 1}`] : [])),
  ...options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
];

/** A default is the option's own, or else the value that its help states. One that varies has only a description. */
const defaultsOf = (command: Command) =>
  command.options.flatMap(({ long, defaultValue, defaultValueDescription, description }) => {
    const value = defaultValue ?? /\(default: ([\w.-]+)\)/.exec(description)?.[1];
    return value === undefined || defaultValueDescription ? [] : `${command.name()} ${long} ${value}`;
  });

const filesCalled = (name: string, folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith(`/${name}`))
    .sort();

export const listPages = () =>
  filesCalled('page.tsx', 'apps/web/src/app').map((path) => path.slice(0, -'/page.tsx'.length) || '/');

/** Each page, and each parameter that our own links give it. */
function addresses(): string[] {
  const parameters = Object.values(routes).flatMap((route) => {
    const [path, query] = (typeof route === 'string' ? route : route(...Array(route.length).fill('x'))).split(
      '?',
    );
    return [...new URLSearchParams(query).keys()].map((name) => `${path}?${name}`);
  });
  return [...listPages(), ...parameters];
}

const migrations = () =>
  filesCalled('migration.sql', 'prisma/migrations').map((path) => {
    const sql = readFileSync(join(ROOT, 'prisma/migrations', path));
    return `${path} ${createHash('sha256').update(sql).digest('hex')}`;
  });

/** What the present code offers, as lists to which a later release may only add; `demands` may only shrink. */
export async function currentSurface() {
  const commands = await loadCommands();
  const byCommand = (list: typeof accepted) =>
    Object.fromEntries(commands.map((command) => [command.name(), list(command)]));
  return {
    exports: libraryExports(),
    commands: byCommand(accepted),
    demands: byCommand(demanded),
    defaults: commands.flatMap(defaultsOf),
    addresses: addresses(),
    parameters: listPages().flatMap(parametersOf),
    migrations: migrations(),
  };
}
