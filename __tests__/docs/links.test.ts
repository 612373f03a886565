import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/cli.ts';
import { FENCE, PAGES, read } from './pages.ts';

const prose = (page) => read(page).replace(FENCE, '');

/** As GitHub makes them from headings. */
function anchorsOf(page) {
  const slugs = [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function linksOf(page) {
  const text = prose(page).replace(/(`+).*?\1/g, 'code');
  return [...text.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|srcset|href)="([^"]+)"/gm)]
    .map(([, inline, defined, html]) => inline ?? defined ?? html)
    .filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return existsSync(join(repository, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.for(PAGES)('the links of %s resolve', (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('the index lists every page of the manual', () => {
  const listed = ['README.md', ...linksOf('docs/README.md')].map((link) => posix.join('docs', link));
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});

test('a missing page or heading would be found', () => {
  expect(linksOf('CONTRIBUTING.md')).toContain('docs/7-reference/keys.md');
  const links = ['plugins.md#plugins', 'plugins.md#plugin', 'plugin.md'];
  expect(links.map((link) => resolves('docs/6-extending/library.md', link))).toEqual([true, false, false]);
});
