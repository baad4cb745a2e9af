import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkScenario, GROUP_EFFECTS } from '@overtakt/engine';
import { expect, test } from 'vitest';
import { launch } from '../../apps/cli/test/support/processes.js';
import { ROOT } from '../../scripts/tools.js';
import { codeBlocks, read } from './manual.js';

/** Whatever the sources of the workspaces have that matches. */
function findInSources(pattern: RegExp): string[] {
  const files = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(group, name, 'src')))
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((file) => /\.tsx?$/.test(file) && !file.includes('generated'));
  const found = files.flatMap((file) => read(file).match(pattern) ?? []);
  expect(found).not.toEqual([]);
  return found;
}

const missingFrom = (page: string, names: string[]) =>
  names.filter((name) => !read(page).includes(`\`${name}\``));

test('the generated pages and the JSON Schema are up to date', async () => {
  const command = [process.execPath, '--import', 'tsx', 'scripts/docs/index.ts'];
  const { status, stderr } = await launch(['--check'], { command, cwd: ROOT }).ended;
  expect(status, stderr).toBe(0);
});

test('every table of limits is on the page of limits', () => {
  // SERVER_LIMITS only repeats some of API_LIMITS for the dashboard.
  const tables = findInSources(/(?<=export const )(?!SERVER_)\w*LIMITS\b/g);
  expect(missingFrom('docs/limits.md', tables)).toEqual([]);
});

test('every environment variable of ours is on the page of commands', () => {
  expect(missingFrom('docs/commands.md', findInSources(/(?<=env(\.|\('))OVERTAKT_\w+/g))).toEqual([]);
});

test("the format's example is a valid scenario", () => {
  const [example] = codeBlocks('docs/scenario-format.md', 'json');
  expect(checkScenario(example)).toMatchObject({ ok: true });
});

test("the format's table of error groups is the engine's", () => {
  const rows = read('docs/scenario-format.md').matchAll(/^\| ([\d, ]+)\| (`.*`) *\|$/gm);
  const stated = [...rows].flatMap(([, groups, effects]) =>
    groups.match(/\d+/g).map((group) => [group, effects.match(/[a-z-]+/g)]),
  );
  expect(Object.fromEntries(stated)).toEqual(GROUP_EFFECTS);
});
