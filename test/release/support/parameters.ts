import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../../scripts/tools.js';

const SOURCE = join(ROOT, 'apps/web/src');

/** The text of a file of the dashboard, and of all that it imports from there. */
function sourcesOf(file: string, found = new Map<string, string>()) {
  const text = readFileSync(file, 'utf8');
  found.set(file, text);
  for (const [, name] of text.matchAll(/(?:from |import\()'((?:@\/|\.)[^']+)'/g)) {
    const stem = name.startsWith('@/') ? join(SOURCE, name.slice(2)) : join(dirname(file), name);
    const imported = ['.ts', '.tsx', '/index.ts'].map((ending) => stem + ending).find(existsSync);
    if (imported && !found.has(imported)) sourcesOf(imported, found);
  }
  return found;
}

/** Where a file reads its address. The comparison's entries are a list, with a reader of their own. */
const READS = /(?<=use\w+Param\(')[\w-]+/g;
const READS_ENTRIES = 'choicesIn(useSearchParams())';
/** Tabs are listed where `tab` is read, or in the editor's sections. */
const LISTS_TABS = /Param\('tab'\)|const SECTIONS\b/;
const TABS = /(?<=\bid: ')[\w-]+(?=',\s+label:)/g;

/** `PAGE?name` for each parameter that the page reads from its address, and `PAGE?tab=name` for each of its tabs. */
export function parametersOf(page: string): string[] {
  const names = [...sourcesOf(join(SOURCE, 'app', page, 'page.tsx')).values()].flatMap((text) => [
    ...(text.match(READS) ?? []),
    ...(text.includes(READS_ENTRIES) ? ['entry'] : []),
    ...((LISTS_TABS.test(text) && text.match(TABS)) || []).map((tab) => `tab=${tab}`),
  ]);
  return [...new Set(names)].sort().map((name) => `${page}?${name}`);
}
