import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const CASES = `
test_cases:
  - { name: workspace, command: node -p process.cwd(), expected: { stdout: { equals: "{workspace}" } } }
  - { name: output, command: node -p process.cwd(), cwd: "{output_dir}", expected: { stdout: { equals: "{output_dir}" } } }
  - { name: beside, command: node -p process.cwd(), cwd: "{case_dir}", expected: { stdout: { equals: "{case_dir}" } } }
  - name: PWD
    platforms: [linux, macos]
    command: node -p process.env.PWD===process.cwd()
    expected: { stdout: { equals: "true" } }
  - { name: relative, command: node -p 1, expected: { stdout: { baseline: golden/a.txt } } }
  - { name: absolute, command: node -p 2, expected: { stdout: { baseline: "{case_dir}/b.txt" } } }
`;

function linked(files) {
  const [real, outer] = [sandbox(files), sandbox()];
  symlinkSync(real, join(outer, 'link'), 'junction');
  return { real, outer };
}

test('behind a link, a program and the variables have one path, and reports keep the given one', async () => {
  const { real, outer } = linked({ 'tests/cases.yaml': CASES, 'golden/a.txt': 'old\n', 'tests/b.txt': 'old\n' });
  const { all } = await cli(outer, ['run', '-w', 'link', 'tests/cases.yaml']);
  const { statuses, cases } = readCases(real);
  expect(statuses, all).toEqual({
    workspace: 'passed',
    output: 'passed',
    beside: 'passed',
    PWD: process.platform === 'win32' ? 'skipped' : 'passed',
    relative: 'failed',
    absolute: 'failed',
  });
  expect(cases.relative.file).toBe('link/tests/cases.yaml');
  expect(all).toContain('cli-test run tests/cases.yaml -w link -t relative');
  expect(all).toContain('cli-test accept -w link -t relative');

  const accepted = await cli(outer, ['accept', '-w', 'link', '--yes']);
  expect(accepted.exitCode, accepted.all).toBe(0);
  expect(['golden/a.txt', 'tests/b.txt'].map((file) => readFileSync(join(real, file), 'utf8'))).toEqual(['1\n', '2\n']);
});

test('behind a link, add writes the workspace as a variable', async () => {
  const { outer } = linked({});
  const { all } = await cli(outer, ['add', '-w', 'link', 'where', '--', 'node', '-p', 'process.cwd()']);
  expect(all).toContain('{workspace}');
});
