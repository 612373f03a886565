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
