import { expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { faults, load } from '../support/load.ts';
import { sandbox } from '../support/sandbox.ts';

const CASE = 'test_cases:\n  - {name: a, command: "true"}\n';
const checker = (name) => `{ checks: { ${name}: () => true } }`;
const using = (plugins, keys) => `setup: {plugins: ${plugins}}\ntest_cases:\n  - {name: a, command: "true", ${keys}}\n`;

test.each([
  ['throw new Error("boom")', 'boom'],
  ['export const checks = {}', 'its default export gives undefined'],
  ['export default {}', 'its default export is empty'],
  ['export default { check: {} }', 'unknown key `check`: did you mean "checks"?'],
  ['export default { checks: { a: 1 } }', '`checks.a` in its default export must be a function'],
  ['export default { checks: { _a() {} } }', 'must start with a letter'],
  [`export default ${checker('return_code')}`, 'the check `return_code` is already built in'],
  ['export default { comparers: { csv: { compare() {} } } }', 'the comparer `csv` is already built in'],
  ['export default { comparers: { c: { extensions: [".csv"], compare() {} } } }', '.csv belongs to the comparer `csv`'],
  ['export default { formats: { y: { extensions: [".yml"], parse() {} } } }', '.yml belongs to the format `yaml`'],
  ['export default () => new Promise(() => {})', 'it did not finish in'],
])('%s is refused on its line', async (code, reason) => {
  const files = { 'cases.yaml': `setup:\n  plugins:\n    - {module: ./p.mjs, timeout: 1}\n${CASE}`, 'p.mjs': code };
  const [fault, ...others] = await faults(files);
  expect(fault).toMatch(/^cases.yaml:3: the plugin .\/p.mjs failed to load: /);
  expect(fault).toContain(reason);
  expect(others).toEqual([]);
});

test('a missing plugin is the only fault told', async () => {
  expect(await faults(using('[nowhere]', 'expected: {mine: 1}'))).toEqual([
    expect.stringMatching(/cases.yaml:1: the plugin nowhere .*no such package is installed/),
  ]);
});

test('two plugins cannot share a name', async () => {
  const code = `export default ${checker('mine')}`;
  expect(await faults({ 'cases.yaml': using('[a.mjs, b.mjs]', ''), 'a.mjs': code, 'b.mjs': code })).toEqual([
    expect.stringMatching(/b.mjs failed to load: the check `mine` is already from the plugin a.mjs/),
  ]);
});

test("a plugin's keys are suggested, need a value, and reach no other file or run", async () => {
  const plugin = { 'p.mjs': `export default ${checker('row_count')}` };
  const faultsOf = (keys) => faults({ 'cases.yaml': using('p.mjs', keys), ...plugin });
  expect((await faultsOf('expected: {row_cont: 1}'))[0]).toContain('did you mean `row_count`?');
  expect((await faultsOf('expected: {row_count: }'))[0]).toContain('`row_count` must not be empty');
  const keys = 'expected: {row_count: 1}';
  const files = { 'a.yaml': using('p.mjs', keys), 'b.yaml': using('[]', keys), ...plugin };
  expect(await faults(files, { cases: ['*.yaml'] })).toEqual([
    expect.stringMatching(/^b.yaml:3: unknown key `row_count`/),
  ]);
});

test('an unknown variable may be a number only if a plugin has a setup', async () => {
  const files = (code) => ({
    'cases.yaml': using('p.mjs', 'wait_for: {port: "{db_port}"}, background: true'),
    'p.mjs': code,
  });
  expect((await load(files('export default { setup() {} }'))).cases).toHaveLength(1);
  expect((await faults(files(`export default ${checker('mine')}`))).join()).toContain('{db_port}');
});

test("modules of every kind load, and imported files' plugins add up", async () => {
  const { statuses, all } = await runCases(
    `setup: {plugins: [old, only-esm, ./compiled.cjs]}
defaults: {expected: {inner: 1}}
test_cases:
  - {name: outer, command: "true", expected: {old: 1, esm: 1, compiled: 1}}
  - import: sub/more.yaml`,
    {
      files: {
        'node_modules/old/index.js': `module.exports = ${checker('old')}`,
        'node_modules/only-esm/package.json': '{"exports": {".": {"import": "./main.mjs"}}}',
        'node_modules/only-esm/main.mjs': `export default ${checker('esm')}`,
        'compiled.cjs': `exports.__esModule = true; exports.default = ${checker('compiled')}`,
        'sub/more.yaml': using('[./inner.mjs, old]', 'expected: {old: 1}'),
        'sub/inner.mjs': `export default ${checker('inner')}`,
      },
    },
  );
  expect(statuses, all).toEqual({ outer: 'passed', a: 'passed' });
});

const LINES = `export default { formats: { lines: { extensions: ['.lines'], parse: (text, { at }) => {
  if (text.includes('!')) throw new Error('no shouting');
  return { test_cases: text.trim().split('\\n').map((command, index) => at(index + 1, { name: command, command })) };
} } } }`;

test('a format reads imports and the files that a glob finds, with their lines', async () => {
  const folder = sandbox({
    't/main.yaml': 'setup: {plugins: ../p.mjs}\ntest_cases: [{import: imported.lines}]',
    't/imported.lines': 'true\r\nfalse\r\n',
    't/alone.lines': 'echo alone',
    't/notes.txt': 'not a case file',
    'p.mjs': LINES,
  });
  await cli(folder, ['run', 't/*']);
  expect(readResults(folder).details.map(({ file, line, status }) => `${file}:${line} ${status}`)).toEqual([
    't/alone.lines:1 passed',
    't/imported.lines:1 passed',
    't/imported.lines:2 failed',
  ]);
});

test('a format that throws is named', async () => {
  const files = {
    'cases.yaml': 'setup: {plugins: p.mjs}\ntest_cases: [{import: a.lines}]',
    'a.lines': '!',
    'p.mjs': LINES,
  };
  expect(await faults(files)).toEqual([
    expect.stringMatching(/^a.lines.*p.mjs failed in its format `lines`: no shouting/),
  ]);
});
