import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { thirdPartyLicences } from '../scripts/licences.ts';
import { repository } from './support/cli.ts';
import { sandbox } from './support/sandbox.ts';

test('every entry has its terms, and the owners of compiled code are named', () => {
  const text = readFileSync(join(repository, 'dist/licenses.txt'), 'utf8');
  const entries = text.split(`\n\n${'-'.repeat(80)}\n\n`);
  expect(entries.filter((entry) => !/permi(ssion|tted)|licensed under/i.test(entry))).toEqual([]);
  for (const owner of ['Charlie Zender', 'Dectris Ltd', 'PyTables Software', 'Andrew Collette', 'Emscripten authors'])
    expect(text).toContain(owner);
});

test.each([{}, { 'node_modules/bare/LICENSE': '\n' }])('a package with no text fails the bundle', (files) => {
  const manifest = JSON.stringify({ name: 'bare', version: '1.0.0', license: 'MIT' });
  const folder = sandbox({ 'node_modules/bare/package.json': manifest, ...files });
  expect(() => thirdPartyLicences([`${folder}/node_modules/bare/index.js`])).toThrow('bare has no licence text');
});

test('so does a filter with no notice', () => {
  expect(() => thirdPartyLicences(['plugins/libH5Znew.so'])).toThrow('libH5Znew.so has no notice');
});
