import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { outputOf } from '../../apps/cli/test/support/processes.js';
import { libraryExports } from '../release/support/library.js';
import { codeBlocks, commandsOf, read, readersFolder, typeIn } from './manual.js';

const PAGE = 'docs/library.md';
const [compare, tryDesigns] = codeBlocks(PAGE, 'js');
const cwd = readersFolder(afterAll);

beforeAll(async () => {
  for (const line of commandsOf(PAGE)) await typeIn(cwd, line);
});

async function linesPrintedBy(program: string) {
  writeFileSync(join(cwd, 'program.mjs'), program);
  return (await outputOf(['program.mjs'], { cwd, command: [process.execPath] })).split('\n');
}

const jsonOf = async (line: string) => JSON.parse(await outputOf(`${line} --json`.split(' '), { cwd }));

test("the ten-line program prints the command line's numbers", async () => {
  const { results, comparisons } = await jsonOf('run door.json');
  const printed = await linesPrintedBy(compare);

  expect(compare.split('\n')).toHaveLength(10);
  expect(printed.map((line) => Number(/(?:takes|saves) (\S+)/.exec(line)[1]))).toEqual([
    ...results.map(({ completion }) => completion.mean),
    ...comparisons.map(({ saving }) => saving.mean),
  ]);
  // 60 cars through 3 stations take 62 cycles of 100 s.
  expect(printed[0]).toBe('line at level 0 takes 6200 s');
});

test("a design tried on a simulator meets the cars and errors of the scenario's own", async () => {
  const { completion } = await jsonOf('trace door.json --design flex --level 1');
  expect(await linesPrintedBy(tryDesigns)).toContain(`6 agents take ${completion} s`);
});

test('the page names every export', () => {
  expect(libraryExports().filter((name) => !new RegExp(`\`${name}[\`(]`).test(read(PAGE)))).toEqual([]);
});
