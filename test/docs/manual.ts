import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parsers } from 'prettier/plugins/markdown';
import { launch } from '../../apps/cli/test/support/processes.js';
import { ROOT } from '../../scripts/tools.js';

/** From the repository's root. */
export const PAGES = [
  ...readdirSync(ROOT).filter((name) => name.endsWith('.md')),
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

export const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

export const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

const parsed = new Map();

/** Every node of a page's syntax tree, in reading order. */
export function nodesOf(page: string) {
  if (!parsed.has(page)) parsed.set(page, descendants(parsers.markdown.parse(read(page), {})));
  return parsed.get(page);
}

export const codeBlocks = (page: string, language: string): string[] =>
  nodesOf(page)
    .filter(({ type, lang }) => type === 'code' && lang === language)
    .map(({ value }) => value);

export const commandsOf = (page: string) =>
  codeBlocks(page, 'sh')
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
    .filter((line) => line.startsWith('npx overtakt'));

/** A new project that has Overtakt installed and holds the manual's samples. */
export function readersFolder(onFinished: (cleanUp: () => void) => void): string {
  const folder = mkdtempSync(join(tmpdir(), 'overtakt-'));
  onFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(ROOT, 'docs/samples'), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/overtakt'), 'junction');
  return folder;
}

/** Runs a line in a shell. The real npx would add its own start to each, and might ask a registry. */
export function typeIn(cwd: string, line: string) {
  const script = `npx() { shift; "$NODE" node_modules/overtakt/bin/overtakt.js "$@"; }\n${line}`;
  return launch([script], {
    cwd,
    command: ['bash', '-eo', 'pipefail', '-c'],
    env: { NODE: process.execPath },
  }).ended;
}
