import { expect, test } from 'vitest';
import { cli, readResults } from '../support/cli.ts';
import { faults } from '../support/load.ts';
import { sandbox } from '../support/sandbox.ts';

test.each([
  ['return_code: 0', 'it belongs under `expected`'],
  ['cpu_cores: 2', 'it belongs under `resources`'],
  ['expected: { contains: a }', 'it belongs under `stdout`'],
  ['expected: { stdout: a }', 'stdout: { equals: ... }'],
  ['args: -n 1', 'move the words into `command`'],
])('a case with %s is told the cure', async (keys, cure) => {
  expect(await faults(`test_cases: [{ name: a, command: x, ${keys} }]`)).toEqual([expect.stringContaining(cure)]);
});

test('data that a glob has found is refused in one line', async () => {
  expect(await faults({ 'data.json': '{"a": 1, "b": 2}' })).toEqual([expect.stringContaining('if this is other data')]);
});

test('a failure names its likely cause', async () => {
  const folder = sandbox({
    'tests/data.txt': 'a',
    'tests/cases.yaml': `test_cases:
  - { name: "{{case_dir}}/data.txt?", command: cat data.txt }
  - { name: write $output_dir for, run: "echo > {output_dir}/a" }
  - { name: "{{output_dir}}/a?", run: echo > $output_dir/a, expected: { files: { path: a } } }
  - { name: "mean {{case_dir}}/data.txt?", command: echo a, expected: { stdout: { baseline: data.txt } } }
  - { name: under \`env\`, command: A=1 env }`,
  });
  await cli(folder, ['run', 'tests']);
  const { details } = readResults(folder);
  expect(details.map(({ message }) => message)).toEqual(details.map(({ name }) => expect.stringContaining(name)));
  expect(details).toHaveLength(5);
});

test('the first run of new snapshots has one cause, and blames nothing that was expected', async () => {
  const folder = sandbox({
    'tests/cases.yaml': `test_cases:
  - name: new
    matrix: { file: [a.txt, b c.txt, d.csv] }
    steps: [{ command: echo a, expected: { return_code: 0, stdout: { baseline: "{file}" } } }]
  - { name: old, run: "seq 2; exit 3", expected: { return_code: 3, stdout: { equals: "" } } }
  - { name: many, matrix: { n: [1, 2, 3, 4, 5, 6, 7] }, command: echo, expected: { stdout: { baseline: "{n}.json" } } }`,
  });
  const { stdout } = await cli(folder, ['run']);
  expect(stdout).toMatch(/10 +ERROR the baseline \* does not exist/);
  expect(stdout).toContain('exited with code 3, which the case allows');
  expect(stdout).toMatch(/@@\n +\+1\n +\+2\n/);
});
