import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.ts';
import { load } from '../support/load.ts';
import { sandbox } from '../support/sandbox.ts';
import { blocksOf, CASE_EXAMPLES, parseYaml } from './pages.ts';

/** The plugins and imports that an example names: empty ones, unless its page shows them under their names. */
function companions(page, caseFile) {
  const { setup, test_cases } = parseYaml(caseFile);
  const plugins = [setup?.plugins ?? []].flat().map((entry) => entry.module ?? entry);
  const shown = blocksOf(page, 'js').flatMap(({ text }) => {
    const name = /^\/\/ (\S+)\n/.exec(text)?.[1];
    return name ? [[name, text]] : [];
  });
  const inputs = test_cases.flatMap(({ matrix = {} }) => Object.values(matrix).flatMap(({ files }) => files ?? []));
  return Object.fromEntries([
    ...plugins.map((name) =>
      name.startsWith('.')
        ? [name.slice(2), 'export default { setup() {} };']
        : [`node_modules/${name}/index.js`, 'module.exports = { setup() {} };'],
    ),
    ...test_cases.filter((entry) => entry.import).map((entry) => [entry.import, '{"test_cases": []}']),
    ...inputs.map((glob) => [glob.replaceAll('*', 'contact'), '']),
    ...shown,
  ]);
}

test('the README has an example', () => {
  expect(CASE_EXAMPLES.map(({ page }) => page)).toContain('README.md');
});

test.for(CASE_EXAMPLES)('the example at $place loads', async ({ page, caseFile }) => {
  const { cases, warnings } = await load({ 'cases.yaml': caseFile, ...companions(page, caseFile) });
  expect(cases).not.toEqual([]);
  expect(warnings).toEqual([]);
});

function checksIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  // A program that is waited for has no exit code yet.
  if ('wait_for' in value) return [];
  return Object.entries(value).flatMap(([key, inner]) => (key === 'expected' ? [inner] : checksIn(inner)));
}

test('the starter and every example with checks set return_code, since people copy them', async () => {
  const cwd = sandbox();
  await cli(cwd, ['init']);
  const starter = { place: 'init', caseFile: readFileSync(join(cwd, 'tests/cases.yaml'), 'utf8') };
  const lacking = [starter, ...CASE_EXAMPLES].filter(({ caseFile }) =>
    checksIn(parseYaml(caseFile)).some((checks) => !('return_code' in checks)),
  );
  expect(lacking.map(({ place }) => place)).toEqual([]);
});
