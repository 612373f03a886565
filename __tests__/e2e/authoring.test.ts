import { closeSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { cli, readResults } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

test('init writes a suite that passes and names its schema, and overwrites nothing', async () => {
  const folder = sandbox();
  await cli(folder, ['init']);
  expect((await cli(folder, ['run', 'tests', '--strict'])).exitCode).toBe(0);
  const starter = join(folder, 'tests/cases.yaml');
  const [, schema] = /\$schema=(\S+)/.exec(readFileSync(starter, 'utf8'));
  expect(JSON.parse(readFileSync(join(folder, 'tests', schema), 'utf8'))).toHaveProperty('$schema');
  writeFileSync(starter, 'mine');
  expect((await cli(folder, ['init'])).stdout).toContain('Kept tests/cases.yaml');
  expect(readFileSync(starter, 'utf8')).toBe('mine');
});

test('add appends cases that pass, and that fail once the program changes', async () => {
  const before = '\ufeff# kept\r\nsetup: { environment_variables: { WHO: é } }\r\ntest_cases: [] # also kept\r\n';
  const folder = sandbox({
    'tests/cases.yaml': before,
    data: '{cores} {other} 1.10\n\n',
    tool: '#!/bin/sh\necho "$WHO $1"; cat data; echo no >&2; exit 3',
  });
  for (const [name, ...words] of [
    ['tool', './tool', 'a b'],
    ['paths', 'echo', '{output_dir}', '{workspace}'],
    ['long', 'seq', '9999'],
  ]) {
    expect((await cli(folder, ['add', name, '--', ...words])).stderr).toBe('');
  }
  const text = readFileSync(join(folder, 'tests/cases.yaml'), 'utf8');
  expect(text).toMatch(/^\ufeff# kept\r\n.*# also kept/s);
  expect(text).not.toMatch(/[^\r]\n|cli-test-/);
  const statuses = async () => {
    await cli(folder, ['run', 'tests']);
    return readResults(folder).details.map(({ status }) => status);
  };
  expect(await statuses()).toEqual(['passed', 'passed', 'passed']);
  writeFileSync(join(folder, 'data'), '{cores} {other} 1.1\n\n');
  expect(await statuses()).toEqual(['failed', 'passed', 'passed']);
});

test('add records the files that the command wrote, and no others', async () => {
  const folder = sandbox({
    'tests/cases.yaml': 'defaults: { isolate: true, create: { input: a, edited: a } }\ntest_cases: []\n',
    tool: `#!/bin/sh
      echo b >> edited; mkdir sub .git; date +%N > .git/state; pwd > 'sub/{cores} [1]'; seq 999 > long; seq 9 | gzip > z.gz
      printf '\\357\\273\\277a\\r\\nb\\r\\n' > marked; : > empty; cat "\${0%/*}/data" > result`,
    data: 'one',
  });
  expect((await cli(folder, ['add', 'writes', '--', './tool'])).stderr).toBe('');
  const [{ expected }] = parse(readFileSync(join(folder, 'tests/cases.yaml'), 'utf8')).test_cases;
  expect(expected.files).toEqual([
    { path: '{output_dir}/edited', equals: 'ab' },
    { path: '{output_dir}/empty', equals: '' },
    { path: '{output_dir}/long', contains: ['1', '999'] },
    { path: '{output_dir}/marked', equals: 'a\nb\n' },
    { path: '{output_dir}/result', equals: 'one' },
    { path: '{output_dir}/z.gz' },
    { path: '{output_dir}/sub/{{cores}} [1]', equals: '{output_dir}' },
  ]);
  const { exitCode, all } = await cli(folder, ['run', 'tests', '--strict']);
  expect(exitCode, all).toBe(0);
  writeFileSync(join(folder, 'data'), 'two');
  expect((await cli(folder, ['run', 'tests'])).exitCode).toBe(1);
});

test('add keeps the checks on files that a case inherits', async () => {
  const defaults = 'defaults: { isolate: true, expected: { files: [{ path: "{output_dir}/core", exists: false }] } }';
  const folder = sandbox({ 'tests/cases.yaml': `${defaults}\ntest_cases: []\n` });
  const { exitCode, stdout } = await cli(folder, ['add', 'writes', '--', 'touch', 'a']);
  expect([exitCode, stdout]).toEqual([0, expect.not.stringContaining('files:')]);
});

test.each([
  [['old', '--', 'true'], 'already'],
  [['new', '--', 'no-such-program'], 'no such program'],
  [['new', '--', 'sh', '-c', 'kill -SEGV $$'], 'SIGSEGV'],
])('add %j is refused, and leaves the file alone', async (args, words) => {
  const before = 'test_cases: [{ name: old, command: x }]';
  const folder = sandbox({ 'tests/cases.yaml': before });
  const { exitCode, stderr } = await cli(folder, ['add', ...args]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(words)]);
  expect([readdirSync(join(folder, 'tests')), readFileSync(join(folder, 'tests/cases.yaml'), 'utf8')]).toEqual([
    ['cases.yaml'],
    before,
  ]);
});

test('add records no failure that comes of a file which the isolated folder lacks', async () => {
  const folder = sandbox({ 'tool.mjs': 'console.log("fine")' });
  await cli(folder, ['init']);
  const refused = await cli(folder, ['add', 'tool', '--', 'node', 'tool.mjs']);
  expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('did you mean {workspace}/tool.mjs?') });
  expect((await cli(folder, ['add', 'tool', '--', 'node', '{workspace}/tool.mjs'])).stdout).toContain('fine');
});

test('add says that its own input does not reach the command', async () => {
  const folder = sandbox({ 'in.txt': 'a' });
  const input = openSync(join(folder, 'in.txt'), 'r');
  const added = await cli(folder, ['add', 'reads', '--', 'cat'], { stdin: input });
  closeSync(input);
  expect(added).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('did not get the input') });
  expect((await cli(folder, ['add', 'plain', '--', 'cat'], { stdin: 'ignore' })).stderr).toBe('');
});
