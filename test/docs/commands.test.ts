import { test } from 'vitest';
import { commandsOf, PAGES, readersFolder, typeIn } from './manual.js';

const TIME_OUT = 480_000;

test.concurrent.for(PAGES.filter((page) => commandsOf(page).length > 0))(
  'the commands of %s work, in order',
  { timeout: TIME_OUT },
  async (page, { expect, onTestFinished }) => {
    const folder = readersFolder(onTestFinished);
    for (const line of commandsOf(page)) {
      expect(line, 'A command that does not end belongs in a console block').not.toMatch(
        /^npx overtakt (serve|worker)\b/,
      );
      const { status, stderr } = await typeIn(folder, line);
      expect(status, `${line}\n${stderr}`).toBe(0);
    }
  },
);
