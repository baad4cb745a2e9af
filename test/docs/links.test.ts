import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/tools.js';
import { descendants, nodesOf, PAGES } from './manual.js';

/** Links and images that lead into the repository, with their files given from its root. */
function linksOf(page: string) {
  return nodesOf(page)
    .flatMap(({ type, url, value }): string[] =>
      type === 'html' ? (value.match(/(?<=\b(href|src|srcset)=")[^"]+/g) ?? []) : url ? [url] : [],
    )
    .filter((url) => !/^[a-z]+:/.test(url))
    .map((url) => {
      const [path, anchor] = url.split('#').map(decodeURIComponent);
      return { url, anchor, file: path ? join(dirname(page), path) : page };
    });
}

/** As GitHub makes them from the headings. */
function anchorsOf(page: string): string[] {
  const slugs = nodesOf(page)
    .filter(({ type }) => type === 'heading')
    .map((heading) => descendants(heading).reduce((text, { value = '' }) => text + value, ''))
    .map((text) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

test.each(PAGES)('the links, anchors and images of %s lead somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) =>
      !existsSync(join(ROOT, file)) || (anchor && file.endsWith('.md') && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ url }) => url)).toEqual([]);
});

test('the index lists every page', () => {
  const listed = linksOf('docs/README.md').map(({ file }) => file);
  expect(PAGES.filter((page) => !page.endsWith('README.md') && !listed.includes(page))).toEqual([]);
});
