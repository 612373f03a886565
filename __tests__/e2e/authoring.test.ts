import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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
